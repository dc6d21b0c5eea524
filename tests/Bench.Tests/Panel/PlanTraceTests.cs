using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackPlans;

namespace Wayside.Bench.Tests.Panel;

[TestClass]
public sealed class PlanTraceTests
{
    [TestMethod]
    public void The_terminal_and_the_trace_show_trains_signals_and_points_on_a_plan()
    {
        using ScratchFolder folder = new();
        folder.Write("layout.toml", Trial.Example("oval"));
        string scenario = folder.Write("scenario.toml", "format = 2\nlayout = 'layout.toml'\nduration = 8\n[[note]]\nat = 7.5\ntext = 'Now'\n"
            + PlanText.Train("A", "North", "front = 0.3\nmoves = []") + PlanText.Throw(4, "P1", "reverse"));

        string output = Tool.Run("run", scenario, "--vcd", folder.PathOf("run.vcd")).Succeeds().Output.ReplaceLineEndings("\n");

        Assert.Contains(
            """
              trains                           AAAAA>
              track  from Junction |#### East #####|#### North ####|.... West .....|.... South ....|.. Junction ...| to East
              shows                    OCCUPIED        OCCUPIED          clear           clear           clear
              lamps                         S1 STOP>     S2 proceed>     S3 caution>        S4 STOP>
              track         buffer |... Siding ....| to Junction
              shows                      clear
              points P1 reverse for Siding, free
            """.ReplaceLineEndings("\n"),
            output);
        Assert.MatchesRegex(@"S2 +lamps r+y*G+\n", output);
        Assert.MatchesRegex(@"P1 +lie +N+\?+R+\n", output);

        string[] trace = File.ReadAllLines(folder.PathOf("run.vcd"));
        string CodeOf(string name) => trace.Single(line => line.EndsWith($" {name} $end", StringComparison.Ordinal)).Split(' ')[3];
        string Changes(string name) =>
            string.Concat(trace.Where(new[] { $"0{CodeOf(name)}", $"1{CodeOf(name)}" }.Contains).Select(line => line[0]));
        Assert.AreEqual("01 10 01 1",
            $"{Changes("S2_shows_proceed")} {Changes("P1_lies_normal")} {Changes("P1_lies_reverse")} {Changes("S4_shows_stop")}");
        Assert.Contains($"r2 {CodeOf("section_of_A")}", trace);
        Assert.Contains($"r0.3 {CodeOf("front_of_A")}", trace);
    }
}
