using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.Counting.Ovals;

namespace Wayside.Bench.Tests.Counting;

/// <summary>A counted block on a plain stretch of a plan.</summary>
[TestClass]
public sealed class StretchTests
{
    private const string Loops = "reset = \"direct\"\n";

    [TestMethod]
    [DataRow("4T 1T", Transformers, "up")]
    [DataRow("4T 1T", Loops, "up")]
    [DataRow("4T 1T", Loops, "down")]
    [DataRow("1T 2T", Loops, "up")]
    [DataRow("1T 2T", Loops + Transformers + "proved = false", "down")]
    public void A_train_comes_round_again_over_a_jump_in_the_block_or_under_its_check_point(string sections, string options, string facing)
    {
        string start = sections == "1T 2T" && facing == "down" ? "4T" : "3T";
        string train = Train("A", start, $"length = 0.3\nfacing = \"{facing}\"\nmoves = [{{ at = 2, run = 9.6 }}]");
        Trial trial = new Trial(Ring(4) + Block(sections, options), 26, ResetAt(1) + train).Passes();

        Assert.AreEqual("normal", trial.BlockStates(from: 1.6).Single(), trial.Log());
        Assert.IsTrue(sections.Split(' ').All(section => trial.Changes(section, restrictive: false).Length == 3), trial.Log());
    }

    [TestMethod]
    [DataRow("Left", Transformers)]
    [DataRow("Right", Transformers)]
    [DataRow("Right", Loops)]
    public void A_check_point_lies_on_both_legs_and_bridges_a_drop_out_from_either(string leg, string options)
    {
        // It is unheard from before the points until it is in the block, so only the part of the check point on its leg can hear it.
        string train = Train("A", leg, "facing = \"down\"\nfront = 0.5\nacceleration = 50\nmoves = [{ at = 2, run = 4 }]");
        string dropOut = Blocks.Fault("dropout", 2.98, "until = 3.48\ntrain = \"A\"");
        Trial trial = new Trial(Fork() + Block("Main", options), 13, ResetAt(1) + (leg == "Right" ? Throw("Points") : "") + train + dropOut).Passes();

        Assert.IsLessThan(3.4, trial.Changes("Main", restrictive: true)[0]);
        Assert.HasCount(2, trial.Changes("Main", restrictive: false), trial.Log());
    }

    [TestMethod]
    [DataRow(Transformers)]
    [DataRow(Loops)]
    public void A_buffer_stop_at_either_end_needs_no_check_point(string options)
    {
        string inAndOut = "moves = [{ at = 2, run = 9, wait = 0.5 }, { run = -3 }]";
        Trial atEnd = new(Fork() + Block("Left", options), 23, ResetAt(1) + Train("A", "Main", inAndOut));
        Trial atStart = new(
            Limits + Section("Bay", 1.2, "start = \"buffer\"") + Section("Throat", 1.2) + Section("Main", 3, "end = \"open\"") + Board + Block("Bay Throat", options),
            25,
            ResetAt(1) + Train("A", "Main", $"facing = \"down\"\nfront = 0.5\n{inAndOut.Replace("-3", "-2.9")}"));

        foreach ((Trial trial, string section, string point) in new[] { (atEnd, "Left", "Left"), (atStart, "Bay", "end") })
        {
            trial.Passes();
            Assert.AreEqual(point, trial.Board.Plan.Part<BlockPlan>()!.CheckPoints.Single().Name);
            Assert.AreEqual("normal", trial.BlockStates(from: 1.6).Single(), trial.Log());
            Assert.HasCount(2, trial.Changes(section, restrictive: false), trial.Log());
        }
    }

    [TestMethod]
    public void A_train_that_goes_dead_at_a_buffer_stop_is_lost_and_not_counted_out()
    {
        string scenario = ResetAt(1) + Train("A", "Main", "moves = [{ at = 2, run = 9 }]") + Blocks.Fault("dropout", 9, "train = \"A\"");

        Assert.Contains("count-mismatch", new Trial(Fork() + Block("Left"), 14, scenario).Passes().BlockStates(from: 9));
    }

    [TestMethod]
    public void Points_inside_a_block_are_refused_with_the_cure() =>
        Assert.Contains("\"Points\" has points, and a counted block needs plain track. Leave that section out", Refusal(Fork() + Block("Main Points Left")));
}
