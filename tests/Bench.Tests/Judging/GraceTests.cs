using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;
using static Wayside.Bench.Tests.Counting.Blocks;

namespace Wayside.Bench.Tests.Judging;

[TestClass]
public sealed class GraceTests
{
    [TestMethod]
    [DataRow("", true)]
    [DataRow("release = 0.6", false)]
    public void A_section_that_clears_under_a_train_is_wrong_at_once(string release, bool clears)
    {
        Trial trial = Circuits.Run(4, Circuits.Standing(1.5) + Fault("dropout", 3, "train = \"A\"\nuntil = 3.2"), release);

        Assert.AreEqual(!clears, trial.Verdict.Passed);
        BenchEvent[] lies = [.. trial.Of("false-clear").Where(lie => lie["output"] is "relay" && lie["name"] is "2T")];
        CollectionAssert.AreEqual(trial.Changes("2T", restrictive: false).Where(at => at > 3).ToArray(), lies.Select(lie => lie.Seconds).ToArray());
    }

    [TestMethod]
    public void A_relay_that_is_picking_up_as_a_train_enters_has_the_reaction_time()
    {
        Trial empty = Circuits.Run(1.5, "").Passes();
        double picksUp = empty.Changes("2T", restrictive: false).Single();

        Trial trial = Circuits.Run(1.5, Circuits.Standing(Math.Round(picksUp - 0.01, 3))).Passes();

        Assert.AreEqual(picksUp, trial.Changes("2T", restrictive: false).Single());
    }

    [TestMethod]
    public void A_long_drop_out_over_an_entry_is_a_false_clear_in_a_scenario()
    {
        Trial trial = Circuits.Run(3, Circuits.Standing(2) + Fault("dropout", 1.9, "train = \"A\"\nuntil = 2.4"), "release = 0.6");

        Assert.IsGreaterThan(0, trial.Verdict.FalseClears);
        Assert.AreEqual(2.25, trial.Of("false-clear")[0].Seconds, 0.002);
    }
}
