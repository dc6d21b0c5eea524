using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

/// <summary>A layout as its boards' consoles describe it.</summary>
public sealed class LineWatch
{
    private readonly Layout _layout;
    private readonly BoardWatch?[] _detectors;
    private readonly BoardWatch?[] _senders;

    public LineWatch(Layout layout)
    {
        _layout = layout;
        Boards = layout.Boards.ToDictionary(plan => plan.Name, plan => new BoardWatch(plan));
        _detectors = new BoardWatch?[layout.Line.Sections.Count];
        _senders = new BoardWatch?[_detectors.Length];
        foreach (BoardWatch board in Boards.Values)
        {
            board.Plan.Sections.ToList().ForEach(section => _detectors[section.Index] = board);
            board.Plan.Part<CabTransmitterPlan>()?.Circuits.ToList().ForEach(circuit => _senders[circuit.Index] = board);
        }
    }

    public IReadOnlyDictionary<string, BoardWatch> Boards { get; }

    public LineView View(double now) => new(
        _layout,
        now,
        [.. _layout.Line.Sections.Select(section => View(now, section))],
        [.. Boards.Values.Where(board => board.Plan.Firmware == FirmwareKind.Wayside).Select(board => board.View(now))],
        [.. Boards.Values.SelectMany(board => board.Vehicles(now)).Select(vehicle => new VehicleView(NameOf(vehicle.Number)) { Reported = vehicle.Metres }), .. Boards.Values.SelectMany(board => OnBoard(now, board))])
    {
        Signals = SignalViews(now),
        Points = PointsViews(now),
        TwoWays = TwoWayViews(now),
    };

    // A vehicle's board that is itself wired to the monitor, as on the bench.
    private static IEnumerable<VehicleView> OnBoard(double now, BoardWatch board) =>
        board.Latest("position", now, BoardWatch.SilenceSeconds)?["metres"] is double metres && board.Plan.Part<LinePositionPlan>() is { Vehicle: null } plan
            ? [new VehicleView(board.Plan.Name) { Reported = plan.Rules.Span.PositionAt(metres) }]
            : [];

    private SignalView[] SignalViews(double now)
    {
        Dictionary<Signal, SignalView> views =
            Boards.Values.SelectMany(board => board.Lineside.Signals(now, board.IsAlive(now))).ToDictionary(view => view.Signal);
        return [.. _layout.Line.Plan.Signals.Select(views.GetValueOrDefault).OfType<SignalView>()];
    }

    private PointsView[] PointsViews(double now)
    {
        ILookup<Points, PointsView> views =
            Boards.Values.SelectMany(board => board.Lineside.Points(now, board.IsAlive(now))).ToLookup(view => view.Points);
        return [.. _layout.Line.Plan.Points.Select(points => views[points].FirstOrDefault() ?? new PointsView(points, null, PointsLie.Unknown, false))];
    }

    private TwoWayView[] TwoWayViews(double now)
    {
        Dictionary<TwoWay, TwoWayView> views =
            Boards.Values.SelectMany(board => board.Lineside.TwoWays(now, board.IsAlive(now))).ToDictionary(view => view.Stretch);
        return [.. _layout.Line.Plan.TwoWays.Select(views.GetValueOrDefault).OfType<TwoWayView>()];
    }

    private string NameOf(int vehicle) => _layout.Boards.FirstOrDefault(board => board.Part<LinePositionPlan>()?.Vehicle == vehicle)?.Name ?? $"vehicle {vehicle}";

    private SectionView View(double now, Section section)
    {
        SectionView view = _detectors[section.Index]?.View(now, section) ?? new SectionView(section, null, Occupancy.Unknown, "not-detected");
        return _senders[section.Index] is { } sender ? view with { HasCabSignal = true, Step = sender.StepOf(now, section) } : view;
    }
}
