using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.TrackCircuits.Circuits;

namespace Wayside.Bench.Tests.TrackCircuits;

/// <summary>The three time charts of JP3340769B2, read from the selectors and the relay contacts.</summary>
[TestClass]
public sealed class TimeChartTests
{
    // The pump needs this long to pick its relay up, after up to one cycle of the board.
    private const double PickUp = PumpedRelay.PickUp / 1e9;

    [TestMethod]
    public void Clear_each_circuit_is_fed_in_turn_and_frequency_and_cycle_length_alternate()
    {
        Trial trial = Run(2, "");
        List<(double At, int Fed, double Hertz)> slots = Slots(trial);

        slots = [.. slots.Where(slot => slot.At > 1).SkipWhile(slot => slot.Fed != 0 || slot.Hertz > 9000).Take(33)];
        Assert.AreEqual("01234567012345670123456701234567", string.Concat(slots.Take(32).Select(slot => slot.Fed)));
        for (int cycle = 0; cycle < 4; cycle++)
        {
            Assert.IsTrue(slots.Skip(8 * cycle).Take(8).All(slot => Math.Abs(slot.Hertz - (cycle % 2 == 0 ? 8000 : 11_000)) < 40));
            Assert.AreEqual(cycle % 2 == 0 ? 0.063 : 0.071, slots[8 * (cycle + 1)].At - slots[8 * cycle].At, 0.002);
        }

        Assert.IsTrue(trial.AllClear());
    }

    [TestMethod]
    [DataRow("", 1)]
    [DataRow("release = 1", 15)]
    public void Train_the_circuit_drops_in_its_own_slot_and_stays_down_after_its_signal_is_back(string options, int cycles)
    {
        Trial trial = Run(5, Standing(2) + Blocks.Fault("dropout", 3, "train = \"A\""), options);
        List<(double At, int Fed, double Hertz)> slots = Slots(trial, judged: false);

        double[] looks = [.. slots.Where(slot => slot.Fed == 2).Select(slot => slot.At)];
        double dropped = trial.Changes("3T", restrictive: true).Single();
        Assert.IsInRange(2, 2.074, looks.Last(at => at < dropped));
        Assert.IsInRange(0, 0.04, dropped - looks.Last(at => at < dropped));
        Assert.IsInRange(PickUp, PickUp + 0.03, trial.Changes("3T", restrictive: false)[^1] - looks.Where(at => at > 3.002).ElementAt(cycles));
        Assert.IsEmpty(trial.Changes("4T", restrictive: true));
        Assert.Contains("train", trial.States("3T", 2));
    }

    [TestMethod]
    [DataRow(8000)]
    [DataRow(9400)]
    [DataRow(11_000)]
    public void Noise_a_signal_on_a_circuit_that_is_not_fed_forces_it_down_and_is_not_taken_for_a_train(int hertz)
    {
        Trial trial = Run(4, On("3T", "interference", 1, $"until = 2.5\nvolts = 0.5\nhertz = {hertz}")).Passes();

        Assert.IsInRange(1, 1.13, trial.Changes("3T", restrictive: true).Single());
        Assert.IsInRange(2.5 + 0.063 + PickUp, 2.8, trial.Changes("3T", restrictive: false)[^1]);
        IEnumerable<BenchEvent> statuses = trial.Of("status").Where(status => Equals(status["name"], "3T") && status.Seconds > 1)
            .SkipWhile(status => status.Seconds < 1.13 && Equals(status["state"], "clear"));
        Assert.AreEqual("interference clear", string.Join(' ', statuses.Select(status => status["state"]).Distinct()));
        Assert.IsEmpty(trial.Changes("2T", restrictive: true).Concat(trial.Changes("4T", restrictive: true)));
    }

    // Each slot as it ends.
    private static List<(double At, int Fed, double Hertz)> Slots(Trial trial, bool judged = true)
    {
        TrackCircuitEquipment equipment = trial.Board.Equipment.OfType<TrackCircuitEquipment>().Single();
        List<(double, int, double)> slots = [];
        int fed = 0;
        trial.Board.Harness.Output("track_strobe").Changed += at =>
        {
            slots.AddRange(equipment.Fed == fed ? [] : [(Time.ToSeconds(at), fed, equipment.Hertz)]);
            fed = equipment.Fed;
        };
        Assert.AreEqual(judged, trial.Verdict.Passed);
        return slots;
    }
}
