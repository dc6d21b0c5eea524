using Wayside.Bench.Cli.Wiring;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Layouts;

/// <summary>The key front_end, from the layout to each command that it bears on.</summary>
[TestClass]
public sealed class FrontEndTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    private string LayoutPath => _folder.Write("layout.toml", Layout());

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DataRow("spi", "", 7, "i2s")]
    [DataRow("i2s", "mains = true", 5, "through its converter. Remove this line")]
    [DataRow("i2s", "pins = { i2s_mclk = 4 }", 5, "cannot carry a master clock")]
    [DataRow("i2s", "pins = { i2s_bck = 34 }", 5, "input-only")]
    [DataRow("adc", "pins = { i2s_mclk = 0 }", 5, "no pin called")]
    public void An_error_names_its_line_and_the_cure(string word, string addition, int line, string words)
    {
        string message = Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(Layout(word, addition))).Message;

        Assert.StartsWith($"layout.toml:{line}:", message);
        Assert.Contains(words, message);
    }

    [TestMethod]
    [DataRow("adc", "cab-pick-up mains-reference")]
    [DataRow("i2s", "i2s-front-end")]
    public void A_board_is_billed_for_its_own_front_end_only(string word, string circuits)
    {
        string[] frontEnds = ["cab-pick-up", "mains-reference", "i2s-front-end"];
        IReadOnlyDictionary<string, int> counts = new BoardCircuits(Trial.LayoutOf(Layout(word)).Boards[0]).Counts;

        IEnumerable<string> billed = frontEnds.SelectMany(name => Enumerable.Repeat(name, counts.GetValueOrDefault(name)));
        Assert.AreEqual(circuits, string.Join(' ', billed));
    }

    [TestMethod]
    public void The_converters_four_pins_are_wired_to_it_and_its_parts_are_listed()
    {
        BoardPlan board = Trial.LayoutOf(Layout()).Boards[0];
        BoardCircuits circuits = new(board);

        Assert.AreEqual(0, board.Settings.CabReceiver.AudioPins[0]);
        Assert.AreEqual(4, CabReceiverPlan.AudioPins.Count(pin => circuits.CircuitOf(pin) == "i2s-front-end"));
        Assert.Contains("PCM1808", Tool.Run("wiring", LayoutPath, "--json").Succeeds().Output);
    }

    [TestMethod]
    [DataRow("wav", "50")]
    [DataRow("csv", "60")]
    public void Generated_telegrams_replay_through_the_converter(string format, string hertz)
    {
        string path = _folder.PathOf($"cab.{format}");
        Tool.Run("generate", "cab", "--circuit", "9", "--mains", hertz, "--harmonics", "12", "--output", path).Succeeds();

        Tool replay = Tool.Run("replay", LayoutPath, "--board", "cab", path, "--json", "--map", "mains=1", "--map", "atc=2").Succeeds();

        Assert.IsGreaterThan(11, replay.Of("telegram").Length);
        Assert.AreEqual(9, replay.Of("telegram").Select(row => row.GetProperty("circuit").GetInt32()).Distinct().Single());
    }

    [TestMethod]
    public void A_replay_that_has_no_mains_does_not_borrow_the_benchs()
    {
        string path = _folder.PathOf("cab.wav");
        Tool.Run("generate", "cab", "--output", path).Succeeds();

        Tool replay = Tool.Run("replay", LayoutPath, "--board", "cab", path, "--json", "--map", "atc=2").Succeeds();

        Assert.IsEmpty(replay.Of("telegram"));
        Assert.IsEmpty(replay.Of("mains").Where(mains => mains.GetProperty("locked").GetBoolean()));
    }

    [TestMethod]
    [DataRow("atc")]
    [DataRow("mains")]
    public void A_plan_cannot_wire_a_generator_to_the_converter(string input)
    {
        string plan = _folder.Write("plan.toml", $"format = 1\nlayout = '{LayoutPath}'\n[[wire]]\nchannel = 1\nto = \"{input}\"\n");

        Tool.Run("hil", plan, "--virtual").IsRefused("plan.toml:5:", "through its I2S converter", "front_end = \"adc\"");
    }

    private static string Layout(string word = "i2s", string addition = "") =>
        $"format = 1\n[[board]]\nname = \"cab\"\nfirmware = \"on-board\"\n{addition}\n[board.cab_receiver]\nfront_end = \"{word}\"\n";
}
