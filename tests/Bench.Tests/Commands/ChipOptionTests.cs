using System.Text.Json;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Commands;

[TestClass]
public sealed class ChipOptionTests
{
    private static readonly string Layout = Checkout.PathOf("examples/first-bench.toml");

    [TestMethod]
    [DataRow("vref", "KEY=VALUE")]
    [DataRow("speed=2", "no key called \"speed\"")]
    [DataRow("vref=999", "from 1000 to 1200")]
    [DataRow("vref=1201", "from 1000 to 1200")]
    [DataRow("vref=1.1", "whole number of millivolts")]
    [DataRow("vref=", "whole number of millivolts")]
    [DataRow("slow=0", "from 0.01 to 100")]
    [DataRow("slow=1,5", "such as 1.5")]
    [DataRow("slow=NaN", "from 0.01 to 100")]
    [DataRow("slow=2 SLOW=2", "sets slow twice")]
    public void A_bad_setting_is_refused(string settings, string cause) =>
        Tool.Run(["check", Layout, .. settings.Split(' ').SelectMany(setting => new[] { "--chip", setting })]).IsRefused("--chip", cause);

    [TestMethod]
    [DataRow("run examples/scenarios/tap-position.toml")]
    [DataRow("faults examples/first-bench.toml")]
    [DataRow("availability examples/first-bench.toml")]
    [DataRow("budget examples/first-bench.toml")]
    [DataRow("benchmark cab-signal")]
    [DataRow("demo")]
    public void Each_command_that_runs_a_chip_reads_it(string command)
    {
        IEnumerable<string> words = command.Split(' ').Select(word => word.Contains('/') ? Checkout.PathOf(word) : word);

        Tool.Run([.. words, "--chip", "vref=5"]).IsRefused("--chip vref must be");
    }

    [TestMethod]
    public void Vref_reaches_the_boards_of_a_replay()
    {
        using ScratchFolder folder = new();
        string capture = folder.Write("idle.csv", "time,detect_1T\n" + string.Concat(Enumerable.Range(0, 500).Select(row => $"{row / 1000.0},0.4\n")));

        Tool replay = Tool.Run("replay", "--chip", "vref=1190", Layout, "--board", "bench", capture, "--json").Succeeds();

        Assert.AreEqual(1190, replay.Of("adc").Single().GetProperty("millivolts").GetDouble(), 5);
    }

    [TestMethod]
    public void Slow_multiplies_the_costs_of_a_log()
    {
        using ScratchFolder folder = new();
        string log = folder.Write("boot.log", "cost adc 100000\n");
        double Load(params string[] options) => Tool.Run(["check", Layout, "--json", .. options]).Succeeds().Of("board")[0].GetProperty("load").GetDouble();

        double both = Load("--costs", log, "--chip", "slow=0.5");

        Assert.AreEqual(Load("--costs", log) / 2, both, 0.1 * both);
        Assert.IsLessThan(Load("--chip", "slow=0.5"), both);
    }

    [TestMethod]
    public void A_saved_failure_says_how_to_replay_it_on_the_same_chips()
    {
        using ScratchFolder folder = new();
        const string Options = "--chip vref=1010 --chip slow=0.7";
        JsonElement failure = Tool
            .Run(["faults", Layout, "--only", "welded", "--pairs", "1", "--output", folder.PathOf("out"), "--json", .. Options.Split(' ')])
            .Of("failure").Single();
        string path = failure.GetProperty("scenario").GetString()!;

        Assert.EndsWith(Options, File.ReadLines(path).First());
        JsonElement falseClear = Tool.Run(["run", path, "--json", .. Options.Split(' ')]).Of("false-clear")[0];
        Assert.EndsWith($"at {falseClear.GetProperty("t").GetDouble():0.000} s", failure.GetProperty("problem").GetString());
    }
}
