namespace Wayside.Bench.Railway.Mains;

/// <summary>
/// The filters and comparator of hardware/pilot-receiver, worked out step by step from the pick-up's voltage. A locked board
/// watches few crossings and the filters forget within a millisecond, so only the times that are asked about are worked out.
/// </summary>
/// <param name="loopVolts">The pick-up's swing about its bias, as it would be with no low-pass filter in the pick-up.</param>
/// <param name="filteredVolts">More of the swing, which has been through that filter already.</param>
public sealed class PilotReceiver(Func<long, double> loopVolts, Func<long, double> filteredVolts) : IDigitalSource
{
    /// <summary>The pilot against the chips: 20 turns on 12 V through 82 Ω, against 10 turns on 5 V through 61 Ω.</summary>
    public const double PilotPerChip = 20 * 12 / 82.0 / (10 * 5 / 61.0);

    /// <summary>Half of 3.3 V, through 1 MΩ into 10 kΩ.</summary>
    public const double ThresholdVolts = 1.65 * 10 / 1_010;

    private const long Step = 20 * Time.Microsecond;
    private const long Settling = Time.Millisecond;

    // Longer than any half-cycle.
    private const long LookAhead = 11 * Time.Millisecond;
    private const int RememberedEdges = 512;

    // The pick-up's 330 kΩ and 220 pF with its coil's 10 µs, and the two poles of the receiver's ladder.
    private static readonly double PickUpShare = ShareOf(83e-6);
    private static readonly double FirstShare = ShareOf(106e-6);
    private static readonly double SecondShare = ShareOf(48e-6);

    private readonly List<long> _edges = [];
    private long _workedUntil = long.MinValue;
    private double _pickUp;
    private double _first;
    private double _second;
    private bool _high;

    /// <summary>The railway's time. It looks for edges only a half-cycle beyond this, or beyond the time that it is asked about.</summary>
    public long Now { get; set; }

    /// <summary>Whether it found no edge when last asked. It must then be asked again as time goes on.</summary>
    public bool IsSilent { get; private set; }

    public bool LevelAt(long at)
    {
        SkipTo(at);
        while (_workedUntil < at)
        {
            Advance();
        }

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
        if (at - Settling > _workedUntil)
        {
            _workedUntil = Math.Max(0, at - Settling);
            _pickUp = loopVolts(_workedUntil);
            _first = _pickUp;
            _second = _pickUp;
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

        // The comparator inverts.
        double threshold = _high ? ThresholdVolts : -ThresholdVolts;
        if (_high ? second > threshold : second < threshold)
        {
            double share = second == _second ? 1 : Math.Clamp((threshold - _second) / (second - _second), 0, 1);
            _edges.Add(_workedUntil + 1 + (long)(share * (Step - 1)));
            _high = !_high;
        }

        _pickUp = pickUp;
        _first = first;
        _second = second;
        _workedUntil += Step;
    }
}
