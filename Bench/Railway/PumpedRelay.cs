using Wayside.Bench.Railway.Outputs;

namespace Wayside.Bench.Railway;

/// <summary>
/// A relay behind hardware/relay-drive. Each edge of the drive pin restarts timers that last <see cref="Hold"/>. The relay
/// picks up only once they have run for <see cref="PickUp"/> without a break, which a glitch at boot cannot do.
/// Each time is beyond the circuit's worst corner, as RelayDriveTests shows.
/// </summary>
public sealed class PumpedRelay : ISwitch
{
    /// <summary>The gap between two edges that the quickest timer still bridges.</summary>
    public const long Hold = 30 * Time.Millisecond;

    /// <summary>The soonest that the front contacts close. The slowest parts take 40 ms more, which only delays a clear.</summary>
    public const long PickUp = 70 * Time.Millisecond;

    /// <summary>
    /// From the end of <see cref="Hold"/> until the front contacts open: 5 ms for the slowest timer and for the coil's
    /// current to die with one part failed, and the data sheet's 8 ms.
    /// </summary>
    public const long Drop = 13 * Time.Millisecond;

    /// <summary>From then until the back contacts close, at the end of the relay's release time of 20 ms.</summary>
    public const long Transit = 12 * Time.Millisecond;

    private long _lastEdge = -Time.Second;
    private long _upFrom = Time.Never;
    private long _fallingUntil = -Time.Second;
    private bool _welded;
    private bool _weldPending;

    /// <summary>An open coil: it drops and stays down.</summary>
    public bool Dead { get; set; }

    /// <summary>The longest time between two edges, since it was last set to zero.</summary>
    public long LongestGap { get; set; }

    public long Edges { get; private set; }

    /// <summary>The front contact welds the next time that it is closed.</summary>
    public void Weld(bool welded)
    {
        _weldPending = welded;
        _welded &= welded;
    }

    public void Edge(long at)
    {
        if (Edges++ > 0)
        {
            LongestGap = Math.Max(LongestGap, at - _lastEdge);
        }

        if (at - _lastEdge > Hold)
        {
            _fallingUntil = _upFrom <= _lastEdge + Hold ? _lastEdge + Hold + Drop : _fallingUntil;
            _upFrom = at + PickUp;
        }

        _lastEdge = at;
    }

    /// <summary>Whether the front contact is closed. The contacts are force-guided, so the back contact is then open.</summary>
    public bool IsUp(long at)
    {
        bool up = IsHeld(at, 0);
        _welded |= up && _weldPending;
        return up || _welded;
    }

    /// <summary>Whether the back contact is closed. Neither contact is while the armature falls.</summary>
    public bool IsDown(long at) => !IsUp(at) && !IsHeld(at, Transit);

    private bool IsHeld(long at, long lag)
    {
        bool energised = at >= _upFrom && _upFrom <= _lastEdge + Hold && at < _lastEdge + Hold + Drop + lag;
        return !Dead && (energised || at < _fallingUntil + lag);
    }
}
