using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>A few seconds in which one board does everything that it is there for.</summary>
internal static class Workload
{
    public const double SettledSeconds = 2.8;
    public const double Seconds = 8;

    public static Scenario For(Layout layout, BoardPlan plan)
    {
        Line line = layout.Line;
        double entry = plan.Detection?.Extent.From ?? plan.Part<CabTransmitterPlan>()?.Extent.From ?? FirstSignalled(layout, plan);
        string? vehicle = plan.Firmware == FirmwareKind.OnBoard ? plan.Name
            : plan.Detection is LineEndPlan ? layout.Boards.FirstOrDefault(board => board.Part<LinePositionPlan>()?.Vehicle is not null)?.Name
            : null;

        // A vehicle, or a cab transmitter, has its full work only with the boards around the start of its run.
        Stretch around = new(entry, line.Sections.SkipWhile(section => section.Stretch.To <= entry).Take(2).LastOrDefault()?.Stretch.To ?? entry);
        BoardPlan[] boards = [.. layout.Boards.Where(board => board.Name == plan.Name || board.Name == vehicle || (plan.Detection is null && Serves(board, around))).Select(board => WithDirectReset(board.Unsupervised()))];
        TrainPlan train = new("train", line.LongestTrain, entry - (0.6 * line.Speed), [new Move(entry + (line.Speed * Seconds), line.Speed)])
        {
            StartSeconds = plan.Firmware == FirmwareKind.OnBoard ? SettledSeconds - 0.4 : SettledSeconds,
            Acceleration = 10 * line.Speed,
            Board = vehicle,
        };
        return new Scenario(layout with { Boards = boards }, Seconds)
        {
            Trains = [train],
            Actions = [.. boards.Where(board => board.Pins.InputIndex(PinNames.Reset) >= 0).Select(board => new OperatorAction(1.9, ActionKind.Reset, board.Name))],
        };
    }

    private static double FirstSignalled(Layout layout, BoardPlan plan) =>
        plan.Part<LinePositionPlan>() is { } position ? position.Rules.Design.Extent.From
        : plan.Part<CabReceiverPlan>() is null ? 0 : layout.Boards.Min(board => board.Part<CabTransmitterPlan>()?.Extent.From) ?? 0;

    private static bool Serves(BoardPlan board, Stretch stretch) =>
        board.Detection?.Extent.Overlaps(stretch) == true || board.Part<CabTransmitterPlan>()?.Extent.Overlaps(stretch) == true;

    // A sweep would take longer than the measurement, and until it ends no relay is driven.
    private static BoardPlan WithDirectReset(BoardPlan plan) => plan.WithSettings(settings => settings.Block?.DirectReset = true);
}
