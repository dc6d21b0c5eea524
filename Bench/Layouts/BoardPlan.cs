using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts;

public enum FirmwareKind
{
    Wayside,
    OnBoard,
}

/// <summary>Everything derived for one board. The firmware's configuration and the bench's wiring both come from it.</summary>
public sealed record BoardPlan(string Name, SourceLine Source, FirmwareKind Firmware, IReadOnlyList<SystemPlan> Systems)
{
    public const string CheckRelay = "check";

    public required PinTable Pins { get; init; }

    /// <summary>The names of the relays, in the firmware's order.</summary>
    public required IReadOnlyList<string> Relays { get; init; }

    public required BoardSettings Settings { get; init; }

    /// <summary>Where everything is on the kit, or null for a board that is wired by hand.</summary>
    public KitPlan? Kit { get; init; }

    public string FirmwareName => Firmware == FirmwareKind.OnBoard ? "OnBoard.Firmware" : "Wayside.Firmware";

    /// <summary>The first of its <see cref="Detections"/>.</summary>
    public DetectionPlan? Detection => Part<DetectionPlan>();

    /// <summary>One system, or proved occupancy, or both in that order.</summary>
    public IEnumerable<DetectionPlan> Detections => Systems.OfType<DetectionPlan>();

    /// <summary>The relays that have a charge pump each. The others are solid-state outputs.</summary>
    public IEnumerable<string> PumpedRelays => Relays.Take(Settings.RelayPins.Length);

    /// <summary>The longest that a section may show clear after a train has entered.</summary>
    public long ReactionTime =>
        Detections.Select(detection => detection.ReactionTime(Settings.CycleMicroseconds * Railway.Time.Microsecond)).Append(0).Max();

    public bool HearsMains => Pins.Has(PinNames.Mains) || Pins.AudioInputs.Count > 0;

    public IReadOnlyList<Section> Sections { get; } = [.. Systems.OfType<DetectionPlan>().SelectMany(detection => detection.Sections)];

    /// <summary>The relays that do not stand for a section.</summary>
    public IEnumerable<string> OtherRelays => Relays.Except(Sections.Select(section => section.Name));

    public T? Part<T>()
        where T : SystemPlan => Systems.OfType<T>().FirstOrDefault();

    /// <summary>The same board, with a change made to a copy of its settings.</summary>
    public BoardPlan WithSettings(Action<BoardSettings> change)
    {
        BoardSettings settings = new();
        BoardSettings.File().Decode(Configuration(), settings);
        change(settings);
        return this with { Settings = settings };
    }

    /// <summary>The same board for a run with no host, which it would otherwise wait for.</summary>
    public BoardPlan Unsupervised() => WithSettings(settings => settings.Host?.Supervised = false);

    public byte[] Configuration() => BoardSettings.File().Encode(Settings);
}
