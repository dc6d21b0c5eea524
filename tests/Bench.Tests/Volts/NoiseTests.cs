using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Esp32;
using Wayside.Signalling.Inputs;
using static Wayside.Bench.Tests.Volts.Chips;

namespace Wayside.Bench.Tests.Volts;

/// <summary>Ten minutes of noise on every analogue input, on top of the ADC's own, from before the board starts.</summary>
[TestClass]
public sealed class NoiseTests
{
    private const double Seconds = 600;
    private const double SettledSeconds = 3;

    public static IEnumerable<(string, int)> Boards =>
        from layout in new[] { "first-bench", "circuits", "taps" }
        from reference in References
        select (layout, reference);

    [TestMethod]
    [DynamicData(nameof(Boards))]
    public void With_25_millivolts_no_input_changes_its_band_and_no_relay_moves(string layout, int reference)
    {
        (Trial trial, int flickers) = Listen(layout, reference, 0.025, Seconds);

        Assert.AreEqual(0, flickers);
        Assert.IsTrue(trial.AllClear(), trial.Log());
        Assert.IsEmpty(trial.Of("section").Concat(trial.Of("relay")).Where(change => change.Seconds > SettledSeconds));
    }

    [TestMethod]
    public void Too_much_noise_is_seen() => Assert.IsGreaterThan(0, Listen("first-bench", 1100, 0.06, 60).Flickers);

    private static (Trial Trial, int Flickers) Listen(string layout, int reference, double volts, double seconds)
    {
        Trial trial = Run(reference, Layout(layout), seconds, Blocks.Reset);
        Random random = new(reference);
        foreach (AnalogueInput input in trial.Board.Plan.Pins.AnalogueInputs.Select(trial.Board.Harness.Input))
        {
            Func<long, double> clean = input.Source;
            input.Source = at => clean(at) + (volts * random.NextGaussian());
        }

        InputLevels levels = new();
        void Equip(Board board)
        {
            levels = board.Levels;
            Firmware.Program.Equip(board);
        }

        trial.World.At(0, () => trial.Board.Chip.PowerOn(0, () => Board.Start(false, Equip).Step));
        trial.World.RunUntil(SettledSeconds);
        (int, int, int) settled = (levels.Low, levels.High, levels.Railed);
        Assert.AreNotEqual(0, levels.Low);

        int flickers = 0;
        trial.World.Ticked += _ => flickers += (levels.Low, levels.High, levels.Railed) == settled ? 0 : 1;
        trial.World.Run();
        return (trial, flickers);
    }
}
