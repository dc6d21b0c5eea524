using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Kit;

/// <summary>Where a board's detectors, outputs and contacts are on the kit. Each list takes the kit's places in order.</summary>
/// <param name="Detectors">The inputs that have a current transformer.</param>
/// <param name="PlainOutputs">The outputs on the controller's terminals OUT 1 to 8.</param>
/// <param name="Signals">Two to an output board.</param>
/// <param name="Points">One set to an output board.</param>
/// <param name="Contacts">The inputs on the controller's terminals IN 1 to 4.</param>
public sealed record KitPlan(
    IReadOnlyList<string> Detectors,
    IReadOnlyList<string> PlainOutputs,
    IReadOnlyList<Signal> Signals,
    IReadOnlyList<Points> Points,
    IReadOnlyList<string> Contacts)
{
    public const int ChannelsPerDetector = 4;
    internal const int SignalsPerBoard = 2;

    public int DetectorBoards => (Detectors.Count + ChannelsPerDetector - 1) / ChannelsPerDetector;

    public int OutputBoards => Math.Max((Signals.Count + SignalsPerBoard - 1) / SignalsPerBoard, Points.Count);

    public IReadOnlyList<KitUnit> Units =>
    [
        KitUnit.Controller,
        .. Enumerable.Range(1, DetectorBoards).Select(number => new KitUnit(KitUnitKind.Detector, number)),
        .. Enumerable.Range(1, OutputBoards).Select(number => new KitUnit(KitUnitKind.Output, number)),
    ];

    /// <summary>A terminal of the channel that an input has: its FEED, RELAY or STOP.</summary>
    public KitTerminal DetectorTerminal(string input, string word)
    {
        (int board, int channel) = Math.DivRem(Detectors.ToList().IndexOf(input), ChannelsPerDetector);
        return new KitUnit(KitUnitKind.Detector, board + 1).Terminal($"{word} {channel + 1}");
    }

    /// <summary>A terminal of the half of an output board that a signal has, such as its RED.</summary>
    public KitTerminal SignalTerminal(Signal signal, string word)
    {
        (int board, char half) = PlaceOf(signal);
        return new KitUnit(KitUnitKind.Output, board).Terminal($"{char.ToUpperInvariant(half)} {word}");
    }

    public KitUnit UnitOf(Points points) => new(KitUnitKind.Output, Points.ToList().IndexOf(points) + 1);

    /// <summary>The kit's name for each of the layout's outputs.</summary>
    internal IEnumerable<(string Name, string Net)> OutputNets() =>
    [
        .. PlainOutputs.Select((output, index) => (output, $"out_{index + 1}")),
        .. from signal in Signals
           let place = PlaceOf(signal)
           select (Fact.Go(signal).Output, $"go_{place.Half}_{place.Board}"),
        .. from signal in Signals
           let place = PlaceOf(signal)
           where signal.Aspects == 3
           select (SignalsPlan.ProceedOutput(signal), $"proceed_{place.Half}_{place.Board}"),
        .. Points.Select(points => (SignalsPlan.FreeOutput(points), $"free_{UnitOf(points).Number}")),
    ];

    /// <summary>The kit's name for each of the layout's inputs that it calls something else.</summary>
    internal IEnumerable<(string Name, string Net)> InputNets() =>
    [
        .. Detectors.Select((input, index) => (input, $"detect_{index + 1}")),
        .. OutputNets().Select(output => (PinNames.ReadBack(output.Name), PinNames.ReadBack(output.Net))),
        .. Points.Select(points => (Fact.Lies(points, PointsLie.Normal).Input, $"normal_{UnitOf(points).Number}")),
        .. Points.Select(points => (Fact.Lies(points, PointsLie.Reverse).Input, $"reverse_{UnitOf(points).Number}")),
        .. Contacts.Select((input, index) => (input, $"contact_{index + 1}")),
    ];

    private (int Board, char Half) PlaceOf(Signal signal)
    {
        (int board, int half) = Math.DivRem(Signals.ToList().IndexOf(signal), SignalsPerBoard);
        return (board + 1, half == 0 ? 'a' : 'b');
    }
}
