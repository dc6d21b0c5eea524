using System.Globalization;
using System.Text;
using System.Text.Json;
using Wayside.Bench.Cli;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Flashing;

[TestClass]
public sealed class ListenTests : IDisposable
{
    private const string Start = "Ready.\r\nboard block\r\ncost adc 150000\r\n";
    private const string Worst = "worst step 900\r\nworst yield 80\r\nworst event 1200\r\nworst collection 5000\r\n";

    private static readonly string Layout = Checkout.PathOf("examples/counted-block.toml");

    private readonly ScratchFolder scratch = new();

    private string Log => scratch.PathOf("logs/block.log");

    public static IEnumerable<(string, string)> ExampleBoards =>
        from path in Directory.GetFiles(Checkout.PathOf("examples"), "*.toml").Order()
        from board in Trial.LayoutOf(File.ReadAllText(path)).Boards
        select (Path.GetFileName(path), board.Name);

    public void Dispose() => scratch.Dispose();

    [TestMethod]
    public void Saves_a_log_that_check_can_read_whatever_the_boot_loader_sent()
    {
        byte[] noise = [0x00, 0x80, 0xFE, 0x02, 0x00, (byte)'\n', 0xF8];

        Tool result = Listen(board => board.Write([.. noise, .. Encoding.UTF8.GetBytes(Start + Worst)]));

        Assert.Contains("step 900, yield 80, event 1200, collection 5000", result.Succeeds().Output);
        Assert.AreEqual((Start + Worst).Replace("\r", ""), File.ReadAllText(Log));
        Tool.Run("check", Layout, "--board", "block", "--costs", Log).Succeeds();
    }

    [TestMethod]
    [DynamicData(nameof(ExampleBoards))]
    public void Accepts_what_the_firmware_really_prints(string example, string name)
    {
        string path = Checkout.PathOf($"examples/{example}");
        Layout layout = Trial.LayoutOf(File.ReadAllText(path));
        Trial trial = new(new Scenario(layout with { Boards = [layout.Boards.Single(board => board.Name == name)] }, 8));
        StringBuilder console = new();
        trial.Board.Harness.ConsoleWritten += (_, line) => console.Append(line).Append("\r\n");
        _ = trial.Verdict;

        Listen(path, name, Says(console.ToString())).Succeeds();

        Assert.IsGreaterThan(0, CostTable.Load(Log).WorstStep!.Value.Nanoseconds);
    }

    [TestMethod]
    public void Keeps_listening_for_times_that_grow_and_for_late_costs()
    {
        Tool result = Listen(Says(Start + Worst + "worst step 1500\r\ncost pin-event 1100000\r\n"), "--json");

        JsonElement boot = result.Succeeds().Of("boot").Single();
        Assert.AreEqual(1500, boot.GetProperty("stepMicroseconds").GetInt32());
        Assert.AreEqual(JsonValueKind.Null, boot.GetProperty("problem").ValueKind);
        Assert.EndsWith("cost pin-event 1100000\n", File.ReadAllText(Log));
    }

    [TestMethod]
    public void Passes_on_the_signals_and_points()
    {
        string console = $"board signals\r\n{Worst}alive 59 4 0 0\r\nlineside 241 14 5 2\r\n";

        Tool result = Listen(Checkout.PathOf("examples/oval.toml"), "signals", Says(console), "--json").Succeeds();

        IEnumerable<JsonElement> known = result.Of("signal").Where(signal => signal.GetProperty("known").GetBoolean());
        Assert.AreEqual("caution stop proceed proceed", string.Join(' ', known.Select(signal => signal.GetProperty("aspect"))));
        Assert.Contains("normal", result.Of("points").Select(points => points.GetProperty("lie").GetString()));
    }

    [TestMethod]
    public void Leaves_out_a_line_that_was_cut_short()
    {
        Listen(Says(Start + Worst + "cost pin-event 11")).Succeeds();

        Assert.DoesNotContain("pin-event", File.ReadAllText(Log));
    }

    [TestMethod]
    public void Hears_a_complaint_that_comes_well_after_the_worst_times()
    {
        Tool result = Listen(
            board => new Thread(() =>
            {
                Says(Start + Worst)(board);
                Thread.Sleep(1000);
                Says("too-slow slot reaction\r\n")(board);
            }).Start(),
            "--seconds",
            "60");

        AssertFails(result, "too slow for this layout");
    }

    [TestMethod]
    [DataRow("", "Nothing came from the port")]
    [DataRow("Starting...\r\n", "never announced itself. Most likely its runtime does not match")]
    [DataRow("* Invalid native checksum: mscorlib 0x1!=0x2 *\r\n", "does not match the firmware's libraries (Invalid")]
    [DataRow("Link failure: some assembly references cannot be resolved!!\r\n", "lacks an assembly")]
    [DataRow("Cannot find any entrypoint!\r\n", "found no application")]
    [DataRow("NFPKTV1\0\u0001", "An editor's device search")]
    [DataRow("status 0101\r\n" + Worst, "was not reset")]
    [DataRow("board blocked\r\n" + Worst, "calls itself \"blocked\"")]
    [DataRow("halted: configuration I:\\wayside.cfg is missing\r\n", "cannot run. It said \"halted: configuration")]
    [DataRow(Start + Worst + "halted: System.Exception\r\n", "cannot run")]
    [DataRow(Start + Worst + "too-slow slot reaction\r\n", "too slow for this layout. It said \"too-slow slot reaction\"")]
    [DataRow(Start + "worst step 900\r\nworst yield x\r\n", "never reported its worst yield, event, collection")]
    [DataRow(Worst + Start, "never reported its worst step")]
    [DataRow(Start + Worst + Start + Worst, "started a second time")]
    public void Names_the_likely_cause_of_a_bad_start(string console, string cause) =>
        AssertFails(Listen(Says(console)), cause);

    [TestMethod]
    public void A_section_may_be_named_like_a_failure() =>
        Listen(Says(Start + Worst + "section clear too-slow board halted: x\r\n")).Succeeds();

    [TestMethod]
    public void A_board_that_is_unplugged_fails() => AssertFails(Listen(board => board.Dispose()), "Check its cable");

    [TestMethod]
    public void Refuses_a_log_that_would_replace_the_layout_before_it_resets_the_board()
    {
        Needs.PseudoTerminals();
        using PseudoTerminal board = new();
        string layout = scratch.Write("layout.toml", File.ReadAllText(Layout));

        Tool result = Tool.Run("listen", layout, "--board", "block", "--port", board.Device, "--output", layout);

        result.IsRefused("own inputs");
        Assert.DoesNotContain("EN button", result.Error);
    }

    [TestMethod]
    [DataRow("block", "1", "cannot be opened")]
    [DataRow("block", "0", "--seconds must be from")]
    [DataRow("nowhere", "1", "nowhere")]
    public void Refuses_bad_input(string board, string seconds, string explanation) => Tool
        .Run("listen", Layout, "--board", board, "--port", scratch.PathOf("absent"), "--output", Log, "--seconds", seconds)
        .IsRefused(explanation);

    [TestMethod]
    public void Check_can_judge_one_board()
    {
        Tool result = Tool.Run("check", Layout, "--board", "loco", "--json").Succeeds();

        Assert.AreEqual("loco", result.Of("board").Single().GetProperty("board").GetString());
        Tool.Run("check", Layout, "--board", "nowhere").IsRefused("nowhere");
    }

    private static Action<PseudoTerminal> Says(string text) => board => board.Write(Encoding.UTF8.GetBytes(text));

    private void AssertFails(Tool result, string cause)
    {
        Assert.AreEqual(1, result.Status, result.Error);
        Assert.Contains(cause, result.Error);
        Assert.IsTrue(File.Exists(Log));
    }

    private Tool Listen(Action<PseudoTerminal> boot, params string[] options) => Listen(Layout, "block", boot, options);

    // A pseudo-terminal has no RTS line, so the tool asks for the EN button, and that starts the board.
    private Tool Listen(string layout, string name, Action<PseudoTerminal> boot, params string[] options)
    {
        Needs.PseudoTerminals();
        using PseudoTerminal board = new();
        using StringWriter output = new();
        using ButtonPresser error = new(() => boot(board));
        string[] watch = options.Contains("--seconds") ? [] : ["--seconds", "0.5"];
        string[] command = ["listen", layout, "--board", name, "--port", board.Device, "--output", Log, "--wait", "2"];
        return new Tool(Application.Run([.. command, .. watch, .. options], output, error), output.ToString(), error.ToString());
    }

    private sealed class ButtonPresser(Action press) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void WriteLine(string? value)
        {
            base.WriteLine(value);
            if (value?.EndsWith("Press its EN button now.", StringComparison.Ordinal) == true)
            {
                press();
            }
        }
    }
}
