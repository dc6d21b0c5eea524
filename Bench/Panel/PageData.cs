using System.Text.Json;
using System.Text.Json.Serialization;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Live;
using Wayside.Bench.Panel.Drawing;
using Wayside.Signalling.TrackCircuits;

namespace Wayside.Bench.Panel;

/// <summary>The JSON that the page's scripts read.</summary>
internal static class PageData
{
    // The default encoder escapes "<", which is what keeps a user's name from ending the script element that holds it.
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static string Json(object value) => JsonSerializer.Serialize(value, Options);

    /// <summary>What does not change while the railway runs.</summary>
    public static object Plan(IEnumerable<Layout> layouts, bool controls) => new
    {
        controls,
        Thresholds = new
        {
            Drop = PerCent(TrackCircuit.DropLevel),
            PickUp = PerCent(TrackCircuit.PickUpLevel),
            Highest = PerCent(TrackCircuit.HighestLevel),
            Quiet = PerCent(TrackCircuit.QuietLevel),
        },
        Lines = layouts.Select(LineOf),
    };

    public static object Frame(LineView view) => new
    {
        Seconds = Round(view.Seconds),
        Sections = view.Sections.Select(section => new
        {
            State = section.Occupancy,
            Reason = section.Reason.Length == 0 ? null : section.Reason,
            section.Hold,
            Circuit = section.Level,
            section.Zone,
            Cab = OnlyIf(section.HasCabSignal),
            section.Step,
            Cut = OnlyIf(section.WireCut),
        }),
        view.Boards,
        Vehicles = view.Vehicles.Select(vehicle => VehicleOf(vehicle, view.Layout.Line)),

        // A silent board says nothing of its signals, but a simulation can look at their lamps.
        Signals = view.Signals.Select(signal => new { Aspect = signal.Aspect ?? signal.Lamps }),
        Points = view.Points.Select(points => new { points.Lie, points.Free, Unread = OnlyIf(points.Board is null), points.Wanted }),
        TwoWays = view.TwoWays.Select(twoWay => new { twoWay.Way, twoWay.Wanted }),
    };

    private static object LineOf(Layout layout)
    {
        TrackPlan plan = layout.Line.Plan;
        HashSet<Section> withLevels = [.. layout.Boards.SelectMany(board => board.Part<TrackCircuitPlan>()?.Sections ?? [])];
        return new
        {
            layout.Name,
            layout.Line.Speed,
            Sections = plan.Sections.Select(section =>
                new { section.Name, section.Stretch.From, section.Stretch.To, HasLevel = withLevels.Contains(section) }),
            Signals = plan.Signals.Select(signal => new
            {
                signal.Name,
                Section = signal.Berth.Index,
                signal.Facing,
                signal.Aspects,
                StopShare = Round(signal.StopLength / signal.Berth.Stretch.Length),
            }),
            Points = plan.Points.Select(points => new { points.Name, Section = points.Section.Index, points.Facing }),
            TwoWays = plan.TwoWays.Select(twoWay => new { twoWay.Name, Sections = twoWay.Sections.Select(section => section.Index) }),
            Sheets = plan.IsPlainLine ? null : Sheet.AllOf(layout),
        };
    }

    private static object VehicleOf(VehicleView vehicle, Line line) => new
    {
        vehicle.Name,
        From = Round(vehicle.Truth?.From),
        To = Round(vehicle.Truth?.To),
        Speed = Round(vehicle.Truth?.Speed),
        Reported = Round(vehicle.Reported),
        vehicle.Aspect,
        vehicle.Facing,
        Places = vehicle.Places.Count == 0 ? null : vehicle.Places.Select(PlaceOf),
        ReportedPlace = !line.Plan.IsPlainLine && vehicle.Reported is { } metres && line.SectionAt(metres) is { } section
            ? PlaceOf(TrainPlace.Of(section, metres, metres))
            : null,
    };

    private static object PlaceOf(TrainPlace place) =>
        new { Section = place.Section.Index, From = Round(place.From), To = Round(place.To), place.Leg };

    private static double PerCent(int level) => Math.Round(100.0 * level / TrackCircuit.Target);

    private static double? Round(double? value) => value is { } known ? Math.Round(known, 3) : null;

    private static bool? OnlyIf(bool value) => value ? true : null;
}
