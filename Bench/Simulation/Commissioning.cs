using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.VirtualBoard;
using Wayside.Bench.VirtualBoard.Peripherals;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Simulation;

/// <summary>Has a board calibrate itself on empty, dry track, as its owner would have, and keeps the file that it stores.</summary>
public static class Commissioning
{
    private const double PressSeconds = 0.3;

    private static readonly ConditionalWeakTable<ShuntPlan, ConcurrentDictionary<int, byte[]?>> Stored = [];

    /// <summary>The file of a typical chip.</summary>
    public static byte[]? FileFor(Layout layout, BoardPlan plan) => FileFor(layout, plan, Converter.TypicalReferenceMillivolts);

    /// <summary>The file of a chip with that ADC reference. Null for a board that needs no calibration, or that refuses it.</summary>
    public static byte[]? FileFor(Layout layout, BoardPlan plan, int referenceMillivolts) => plan.Part<ShuntPlan>() is { } system
        ? Stored.GetOrCreateValue(system).GetOrAdd(referenceMillivolts, reference => Run(layout, plan, system, reference))
        : null;

    private static byte[]? Run(Layout layout, BoardPlan plan, ShuntPlan system, int referenceMillivolts)
    {
        Line line = layout.Line;
        double speed = Math.Min(line.Speed, system.Extent.Length / 4);
        TrainPlan train = new("calibration", line.LongestTrain, system.Extent.From, [new Move(system.Extent.To + line.LongestTrain + speed, speed)]) { StartSeconds = 1.5, Acceleration = speed };
        Scenario scenario = new(layout with { Boards = [plan] }, system is TapPlan ? 5 + ((system.Extent.Length + line.LongestTrain) / speed) : 2.5)
        {
            Calibrated = false,
            Trains = system is TapPlan ? [train] : [],
            Actions = [new OperatorAction(PressSeconds, ActionKind.Reset, plan.Name)],
        };
        World world = new(scenario, new ChipModel(CostTable.Default, referenceMillivolts));
        world.Run();
        return world.Boards[0].Chip.Drive.GetValueOrDefault(StoredCalibration.FirstPath);
    }
}
