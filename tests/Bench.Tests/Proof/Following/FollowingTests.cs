using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Tests.Proof.Following;

/// <summary>The rules of a format 2 block against every scene of an abstract line. See docs/reference/exhaustive-check.md.</summary>
[TestClass]
public sealed class FollowingTests
{
    private const bool Proved = false;
    private const bool Loops = true;

    // The full search has one section more.
    private static int Extra => Environment.GetEnvironmentVariable("WAYSIDE_FULL_SEARCH") is null ? 0 : 1;

    [TestMethod]
    [DataRow(Proved, 1, 2, Moves.Shunting | Moves.Reversing | Moves.LongTrains)]
    [DataRow(Proved, 1, 2, Moves.Placing | Moves.Resets | Moves.Booster | Moves.Reversing)]
    [DataRow(Proved, 3, 1, Moves.ShortDropOuts | Moves.Reversing | Moves.LongTrains)]
    [DataRow(Proved, 2, 2, Moves.ShortDropOuts | Moves.FollowingClosely)]
    [DataRow(Loops, 3, 1, Moves.ShortDropOuts | Moves.Reversing)]
    [DataRow(Loops, 2, 2, Moves.FollowingClosely)]
    public void Ordinary_running_gives_no_false_clear_and_needs_no_reset(bool loops, int sections, int trains, Moves moves) =>
        Holds(new Scope(sections + Extra, trains, loops, moves) { MustRecover = true });

    [TestMethod]
    [DataRow(Proved, 2, 1, Moves.OneFault | Moves.Reversing)]
    [DataRow(Proved, 2, 2, Moves.LongDropOuts)]
    [DataRow(Proved, 1, 1, Moves.LongDropOuts | Moves.Booster | Moves.Reversing | Moves.Resets)]
    [DataRow(Loops, 1, 1, Moves.OneFault | Moves.BrokenLoops | Moves.Reversing)]
    [DataRow(Loops, 2, 1, Moves.OneFault | Moves.BrokenLoops)]
    [DataRow(Loops, 1, 2, Moves.OneFault | Moves.FollowingClosely)]
    [DataRow(Loops, 2, 1, Moves.LongDropOuts)]
    [DataRow(Loops, 2, 1, Moves.LongTrains | Moves.Reversing)]
    [DataRow(Loops, 1, 2, Moves.Parting)]
    public void A_fault_or_a_mishap_gives_no_false_clear(bool loops, int sections, int trains, Moves moves) =>
        Holds(new Scope(sections + Extra, trains, loops, moves));

    [TestMethod]
    [DataRow(Proved, 1, Moves.Placing | Moves.Resets | Moves.Reversing, Way.Up)]
    [DataRow(Proved, 2, Moves.ShortDropOuts | Moves.FollowingClosely, Way.Down)]
    [DataRow(Loops, 2, Moves.FollowingClosely, Way.Up)]
    public void Trains_that_run_against_the_usual_way_are_as_safe(bool loops, int sections, Moves moves, Way way) =>
        Holds(new Scope(sections + Extra, 2, loops, moves) { MustRecover = true, UsualWay = way });

    [TestMethod]
    [DataRow(Proved, Moves.LongDropOuts | Moves.FollowingClosely, "unheard")]
    [DataRow(Proved, Moves.ShortDropOuts | Moves.Shunting, "unheard")]
    [DataRow(Loops, Moves.OneFault | Moves.BrokenLoops | Moves.FollowingClosely, "dead")]
    public void The_one_hole_is_real_a_train_that_goes_unheard_can_be_taken_for_another_close_by(bool loops, Moves moves, string evidence)
    {
        string[] path = FalseClear(new FollowingSearch(new Scope(2, 2, loops, moves)));

        Assert.Contains(evidence, path[^2]);
        Assert.IsTrue(path.Any(line => line.Count(character => character == '[') == 2));
    }

    [TestMethod]
    [DataRow(Proved, Moves.OneFault, "Sections")]
    [DataRow(Loops, Moves.OneFault, "Guards")]
    public void A_block_that_ignores_one_kind_of_input_is_caught(bool loops, Moves moves, string input) =>
        FalseClear(new FollowingSearch(new Scope(2, 1, loops, moves), block => Fields.Set(block.Detectors, input, 0)));

    [TestMethod]
    public void A_block_that_does_not_notice_the_booster_is_caught() => Assert.IsNotNull(
        new FollowingSearch(new Scope(2, 1, Proved, Moves.Booster) { MustRecover = true }, block => Fields.Set(block.Detectors, "Silent", 0)).Counterexample);

    private static void Holds(Scope scope)
    {
        FollowingSearch search = new(scope);
        Console.WriteLine($"{scope}: {search.States} states, {search.BlockStates} of the block");
        Assert.IsNull(search.Counterexample, search.Counterexample);
        Assert.IsGreaterThan(100, search.BlockStates);
    }

    private static string[] FalseClear(FollowingSearch search)
    {
        Console.WriteLine(search.Counterexample);
        Assert.EndsWith("shows clear with a train in it.", search.Counterexample ?? "");
        return search.Counterexample!.Split('\n');
    }
}
