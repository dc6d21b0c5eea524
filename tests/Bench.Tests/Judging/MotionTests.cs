using Wayside.Bench.Tests.CabSignal;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.Counting.Blocks;

namespace Wayside.Bench.Tests.Judging;

[TestClass]
public sealed class MotionTests
{
    [TestMethod]
    public void A_train_that_cannot_brake_is_seen_to_speed_overrun_and_collide()
    {
        static string OnCab(string kind, string target) => Fault(kind, 19, $"board = \"cab\"\ntarget = \"{target}\"");
        string faults = OnCab("welded", "brake") + OnCab("welded", "check") + OnCab("pin-stuck-high", "traction_limit");
        Trial trial = new(CabLines.Layout(), 38, CabLines.Following() + faults);

        Assert.IsFalse(trial.Verdict.Passed);
        CollectionAssert.IsSubsetOf("brake speed overrun collision".Split(' '), trial.Values("false-proceed", "output"));
    }
}
