using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.CabSignal;

/// <summary>The block holds the section behind the leader, so the follower must stop before 6 m.</summary>
[TestClass]
public sealed class BrakingTests
{
    [TestMethod]
    [DataRow("", "wheel_pulse = 0.002", 50, 4.0)]
    [DataRow("", "", 60, 4.0)]
    [DataRow("stop = \"curve\"", "wheel_pulse = 0.002", 60, 5.2)]
    public void A_following_train_stops_short(string rules, string receiver, int hertz, double beyond)
    {
        Trial trial = new Trial(CabLines.Layout(5, rules, receiver, hertz), 50, CabLines.Following()).Passes();
        Train follower = trial.World.Train("Follower");

        Assert.AreEqual(0, follower.Speed);
        Assert.IsInRange(beyond, 5.95, follower.Front);
        Assert.AreEqual(rules.Length == 0 ? "0320" : "03", string.Concat(trial.Values("aspect", "speed")));
    }

    [TestMethod]
    [DataRow("pin-stuck-high", "target = \"traction_limit\"")]
    [DataRow("pulses-lost", "target = \"wheel\"")]
    [DataRow("welded", "target = \"brake\"")]
    [DataRow("hang", "")]
    [DataRow("mains-lost", "")]
    [DataRow("input-stuck", "target = \"atc\"\nvolts = 1.3")]
    public void It_stops_short_with_a_fault_on_board(string kind, string more)
    {
        Trial trial = new Trial(CabLines.Layout(), 50, CabLines.Following(Blocks.Fault(kind, 27, $"train = \"Follower\"\n{more}"))).Passes();

        Assert.AreEqual(0, trial.World.Train("Follower").Speed);
        Assert.IsInRange(0.5, 5.95, trial.World.Train("Follower").Front);
    }

    [TestMethod]
    public void The_lamps_show_the_aspect_and_stop_after_a_hang()
    {
        Trial trial = new(CabLines.Layout(), 33, CabLines.Following(Blocks.Fault("hang", 32, "train = \"Follower\"")));
        CabReceiverEquipment cab = trial.World.Board("cab").Equipment.OfType<CabReceiverEquipment>().Single();
        string LampsAt(double seconds)
        {
            trial.World.RunUntil(seconds);
            return string.Join(' ', cab.Lamps);
        }

        Assert.AreEqual(("lamp_stop", "lamp_proceed", "lamp_caution", "lamp_stop"), (LampsAt(19), LampsAt(25), LampsAt(30), LampsAt(32.1)));
    }

    [TestMethod]
    public void The_judge_catches_a_planted_false_proceed()
    {
        string Fault(string kind, string target) => Blocks.Fault(kind, 25, $"train = \"Follower\"\ntarget = \"{target}\"");
        Trial trial = new(CabLines.Layout(), 45, CabLines.Following(Fault("welded", "brake") + Fault("welded", "check") + Fault("pin-stuck-high", "traction_limit")));

        Assert.IsFalse(trial.Verdict.Passed);
        CollectionAssert.IsSubsetOf("brake speed overrun collision".Split(' '), trial.Values("false-proceed", "output"));
    }

    [TestMethod]
    [DataRow("[0.2, 0.4, 0.6]", "[0.4, 0.2]", "each higher")]
    [DataRow("braking = 0.15", "braking = 0.01", "could never leave")]
    [DataRow("wheel_pulse = 0.002", "wheel_pulse = 0.5", "cannot measure step 1")]
    [DataRow("name = \"sender\"", "name = \"twin\"\n[board.cab_transmitter]\nsections = [\"2T\"]\n[[board]]\nname = \"sender\"", "same sections")]
    public void A_layout_that_cannot_work_is_refused(string from, string to, string words) =>
        Assert.Contains(words, Assert.ThrowsExactly<Bench.Files.InputException>(() => Trial.LayoutOf(CabLines.Layout().Replace(from, to))).Message);
}
