using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Railway.Detectors;

/// <summary>Something beside the track that senses trains and gives a voltage, with the ways in which it can fail.</summary>
public abstract class Detector(Stretch stretch)
{
    private readonly EnvelopeDetector _envelope = new();
    private double _fromTrains;
    private double _standingSignal;
    private double _noise;

    public Stretch Stretch => stretch;

    /// <summary>The track that its stretch lies on.</summary>
    public TrackSpan Span { get; private protected init; } = new(stretch);

    /// <summary>An open loop or a failed amplifier: it rests whatever passes.</summary>
    public bool Dead { get; set; }

    public bool StuckOn { get; set; }

    /// <summary>While set, the source of broadband noise about as strong as a train's signal.</summary>
    public Random? Noise { get; set; }

    /// <summary>What it responds to.</summary>
    public abstract BandPass Filter { get; }

    /// <summary>The level that leaks in from the track's own signal in each millisecond, over and over.</summary>
    public float[]? Leak { get; set; }

    protected virtual bool GetsStandingSignal => true;

    public double VoltsAt(long at) => _envelope.VoltsAt(at);

    public void Sense(long at, IReadOnlyList<Train> trains)
    {
        _fromTrains = 0;
        for (int index = 0; index < trains.Count; index++)
        {
            Train train = trains[index];
            _fromTrains += train.DroppedOut ? 0 : LevelFrom(train);
        }

        _noise = Noise is null ? 0 : 1.6 * Noise.NextDouble();
        _noise += Leak?[at / Time.Millisecond % Leak.Length] ?? 0;
        Refresh(at);
    }

    /// <summary>Sets the level that comes from the wayside's own transmitter.</summary>
    public void SetStandingSignal(long at, double level)
    {
        _standingSignal = level;
        Refresh(at);
    }

    protected abstract double LevelFrom(Train train);

    private void Refresh(long at) => _envelope.SetLevel(at, StuckOn ? 1 : Dead ? 0 : _fromTrains + (GetsStandingSignal ? _standingSignal : 0) + _noise);
}
