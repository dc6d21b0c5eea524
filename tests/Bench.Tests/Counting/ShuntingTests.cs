using Wayside.Bench.Files;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.Counting.Blocks;

namespace Wayside.Bench.Tests.Counting;

/// <summary>The simulator's couplings. Every train here starts 0.6 m long, on a line that allows 1 m.</summary>
[TestClass]
public sealed class ShuntingTests
{
    private static readonly string Standing = Train("A", 0, "front = 3\nmoves = []");

    [TestMethod]
    [DataRow("rear", "2.6 to 3: head at 3", "2.4 to 2.6: tail at 2.4")]
    [DataRow("front", "2.4 to 2.8: tail at 2.4", "2.8 to 3: head at 3")]
    public void Each_part_of_an_uncoupled_train_keeps_its_own_antenna(string end, string rest, string part)
    {
        Trial trial = Played(2, Standing + Act("uncouple", 1, $"name = \"W\"\nlength = 0.2\nend = \"{end}\""));

        Assert.AreEqual(rest, Describe(trial, "A"));
        Assert.AreEqual(part, Describe(trial, "W"));
        Assert.AreEqual(0.4, trial.Of("parted").Single()["length"]);
    }

    [TestMethod]
    [DataRow("front = 3.6", "2.4 to 3.6: head at 3.6, tail at 2.4")]
    [DataRow("front = 3\nfacing = \"down\"", "2.4 to 3.6: head at 3.6, tail at 2.4")]
    [DataRow("front = 2.4", "1.8 to 3: head at 3, tail at 1.8")]
    public void Coupled_trains_send_only_from_their_outer_ends(string other, string coupled)
    {
        Trial trial = Played(2, Standing + "overlong = true\n" + Train("B", 0, $"{other}\nmoves = []") + Act("couple", 1, "with = \"B\""));

        Assert.AreEqual(coupled, Describe(trial, "A"));
        Assert.AreEqual("A", trial.World.TrainsOnTrack.Single().Plan.Name);
    }

    [TestMethod]
    public void Wagons_that_are_fetched_again_bring_their_antenna_back()
    {
        string train = Train("A", 0, "front = 3\nmoves = [{ at = 1, to = 4.5 }, { to = 3 }, { at = 6, to = 2 }]");
        Trial trial = Played(8, train + Act("uncouple", 1, "name = \"W\"\nlength = 0.2") + Act("couple", 6, "with = \"W\""));

        Assert.AreEqual("1.4 to 2: head at 1.4, tail at 2", Describe(trial, "A"));
    }

    [TestMethod]
    [DataRow(5, "4.6 to 5: head at 5", "3 to 3.2: tail at 3")]
    [DataRow(1, "0.4 to 0.8: head at 0.4", "2.2 to 2.4: tail at 2.4")]
    public void The_trailing_end_of_a_broken_train_rolls_to_a_stand(double to, string rest, string part)
    {
        // It has run 0.5 m when it breaks, and takes 0.1 m to stop.
        Trial trial = Played(4, Train("A", 0, $"front = 3\nmoves = [{{ at = 1, to = {to} }}]")
            + Act("break", to > 3 ? 1.6 : 1.8, "name = \"W\"\nlength = 0.2"));

        Assert.AreEqual(rest, Describe(trial, "A"));
        Assert.AreEqual(part, Describe(trial, "W"));
        Assert.AreEqual(TrainState.Arrived, trial.World.Train("W").State);
    }

    [TestMethod]
    public void A_part_can_move_fail_and_be_expected_by_its_name()
    {
        Trial trial = Played(4, Standing + Act("uncouple", 1, "name = \"W\"\nlength = 0.2\nmoves = [{ to = 2.2 }]")
            + Fault("dropout", 2, "train = \"W\"") + "[[expect]]\nevent = \"train\"\ntrain = \"W\"\nfront = 2.2\nat = 4\n");

        Assert.IsEmpty(trial.Verdict.Failures);
        Assert.IsTrue(trial.World.Train("W").DroppedOut);
    }

    [TestMethod]
    public void A_careful_train_keeps_behind_wagons_that_were_left()
    {
        Trial trial = Played(16, Train("A", 0, "front = 5.5\nmoves = [{ at = 2, to = 8 }]")
            + Act("uncouple", 1, "name = \"W\"\nlength = 0.2") + Train("B", 2, "careful = true"));

        Assert.AreEqual(1, trial.World.Train("B").Front, 0.01);
    }

    [TestMethod]
    public void A_vehicle_that_is_lifted_off_takes_its_antenna() =>
        Assert.AreEqual("2.6 to 3: head at 3", Describe(Played(2, Standing + Act("lift", 1, "length = 0.2")), "A"));

    [TestMethod]
    public void A_train_that_is_lifted_off_is_gone_at_once()
    {
        Trial trial = Played(1.01, Standing + Act("lift", 1));

        Assert.IsFalse(trial.World.HasTrainIn(trial.World.Scenario.Layout.Line.Extent));
        Assert.AreEqual("gone", trial.Values("train", "state")[^1]);
    }

    [TestMethod]
    public void Only_an_overlong_train_may_be_longer_than_the_layout_allows()
    {
        const string Long = "[[train]]\nname = \"A\"\nlength = 3\nfront = 4\nmoves = []\n";

        Assert.Contains("allows trains up to 1 m", Refusal(Long));
        Assert.AreEqual("1 to 4: head at 4, tail at 1", Describe(Played(1, Long + "overlong = true"), "A"));
    }

    [TestMethod]
    [DataRow("couple", "with = \"A\"", "cannot couple with itself")]
    [DataRow("couple", "with = \"Nobody\"", "no train called \"Nobody\"")]
    [DataRow("couple", "with = \"Far\"", "\"A\" (2.4 to 3 m) and \"Far\" (4.4 to 5 m) do not touch")]
    [DataRow("couple", "with = \"Near\"", "would be 1.2 m long")]
    [DataRow("couple", "with = \"Late\"", "\"Late\" is not on the track yet")]
    [DataRow("couple", "with = \"Running\"", "is moving")]
    [DataRow("uncouple", "name = \"Far\"\nlength = 0.2", "already a train called")]
    [DataRow("uncouple", "name = \"W\"\nlength = 0.6", "only 0.6 m long")]
    [DataRow("uncouple", "name = \"W\"", "'length' is missing")]
    [DataRow("break", "name = \"W\"\nlength = 0.2\nend = \"front\"", "unknown key 'end'")]
    [DataRow("lift", "end = \"front\"", "'length' is missing")]
    [DataRow("lift", "[[action]]\nat = 1\nkind = \"lift\"\ntrain = \"A\"", "\"A\" has gone")]
    public void What_cannot_be_done_is_refused(string kind, string keys, string problem)
    {
        string others = Train("Far", 0, "front = 5\nmoves = []") + Train("Near", 0, "front = 3.6\nmoves = []")
            + Train("Late", 2) + Train("Running", 0);

        Assert.Contains(problem, Refusal(Standing + others + Act(kind, 1, keys)));
    }

    private static string Act(string kind, double at, string more = "") =>
        $"[[action]]\nat = {at}\nkind = \"{kind}\"\ntrain = \"A\"\n{more}\n";

    private static Trial Played(double seconds, string scenario)
    {
        Trial trial = new(Layout(), seconds, scenario);
        Assert.AreEqual(seconds, trial.Verdict.Seconds);
        return trial;
    }

    private static string Refusal(string scenario) => Assert.ThrowsExactly<InputException>(() => Played(2, scenario)).Message;

    // Where a train is, and what short loops along the track hear of it.
    private static string Describe(Trial trial, string name)
    {
        Train train = trial.World.Train(name);
        (string Name, BandPass Filter)[] signals = [("head", LoopReceiver.HeadFilter), ("tail", LoopReceiver.TailFilter)];
        IEnumerable<string> heard = signals.SelectMany(signal => Enumerable.Range(0, 60).Select(step => step / 10.0)
            .Where(place => Hears(new LoopReceiver(Stretch.Around(place, 0.1), signal.Filter), train))
            .Select(place => $"{signal.Name} at {place}"));
        return $"{train.Body.From:0.##} to {train.Body.To:0.##}: {string.Join(", ", heard)}";
    }

    private static bool Hears(LoopReceiver loop, Train train)
    {
        loop.Sense(0, [train]);
        return loop.VoltsAt(Time.Second) > (EnvelopeDetector.RestVolts + EnvelopeDetector.FullVolts) / 2;
    }
}
