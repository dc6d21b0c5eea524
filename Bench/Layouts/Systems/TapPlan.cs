using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Electrics;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.TapPosition;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>[board.tap_position]</summary>
public sealed record TapPlan(SourceLine Source, IReadOnlyList<Section> Sections, TrackKind TrackKind, int Taps, double SeriesOhms) : ShuntPlan(Source, Sections, TrackKind)
{
    public const string CarrierPin = "tap_carrier";
    public const string KeyPin = "tap_key";
    public const string SumInput = "tap_sum";
    public const string ZoneRelay = "zone";

    // The calibration needs this long in each zone, on the slowest cycle.
    private const double ZoneSeconds = 0.25;

    private static readonly double[] UsualResistors = [1, 2.2, 4.7, 10, 22, 47, 100, 220, 470, 1000];

    public int? RelayZone { get; init; }

    /// <summary>The wettest ballast that it must work in, in ohm metres.</summary>
    public double WettestBallast { get; init; }

    public double PoorestShunt { get; init; }

    public int Zones => Taps - 1;

    public double ZoneLength => Extent.Length / Zones;

    public override string Summary => $"position from {Taps} taps";

    public override IEnumerable<string> Relays => RelayZone is null ? base.Relays : base.Relays.Append(ZoneRelay);

    /// <summary>What the receiver's gain is set to: ADC counts for each volt of the sum, with one volt at the source.</summary>
    public double CountsPerVolt => TapCalibration.NominalClear / Sum(EmptyZones());

    /// <summary>Volts at the ADC for each volt of the sum, once the receiver is set for 1.6 V with the block empty.</summary>
    public double ReceiverGain => 1.6 / Sum(EmptyZones());

    private IReadOnlyList<Direction> BufferStops { get; init; } = [];

    public static TapPlan Read(TomlSection table, Line line)
    {
        table.Allow("section", "taps", "series", "track", "relay_zone", "release", "wettest_ballast", "poorest_shunt");
        Section section = line.Section(table.Text("section"), table.SourceOf("section"));
        RefusePoints(table, "section", [section], line, "a tap ladder");
        int taps = table.Integer("taps", 2, TapSettings.MostTaps);
        TapPlan plan = new(table.Source, [section], table.OptionalChoice<TrackKind>("track") ?? TrackKind.Bench, taps, table.OptionalNumber("series", 0, 100_000) ?? 0);
        plan = plan with
        {
            RelayZone = table.OptionalInteger("relay_zone", 1, taps - 1),
            ReleaseSeconds = table.OptionalNumber("release", 0.1, 10) ?? SafeReleaseSeconds,
            WettestBallast = table.OptionalNumber("wettest_ballast", 1, 1e12) ?? plan.Track.BallastOhmMetres / 3,
            PoorestShunt = table.OptionalNumber("poorest_shunt", 0.001, 1e6) ?? 2 * plan.Track.ShuntOhms,
            BufferStops = [.. Directions.Both.Where(end => line.Plan.EndOf(section, end) == TrackEnd.Buffer)],
        };
        if (plan.ZoneLength < line.Speed * ZoneSeconds)
        {
            throw table.Error("taps", $"at {line.Speed} m/s each zone must be at least {line.Speed * ZoneSeconds:0.###} m long. Use fewer taps, or lower speed in [line].");
        }

        return new TapSurvey(plan).Problem() is { } problem ? throw table.Error("series", $"{problem}. {plan.Cure()}") : plan;
    }

    public RailLength[] EmptyZones() => [.. Enumerable.Repeat(new RailLength(ZoneLength, 2), Zones)];

    public double Sum(RailLength[] zones) => Ladder.OfTaps(Track, zones, SeriesOhms).Solve(TapSettings.Hertz).Received[0];

    public override long ReactionTime(long cycle) => (4 * cycle) + (48 * Time.Millisecond);

    public override void Request(PinRequests requests)
    {
        requests.Pin(CarrierPin, PinUse.Output, "carrier, to the tap ladder's driver");
        requests.Pin(KeyPin, PinUse.Output, "keys that carrier");
        requests.Pin(SumInput, PinUse.Analogue, "envelope of the taps' sum");
    }

    public override void Configure(BoardSettings settings, PinTable pins)
    {
        base.Configure(settings, pins);
        settings.Taps = new TapSettings
        {
            CarrierPin = pins.Gpio(CarrierPin),
            KeyPin = pins.Gpio(KeyPin),
            SumPin = pins.Gpio(SumInput),
            Zones = Zones,
            ZoneMillimetres = Millimetres(ZoneLength),
            RelayZone = RelayZone ?? 0,
            ReleaseMicroseconds = (int)Math.Round(ReleaseSeconds * 1e6),
            ClosedAtStart = BufferStops.Contains(Direction.Down),
            ClosedAtEnd = BufferStops.Contains(Direction.Up),
        };
    }

    private string Cure() => UsualResistors.Where(ohms => new TapSurvey(this with { SeriesOhms = ohms }).Problem() is null).ToArray() is { Length: > 0 } good
        ? $"Put a series element at the start of each zone: series = {good[good.Length / 2]} (ohms) works."
        : "No series element suits this range. Use fewer taps, or raise wettest_ballast or lower poorest_shunt.";
}
