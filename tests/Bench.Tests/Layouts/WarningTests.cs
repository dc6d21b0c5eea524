using Wayside.Bench.Layouts.Warnings;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Layouts;

[TestClass]
public sealed class WarningTests
{
    private const string Block = "[board.counted_block]\nsections = [\"1T\", \"2T\"]\n";
    private const string Transformers = Block + "detectors = \"current-transformer\"\n";
    private const string Contacts = Block + "detectors = \"contact\"\n";
    private const string Circuits = "[board.track_circuits]\nsections = [\"1T\", \"2T\"]\n";
    private const string Taps = "[board.tap_position]\nsection = \"1T\"\ntaps = 4\nseries = 47\n";
    private const string Line = "[board.delay_line]\n[delay_line]\nsections = [\"1T\", \"2T\"]\n";
    private const string Cmri = Circuits + "[board.host]\nprotocol = \"cmri\"\naddress = 0\n";
    private const string Cab = "[board.cab_transmitter]\nsections = [\"1T\", \"2T\"]\n"
        + "[[board]]\nname = \"cab\"\nfirmware = \"on-board\"\n[board.cab_receiver]\n";

    private const string FastSteps = "[cab_signal]\nspeeds = [0.5, 1]\n";

    [TestMethod]
    [DataRow(2, Block)]
    [DataRow(2, Transformers)]
    [DataRow(2, Contacts)]
    [DataRow(2, Circuits)]
    [DataRow(2, Taps)]
    [DataRow(2, Line)]
    [DataRow(2, Cab)]
    [DataRow(2, Cmri)]
    [DataRow(2, Transformers + "reset = \"direct\"")]
    [DataRow(2, Contacts + "reset = \"direct\"\ncheck_point_length = 0.8")]
    [DataRow(2, Contacts + "check_points = \"current-transformer\"\nrelease = 1")]
    [DataRow(2, Block + "guards = true\nloop_gap = 0.02")]
    [DataRow(2, Line + "element_tolerance = 20")]
    [DataRow(2, Cab + "wheel_pulse = 0.002\n" + FastSteps)]
    [DataRow(1, Circuits + "release = 0.6\nreaction = 0.25\nfeedback = false")]
    [DataRow(1, Taps)]
    [DataRow(1, Line + "element_tolerance = 1")]
    [DataRow(1, Line + "elements = 4\nelement_tolerance = 20")]
    public void Safe_choices_give_no_warning(int format, string systems) => Assert.IsEmpty(Warnings(Text(format, systems)));

    [TestMethod]
    [DataRow(Block + "guards = false", "guards =", "no head signal", "guards = true")]
    [DataRow(Block + "reset = \"direct\"", "reset =", "sends no signal", "reset = \"sweep\"")]
    [DataRow(Block + "scheme = \"conventional\"", "scheme =", "drop-out", "scheme = \"counted\"")]
    [DataRow(Block + "loop_gap = 0.05", "loop_gap =", "in the gap", "loop_gap = 0.02")]
    [DataRow(Block + "release = 0.5", "release =", "dirty wheels", "release = 0.6")]
    [DataRow(Contacts + "proved = false", "proved =", "not proved", "proved = true")]
    [DataRow(Contacts + "check_point_length = 0.3", "check_point_length =", "unseen", "check_point_length = 0.8")]
    [DataRow(Circuits + "release = 0", "release =", "no release delay", "release = 0.6")]
    [DataRow(Taps + "release = 0.2", "release =", "0.2 s", "release = 0.6")]
    [DataRow(Cmri + "supervised = false", "supervised =", "restarts", "supervised = true")]
    [DataRow(Circuits + "[board.host]\nprotocol = \"dcc-ex\"", "protocol =", "dead board", "\"cmri\"")]
    [DataRow(Circuits + "[board.host]\nprotocol = \"dcc-ex\"", "protocol =", "NOT A POWER SWITCH OR AN EMERGENCY STOP", "Defaults")]
    [DataRow(Line + "element_tolerance = 20\nuncertainty = 0.2", "uncertainty =", "0.4 m", "uncertainty = 0.4")]
    [DataRow(Cab + FastSteps, "[board.cab_receiver]", "\"2T\"", "wheel_pulse")]
    public void An_unsafe_choice_gives_one_warning_at_its_line(string systems, string at, string problem, string cure)
    {
        string text = Text(2, systems);
        LayoutWarning warning = Warnings(text).Single();

        Assert.StartsWith(at, LineOf(text, warning));
        Assert.Contains(problem, warning.Problem);
        Assert.Contains(cure, warning.Cure);
    }

    [TestMethod]
    [DataRow(1, Block, "no guards|hear tails|too little notice")]
    [DataRow(1, Block + "guards = true", "hear tails|too little notice")]
    [DataRow(1, Transformers, "too little notice|not proved|booster")]
    [DataRow(1, Transformers + "proved = true\nreset = \"direct\"", "too little notice|booster")]
    [DataRow(1, Contacts + "reset = \"direct\"", "too little notice|not proved|dead detector")]
    [DataRow(1, Circuits, "no release delay")]
    [DataRow(1, Line + "element_tolerance = 20", "tolerance")]
    [DataRow(1, Cab, "no wheel")]
    [DataRow(2, Transformers + "proved = false", "not proved|booster")]
    [DataRow(2, Block + "check_points = \"contact\"", "counts it out|hear tails")]
    [DataRow(2, Block + "check_points = \"current-transformer\"", "counts it out|hear tails|booster")]
    public void Each_hole_has_its_own_warning(int format, string systems, string holes)
    {
        IReadOnlyList<LayoutWarning> warnings = Warnings(Text(format, systems));

        Assert.HasCount(holes.Split('|').Length, warnings);
        Assert.IsTrue(holes.Split('|').All(hole => warnings.Any(warning => warning.Problem.Contains(hole))));
    }

    [TestMethod]
    public void An_unsafe_default_points_at_its_table_and_says_what_format_2_costs()
    {
        string text = Text(1, Block).Replace("format = 1\n", "");
        IReadOnlyList<LayoutWarning> warnings = Warnings(text);

        Assert.AreEqual("[board.counted_block]", warnings.Select(warning => LineOf(text, warning)).Distinct().Single());
        Assert.AreEqual(
            "Set format = 2 at the top of the file, which may change the board's wiring.",
            warnings.Single(warning => warning.Problem.Contains("tails")).Cure);
    }

    [TestMethod]
    public void Check_warns_of_every_board_and_configure_of_its_own()
    {
        using ScratchFolder folder = new();
        string layout = folder.Write("layout.toml", Text(1, Circuits + "[[board]]\nname = \"sender\"\n" + Cab));
        string[] Warned(params string[] command) =>
            [.. Tool.Run([.. command, "--json"]).Succeeds().Of("warning").Select(warning => $"{warning.GetProperty("board")}")];
        string[] Configured(string board) => Warned("configure", layout, "--board", board, "--output", folder.PathOf("cfg"));

        CollectionAssert.AreEqual(new[] { "first", "cab" }, Warned("check", layout));
        CollectionAssert.AreEqual(new[] { "cab" }, Warned("check", layout, "--board", "CAB"));
        CollectionAssert.AreEqual(new[] { "first" }, Configured("first"));
        Assert.IsEmpty(Configured("sender"));
    }

    [TestMethod]
    public void A_warning_is_an_event_for_scripts_and_a_line_of_standard_error_for_people()
    {
        using ScratchFolder folder = new();
        string layout = folder.Write("layout.toml", Text(1, Circuits));
        Tool script = Tool.Run("check", layout, "--json").Succeeds();
        string text = script.Of("warning").Single().GetProperty("text").GetString()!;

        Assert.StartsWith($"{layout}:10: ", text);
        Assert.EndsWith("Set release = 0.6 or more.", text);
        Assert.AreEqual("", script.Error);
        Assert.AreEqual($"warning: {text}", Tool.Run("check", layout).Succeeds().Error.TrimEnd());
    }

    private static string Text(int format, string systems) =>
        $"format = {format}\n{Trial.Sections(2, 2)}[[board]]\nname = \"first\"\n{systems}\n";

    private static IReadOnlyList<LayoutWarning> Warnings(string text) => Trial.LayoutOf(text).Warnings;

    private static string LineOf(string text, LayoutWarning warning) => text.Split('\n')[warning.Source.Line - 1];
}
