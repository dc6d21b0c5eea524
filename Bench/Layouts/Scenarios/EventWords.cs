using Wayside.Bench.Files;
using Wayside.Bench.Railway.Trains;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;
using Wayside.Signalling.Supervision;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>The words that an event's state, reason, outcome or end can be. No event has two such fields.</summary>
public static class EventWords
{
    public static IReadOnlyDictionary<string, string[]> ByEvent { get; } = new Dictionary<string, string[]>
    {
        ["signal"] = Of<Aspect>(),
        ["points"] = Of<PointsLie>(),
        ["direction"] = Of<Way>(),
        ["block"] = Of<BlockState>(),
        ["disturbed"] = [.. Of<Disturbance>().Except(["none"])],
        ["held"] = Of<HoldReason>(),
        ["reset"] = Of<ResetOutcome>(),
        ["fault"] = Of<BoardFault>(),
        ["adc"] = Of<AdcOutcome>(),
        ["leading"] = Of<LeadingEnd>(),
        ["status"] = Of<CircuitState>(),
        ["calibration"] = ["needed", "started", "not-stored", "not-trusted", .. Of<CalibrationOutcome>().Except(["idle", "running"])],
        ["zone"] = ["clear", "occupied", "unknown"],
        ["loop"] = ["good", "lost", "out-of-tolerance"],
        ["line"] = ["awaiting-reset", "normal"],
        ["train"] = Of<TrainState>(),
    };

    private static string[] Of<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(value => Words.Kebab(value))];
}
