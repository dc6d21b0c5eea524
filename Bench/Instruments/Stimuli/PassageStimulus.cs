using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Instruments.Stimuli;

/// <summary>What a board's inputs carry while one simulated train runs through its sections.</summary>
public static class PassageStimulus
{
    private const double ResetSeconds = 1;
    private const double StartSeconds = 2;
    private const double LongestSeconds = 600;
    private const int PointsPerSecond = 100;

    /// <summary>A counted block's detectors, after a press of the reset button.</summary>
    public static Stimulus ThroughBlock(Layout layout, BoardPlan board)
    {
        BlockPlan block = board.Part<BlockPlan>() ?? throw new InputException(board.Source, $"board \"{board.Name}\" has no counted block. Name a board with [board.counted_block].");
        if (block.Keyed)
        {
            throw new InputException(block.Source, "loop check points must answer the board's own keying, which a file cannot. For the bench, add check_points = \"contact\" to a counted scheme.");
        }

        if (block.Proved)
        {
            throw new InputException(block.Source, "proved detectors must answer the board's own keying, which a file cannot. For the bench, set proved = false.");
        }

        World world = new(Run(layout, board, block, block.ReleaseSeconds) with { Actions = [new OperatorAction(ResetSeconds, ActionKind.Reset, board.Name)] });
        string[] inputs = [.. block.CheckPoints.Select(point => point.HeadInput), .. block.DetectedSections.Select(BlockPlan.SectionInput), PinNames.Reset];
        return Finish(world, [.. inputs.Select(input => new Signal(input, Record(world, world.Boards[0].Harness.Input(input).VoltsAt)))]);
    }

    /// <summary>The taps' level for a switch that the board keys, and the sum as the virtual board keys it.</summary>
    public static Stimulus OverTaps(Layout layout, BoardPlan board)
    {
        TapPlan taps = board.Part<TapPlan>() ?? throw new InputException(board.Source, $"board \"{board.Name}\" has no taps. Name a board with [board.tap_position].");
        World world = new(Run(layout, board, taps, taps.ReleaseSeconds));
        AnalogueInput sum = world.Boards[0].Harness.Input(TapPlan.SumInput);
        OutputLine key = world.Boards[0].Harness.Output(TapPlan.KeyPin);
        double level = EnvelopeDetector.RestVolts;
        key.Changed += at => level = key.High ? level : sum.VoltsAt(at);
        Func<double, double> keyed = Record(world, sum.VoltsAt);

        // The board samples just before it moves the key. Half a cycle's delay keeps each edge away from that sample.
        double delay = board.Settings.CycleMicroseconds / 2e6;
        return Finish(world, [new Signal("tap_level", Record(world, _ => level), SignalUse.BenchOnly), new Signal(TapPlan.SumInput, seconds => keyed(seconds - delay), SignalUse.ReplayOnly)]);
    }

    private static Scenario Run(Layout layout, BoardPlan board, DetectionPlan system, double releaseSeconds)
    {
        (double speed, double length) = (layout.Line.Speed / 2, layout.Line.LongestTrain);
        double margin = speed + ((system as BlockPlan)?.CheckPointLength ?? 0);
        double seconds = Math.Ceiling(StartSeconds + ((system.Extent.Length + length + (2 * margin)) / speed) + releaseSeconds + 2);
        TrainPlan train = new("train", length, system.Extent.From - margin, [new Move(system.Extent.To + length + margin, speed)]) { StartSeconds = StartSeconds, Acceleration = speed };
        return seconds <= LongestSeconds
            ? new Scenario(layout with { Boards = [board] }, seconds) { Trains = [train] }
            : throw new InputException(system.Source, $"a train takes {seconds} s to pass, and a stimulus may last {LongestSeconds}. Shorten the sections, or raise speed in [line].");
    }

    private static Func<double, double> Record(World world, Func<long, double> voltsAt)
    {
        List<double> samples = [];
        world.Ticked += now => samples.Add(voltsAt(now));
        return seconds => samples[(int)Math.Clamp(Time.FromSeconds(seconds) / World.Tick, 0, samples.Count - 1)];
    }

    private static Stimulus Finish(World world, Signal[] signals)
    {
        world.Run();
        double seconds = world.Scenario.DurationSeconds;
        return new Stimulus(signals, seconds, seconds, (int)(seconds * PointsPerSecond));
    }
}
