using Wayside.Bench.Railway.Electrics;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Railway.Detectors;

/// <summary>A current transformer or a contact that any vehicle of a train works.</summary>
public sealed class PresenceDetector(Stretch stretch) : Detector(stretch)
{
    public PresenceDetector(TrackSpan span)
        : this(span.Stretch) => Span = span;

    public override BandPass Filter { get; } = new(8_000, 0.3, 1);

    /// <summary>For a transformer, the source of the current that it senses.</summary>
    public Booster? Supply { get; init; }

    /// <summary>Whether a transformer's test signal is a current from the same supply.</summary>
    public bool IsTestedFromTrack { get; set; }

    protected override bool GetsStandingSignal => !IsTestedFromTrack || Supply?.On != false;

    protected override double LevelFrom(Train train) => Supply?.On != false && Span.IsUnder(train) ? 1 : 0;
}
