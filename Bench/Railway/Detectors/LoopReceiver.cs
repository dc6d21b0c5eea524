using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Railway.Detectors;

/// <summary>An upright loop under the track with a tuned receiver. It hears the antennas at the two ends of a train.</summary>
public sealed class LoopReceiver(Stretch stretch, BandPass filter) : Detector(stretch)
{
    /// <summary>A signal well inside a loop overdrives the limiter by this much.</summary>
    public const double FullSignal = 1.3;

    /// <summary>What 3 A of DCC in the rails leaves of itself, at most, in a loop that is 1 mm off the track's centre line.</summary>
    public const double TractionResidue = 0.1;

    private const double FringeMetres = 0.02;

    public LoopReceiver(TrackSpan span, BandPass filter)
        : this(span.Stretch, filter) => Span = span;

    /// <summary>Passes both the check-in carrier and the head signal.</summary>
    public static BandPass CheckInFilter { get; } = new(22_000, 2.5, 2);

    public static BandPass HeadFilter { get; } = new(24_000, 5, 2);

    public static BandPass TailFilter { get; } = new(40_000, 5, 2);

    public override BandPass Filter => filter;

    public double Coupling(double position) => Stretch.Coupling(Span.Along(position), FringeMetres);

    protected override double LevelFrom(Train train)
    {
        TrainAntennas antennas = train.Antennas;
        (bool frontFailed, bool rearFailed) = train.RearLeads ? (antennas.TailFailed, antennas.HeadFailed) : (antennas.HeadFailed, antennas.TailFailed);
        double front = antennas.FrontFitted && !frontFailed ? LevelFrom(train.Front, antennas.FrontHertz) : 0;
        double rear = antennas.RearFitted && !rearFailed ? LevelFrom(train.Rear, antennas.RearHertz) : 0;

        // A scenario's recording of the track signal takes the place of the residue. Beside a stronger signal it only beats.
        bool drawsCurrentHere = Leak is null && Span.IsUnder(train);
        return Math.Max(front + rear, drawsCurrentHere ? TractionResidue : 0);
    }

    private double LevelFrom(double position, double hertz)
    {
        double coupling = Coupling(position);
        return coupling == 0 ? 0 : FullSignal * coupling * filter.Gain(hertz);
    }
}
