using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.VirtualBoard;
using Wayside.Bench.VirtualBoard.Peripherals;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Simulation;

/// <summary>Has a board calibrate itself on empty, dry track, as its owner would have, and keeps the file that it stores.</summary>
public static class Commissioning
{
    private const double PressSeconds = 0.3;

    // A board with signals or mixed sections has more to set up, and would take an early press for a stuck button.
    private const double LatePressSeconds = 0.8;
    private const double StartSeconds = 1.5;
    private const double RestSeconds = 0.5;
    private const double CircuitsSeconds = 2.2;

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
        double press = plan.Settings is { Register: null, Occupancy: null, Interlocking: null } ? PressSeconds : LatePressSeconds;
        double seconds = system is TapPlan ? 5 + ((system.Extent.Length + line.LongestTrain) / speed) : press + CircuitsSeconds;
        Scenario scenario = new(layout with { Boards = [plan] }, seconds)
        {
            Calibrated = false,
            Trains = system is not TapPlan taps ? [] : [line.Plan.IsPlainLine ? RunningThrough(taps, line, speed) : Wagon(taps, speed)],
            Actions = [new OperatorAction(press, ActionKind.Reset, plan.Name)],
        };
        World world = new(scenario, new ChipModel(CostTable.Default, referenceMillivolts));
        if (world.Trains is [var wagon] && !line.Plan.IsPlainLine)
        {
            world.Ticked += _ => LiftOffAtEnd(wagon, world);
        }

        world.Run();
        return world.Boards[0].Chip.Drive.GetValueOrDefault(StoredCalibration.FirstPath);
    }

    private static TrainPlan RunningThrough(TapPlan taps, Line line, double speed) =>
        Pushed(line.LongestTrain, taps.Extent.From, new Move(taps.Extent.To + line.LongestTrain + speed, speed));

    // On a plan either end may be a buffer stop, so a wagon is put on in the first zone and taken off in the last.
    private static TrainPlan Wagon(TapPlan taps, double speed)
    {
        Stretch block = taps.Extent;
        double length = taps.ZoneLength / 4;
        return Pushed(length, block.From + (2 * length), new Move(block.To - length, speed, RestSeconds) { StartSeconds = StartSeconds + RestSeconds });
    }

    // An uncalibrated board keeps its signals at stop.
    private static TrainPlan Pushed(double length, double front, Move move) =>
        new("calibration", length, front, [move]) { StartSeconds = StartSeconds, Acceleration = move.Speed, Pushed = true };

    private static void LiftOffAtEnd(Train wagon, World world)
    {
        if (wagon.State == TrainState.Arrived)
        {
            wagon.LiftOff();
            world.ReportChange(wagon);
        }
    }
}
