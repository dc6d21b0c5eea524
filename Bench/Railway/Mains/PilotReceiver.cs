namespace Wayside.Bench.Railway.Mains;

/// <summary>
/// The filters, comparator and mute of hardware/pilot-receiver, worked out step by step from the pick-up's voltage. A locked
/// board watches few crossings and the filters forget within a millisecond, so only the times that are asked about are worked
/// out. In between, the comparator is taken to have followed the mains: call <see cref="WorkUntil"/> each millisecond if it may not.
/// </summary>
/// <param name="loopVolts">The pick-up's swing about its bias, as it would be with no low-pass filter in the pick-up.</param>
/// <param name="filteredVolts">More of the swing, which has been through that filter already.</param>
public sealed class PilotReceiver(Func<long, double> loopVolts, Func<long, double> filteredVolts) : IDigitalSource
{
    /// <summary>The pilot against the chips: 20 turns on 12 V through 82 Ω, against 10 turns on 5 V through 61 Ω.</summary>
    public const double PilotPerChip = 20 * 12 / 82.0 / (10 * 5 / 61.0);

    // Half of 3.3 V, through 1 MΩ into 10 kΩ.
    private const double ThresholdVolts = 1.65 * 10 / 1_010;

    // Each rising edge pumps 47 nF, charged to 3.3 V less two diodes, into 2.2 µF. Above a share of 3.3 V that mutes the output.
    private const double PumpShare = 47 / 2_247.0;
    private const double PumpVolts = 2.6;
    private const double MuteVolts = 3.3 * 10 / 72;
    private const double MainsRateVolts = 0.28;

    private const long Step = 20 * Time.Microsecond;
    private const long Settling = Time.Millisecond;

    // A board in a long step asks about a time that is ahead of the railway's, and that must not count as a gap.
    private const long ShortestSkip = 50 * Time.Millisecond;

    // Longer than any half-cycle.
    private const long LookAhead = 11 * Time.Millisecond;
    private const int RememberedEdges = 512;

    // The pick-up's 330 kΩ and 220 pF with its coil's 10 µs, and the two poles of the receiver's ladder.
    private static readonly double PickUpShare = ShareOf(83e-6);
    private static readonly double FirstShare = ShareOf(106e-6);
    private static readonly double SecondShare = ShareOf(48e-6);
    private static readonly double LeakShare = ShareOf(47e3 * 2.2e-6);

    private readonly List<long> _edges = [];
    private long _workedUntil = long.MinValue;
    private double _pickUp;
    private double _first;
    private double _second;
    private double _rate;
    private bool _square;
    private bool _high;

    /// <summary>The railway's time. It looks for edges only a half-cycle beyond this, or beyond the time that it is asked about.</summary>
    public long Now { get; set; }

    /// <summary>Whether it found no edge when last asked. It must then be asked again as time goes on.</summary>
    public bool IsSilent { get; private set; }

    public void WorkUntil(long at)
    {
        SkipTo(at);
        while (_workedUntil < at)
        {
            Advance();
        }
    }

    public bool LevelAt(long at)
    {
        WorkUntil(at);
        return _high != ((_edges.Count - IndexAfter(at)) % 2 != 0);
    }

    public long NextEdge(long after)
    {
        SkipTo(after);
        long horizon = Math.Max(after, Now) + LookAhead;
        while (!HasEdgeAfter(after) && _workedUntil < horizon)
        {
            Advance();
        }

        IsSilent = !HasEdgeAfter(after);
        return IsSilent ? Time.Never : _edges[IndexAfter(after)];
    }

    private static double ShareOf(double seconds) => 1 - Math.Exp(-Time.ToSeconds(Step) / seconds);

    private bool HasEdgeAfter(long after) => _edges.Count > 0 && _edges[^1] > after;

    private int IndexAfter(long after) => _edges.BinarySearch(after) is var found && found < 0 ? ~found : found + 1;

    private void SkipTo(long at)
    {
        if (at - ShortestSkip > _workedUntil)
        {
            _workedUntil = Math.Max(0, at - Settling);
            _pickUp = loopVolts(_workedUntil);
            _first = _pickUp;
            _second = _pickUp;
            _rate = MainsRateVolts;
            _edges.Clear();
        }
        else if (_edges.Count > 2 * RememberedEdges)
        {
            _edges.RemoveRange(0, RememberedEdges);
        }
    }

    // Each pole is given the mean of its input over the step.
    private void Advance()
    {
        long middle = _workedUntil + (Step / 2);
        double pickUp = _pickUp + (PickUpShare * (loopVolts(middle) - _pickUp));
        double first = _first + (FirstShare * (((_pickUp + pickUp) / 2) + filteredVolts(middle) - _first));
        double second = _second + (SecondShare * (((_first + first) / 2) - _second));

        Compare(second);
        _pickUp = pickUp;
        _first = first;
        _second = second;
        _workedUntil += Step;
    }

    // The comparator inverts.
    private void Compare(double second)
    {
        double threshold = _square ? ThresholdVolts : -ThresholdVolts;
        double shareOfStep = 1;
        _rate -= LeakShare * _rate;
        if (_square ? second > threshold : second < threshold)
        {
            shareOfStep = second == _second ? 1 : Math.Clamp((threshold - _second) / (second - _second), 0, 1);
            _square = !_square;
            _rate += _square ? PumpShare * (PumpVolts - _rate) : 0;
        }

        if (_high != (_square && _rate < MuteVolts))
        {
            _edges.Add(_workedUntil + 1 + (long)(shareOfStep * (Step - 1)));
            _high = !_high;
        }
    }
}
