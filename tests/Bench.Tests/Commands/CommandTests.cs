using System.Text.Json;
using Wayside.Bench.Cli;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Tests.Commands;

[TestClass]
public sealed class CommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public static IEnumerable<string> Examples => BuiltInExamples.Chapters;

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    public void The_demo_draws_the_track_and_a_chart_and_ends_with_the_false_clears()
    {
        string output = Tool.Run("demo").Succeeds().Output;

        Assert.StartsWith("Oval", output.Split('\n')[2]);
        Assert.Contains("OCCUPIED", output);
        Assert.Contains("Trains passed a lineside signal", output);
        Assert.Contains("Relay time chart", output);
        Assert.DoesNotContain("\u001b", output);
        Assert.EndsWith("False clears against ground truth: 0", output.TrimEnd());
    }

    [TestMethod]
    public void With_json_the_demo_writes_events_in_order_and_a_summary_last()
    {
        JsonElement[] events = Tool.Run("demo", "--json").Succeeds().Events;

        double[] times = [.. events.Select(line => line.GetProperty("t").GetDouble())];
        string[] sections = [.. events.Where(line => line.TryGetProperty("occupied", out _)).Select(line => line.GetRawText())];
        CollectionAssert.AreEqual(times.Order().ToArray(), times);
        Assert.AreEqual("""{"t":0,"event":"section","board":"signals","name":"East","occupied":true}""", sections[0]);
        Assert.Contains("""{"t":65,"event":"section","board":"block","name":"1T","occupied":true}""", sections);
        Assert.AreEqual(("summary", 0), (events[^1].GetProperty("event").GetString(), events[^1].GetProperty("falseClears").GetInt32()));
    }

    [TestMethod]
    [DynamicData(nameof(Examples))]
    public void Each_example_layout_is_valid(string name) => Assert.Contains("is valid", Tool.Run("check", Checkout.PathOf($"examples/{name}.toml")).Succeeds().Output);

    [TestMethod]
    public void A_board_with_too_much_work_is_refused()
    {
        string layout = _folder.Write("layout.toml", Blocks.Layout(8));

        Tool.Run("check", layout).Succeeds();
        Tool.Run("check", layout, "--costs", _folder.Write("log.txt", "cost adc 1500000")).IsRefused("layout.toml:25:", "too much work", "another board");
    }

    [TestMethod]
    public void An_unmet_expectation_ends_with_status_1()
    {
        Tool run = Tool.Run("run", Scenario("[[expect]]\nevent = \"section\"\noccupied = false\nat = 0.1"));

        Assert.AreEqual(1, run.Status);
        Assert.Contains("scenario.toml:3: expected", run.Error);
    }

    [TestMethod]
    public void A_run_writes_a_trace_on_request()
    {
        Tool.Run("run", Scenario(Blocks.Reset), "--vcd", _folder.PathOf("trace.vcd")).Succeeds();

        string[] lines = File.ReadAllLines(_folder.PathOf("trace.vcd"));
        string code = lines.Single(line => line.Contains(" contact_2T ", StringComparison.Ordinal)).Split(' ')[3];
        CollectionAssert.AreEqual(new[] { $"0{code}", $"1{code}" }, lines.Where(line => line[1..] == code && line[0] is '0' or '1').ToArray());
    }

    [TestMethod]
    public void An_output_never_replaces_an_input()
    {
        string scenario = Scenario("");

        Tool.Run("run", scenario, "--vcd", scenario).IsRefused("own inputs");
        Assert.StartsWith("layout =", File.ReadAllText(scenario));
    }

    [TestMethod]
    public void An_output_replaces_neither_a_recording_nor_a_cost_table()
    {
        string mains = _folder.Write("mains.csv", "time,mains\n" + string.Concat(Enumerable.Range(0, 100).Select(row => $"{row / 100.0},{row % 2}\n")));
        string costs = _folder.Write("log.txt", "cost adc 200000");

        Tool.Run("run", Scenario("mains_recording = \"mains.csv\""), "--vcd", mains).IsRefused("own inputs");
        Tool.Run("configure", _folder.PathOf("layout.toml"), "--board", "block", "--costs", costs, "--output", costs).IsRefused("own inputs");
    }

    [TestMethod]
    public void Configure_writes_what_the_firmware_reads()
    {
        Tool run = Tool.Run("configure", Checkout.PathOf("examples/counted-block.toml"), "--board", "LOCO", "--output", _folder.PathOf("wayside.cfg"), "--json").Succeeds();

        BoardSettings settings = new();
        BoardSettings.File().Decode(File.ReadAllBytes(_folder.PathOf("wayside.cfg")), settings);
        Assert.AreEqual(("loco", "OnBoard.Firmware"), (settings.Name, run.Events.Single().GetProperty("firmware").GetString()));
    }

    [TestMethod]
    public void A_csv_column_feeds_the_input_of_its_name()
    {
        string csv = _folder.Write("mains.csv", "time,Mains\n" + string.Concat(Enumerable.Range(0, 6000).Select(row => $"{row / 2000.0},{1.5 + Math.Sin(Math.Tau * 60.2 * row / 2000):0.0000}\n")));

        JsonElement last = Tool.Run("replay", Checkout.PathOf("examples/generator-bench.toml"), "--board", "cab", csv, "--json").Succeeds().Of("mains")[^1];

        Assert.AreEqual(60.2, last.GetProperty("hertz").GetDouble(), 0.02);
    }

    [TestMethod]
    [DataRow("frobnicate", "frobnicate")]
    [DataRow("check", "Required argument")]
    [DataRow("run", "See \"wayside run --help\"")]
    [DataRow("benchmark tap-position --costs log.txt", "--costs is for the cab-signal benchmark")]
    [DataRow("benchmark delay-line --mains 60", "--mains is for the cab-signal benchmark")]
    [DataRow("benchmark cab-signal --mains 55", "--mains must be 50 or 60")]
    [DataRow("chek x", "Did you mean \"check\"?")]
    [DataRow("availability x --hours 0,5", "--hours must be a number such as 1.5")]
    [DataRow("generate cab --output x.wav --harmonics 1,5", "--harmonics must be a number such as 1.5")]
    [DataRow("run x --seed one", "--seed must be a whole number")]
    [DataRow("run x --seed", "Required argument")]
    [DataRow("hil x --generator 1", "--generator must be one of")]
    [DataRow("generate cap --output x.wav", "Did you mean \"cab\"?")]
    [DataRow("check nowhere.toml", "nowhere.toml: there is no such file")]
    [DataRow("check @nowhere", "@nowhere: there is no such file")]
    public void Bad_arguments_end_with_status_2(string arguments, string words) => Tool.Run(arguments.Split(' ')).IsRefused(words);

    [TestMethod]
    [DataRow("check")]
    [DataRow("run")]
    public void A_test_plan_is_sent_to_its_own_command(string command) =>
        Tool.Run(command, Checkout.PathOf("tests/HardwareInTheLoop/cab-signal.toml")).IsRefused("this is a test plan", "wayside hil");

    [TestMethod]
    public void A_name_that_looks_like_markup_stays_text()
    {
        string layout = _folder.Write("layout.toml", Blocks.Layout().Replace("\"block\"", "\"[red]x[/] <b>\""));

        Assert.Contains("[red]x[/] <b>", Tool.Run("check", layout).Succeeds().Output);
    }

    private string Scenario(string body)
    {
        _folder.Write("layout.toml", Blocks.Layout());
        return _folder.Write("scenario.toml", $"layout = \"layout.toml\"\nduration = 2\n{body}");
    }
}
