using System.Text.Json;
using System.Text.Json.Serialization;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Live;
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
        Lines = layouts.Select(layout => new
        {
            layout.Name,
            layout.Line.Speed,
            Sections = layout.Line.Sections.Select(section => new { section.Name, section.Stretch.From, section.Stretch.To, HasLevel = layout.DetectorOf(section)?.Detection is TrackCircuitPlan }),
        }),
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
        Vehicles = view.Vehicles.Select(vehicle => new
        {
            vehicle.Name,
            From = Round(vehicle.Truth?.From),
            To = Round(vehicle.Truth?.To),
            Speed = Round(vehicle.Truth?.Speed),
            Reported = Round(vehicle.Reported),
            vehicle.Aspect,
        }),
    };

    private static double PerCent(int level) => Math.Round(100.0 * level / TrackCircuit.Target);

    private static double? Round(double? value) => value is { } known ? Math.Round(known, 3) : null;

    private static bool? OnlyIf(bool value) => value ? true : null;
}
