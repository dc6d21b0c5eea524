using Wayside.Bench.Live;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Exchange.Mqtt;

/// <summary>What one of JMRI's topics says.</summary>
/// <param name="Path">The topic without its channel.</param>
/// <param name="Safest">What it says when nothing is known.</param>
public sealed record Reading(string Path, string Payload, string Safest)
{
    private const string Active = "ACTIVE";
    private const string Unknown = "UNKNOWN";

    // JMRI's single searchlight has these three aspects, and throws on any other.
    private const string Stop = "Stop; Lit; Unheld";
    private const string Approach = "Approach; Lit; Unheld";
    private const string Clear = "Clear; Lit; Unheld";

    public bool IsSafest => Payload == Safest;

    public Reading Withdrawn => this with { Payload = Safest };

    public static Reading Sensor(string address, bool active) => new($"track/sensor/{address}", active ? Active : "INACTIVE", Active);

    public static IEnumerable<Reading> Of(LineView line)
    {
        HashSet<string?> alarmed = [.. line.Sections.Where(view => view.Level?.Alarm == true).Select(view => view.Board)];
        return
        [
            .. line.Sections.Select(view => Sensor(Addresses.Of(view.Section), view.Occupancy != Occupancy.Clear)),
            .. line.Sections.Where(view => view.HasCabSignal).Select(view => Mast(view, line.Layout.Line.Cab.Speeds.Count)),
            .. line.Boards.Select(board => Sensor(Addresses.Fault(board.Name), !board.Alive || board.Condition is not ("normal" or "held-by-host"))),
            .. line.Boards.Select(board => Sensor(Addresses.Alarm(board.Name), !board.Alive || alarmed.Contains(board.Name))),
            .. line.Signals.Select(Mast),
            .. line.Points.Select(Turnout),
            .. line.Points.Select(view => Sensor(Addresses.Locked(view.Points), !view.Free)),
            .. line.TwoWays.Select(view => Sensor(Addresses.NotUp(view.Stretch), view.Way != Way.Up)),
            .. line.TwoWays.Select(view => Sensor(Addresses.NotDown(view.Stretch), view.Way != Way.Down)),
        ];
    }

    private static Reading Mast(SectionView view, int topStep) => new(
        $"track/signalmast/{Addresses.Of(view.Section)}",
        view.Step == topStep ? Clear : view.Step > 0 && view.Step < topStep ? Approach : Stop,
        Stop);

    private static Reading Mast(SignalView view) => new(
        $"track/signalmast/{Addresses.Of(view.Signal)}",
        view.Aspect == Aspect.Proceed ? Clear : view.Aspect == Aspect.Caution ? Approach : Stop,
        Stop);

    private static Reading Turnout(PointsView view) => new(
        $"track/turnout/{Addresses.Of(view.Points)}",
        view.Lie == PointsLie.Normal ? "CLOSED" : view.Lie == PointsLie.Reverse ? "THROWN" : Unknown,
        Unknown);
}
