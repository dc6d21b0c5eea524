using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Tests.Mains;

/// <summary>A signal generator goes from one frequency to the other with no gap, while the board watches only a few crossings.</summary>
[TestClass]
public sealed class FrequencyChangeTests
{
    [TestMethod]
    [DataRow(50, 60)]
    [DataRow(60, 50)]
    public void A_receiver_finds_the_new_frequency_within_ten_seconds(int before, int after)
    {
        List<double> delays = [];
        for (int seed = 0; seed < 40; seed++)
        {
            double changeSeconds = 3 + (seed * 0.0137);
            World world = new CabTrial(new PickUpConditions(), before, 10, seed).Build();
            world.Boards[0].Harness.ConnectDigital("mains", new SquareWave(before, after, changeSeconds));
            double found = double.PositiveInfinity;
            world.Happened += report => found = report.Kind == "mains" && report["hertz"] is double hertz && Math.Abs(hertz - after) < 0.1
                ? Math.Min(found, report.Seconds)
                : found;
            world.RunUntil(changeSeconds + 10);
            delays.Add(found - changeSeconds);
        }

        Assert.IsLessThan(10, delays.Max());
    }

    private sealed class SquareWave(int before, int after, double changeSeconds) : IDigitalSource
    {
        private double HalfCyclesAtChange => 2 * before * changeSeconds;

        public bool LevelAt(long at) => (long)HalfCyclesAt(at) % 2 == 0;

        public long NextEdge(long at)
        {
            double next = Math.Floor(HalfCyclesAt(at)) + 1;
            double seconds = next < HalfCyclesAtChange ? next / (2 * before) : changeSeconds + ((next - HalfCyclesAtChange) / (2 * after));
            return (long)(seconds * 1e9) + 2;
        }

        private double HalfCyclesAt(long at) => at / 1e9 < changeSeconds ? 2 * before * (at / 1e9) : HalfCyclesAtChange + (2 * after * ((at / 1e9) - changeSeconds));
    }
}
