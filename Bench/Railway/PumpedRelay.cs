using Wayside.Bench.Railway.Outputs;

namespace Wayside.Bench.Railway;

/// <summary>
/// A relay behind a charge pump. Each edge of the drive pin fills a reservoir that lasts <see cref="Hold"/>. The relay
/// picks up only once the reservoir has stayed full for <see cref="PickUp"/>, which a glitch at boot cannot do.
/// </summary>
public sealed class PumpedRelay : ISwitch
{
    public const long Hold = 30 * Time.Millisecond;
    public const long PickUp = 70 * Time.Millisecond;
    public const long Drop = 5 * Time.Millisecond;

    private long _lastEdge = -Time.Second;
    private long _upFrom = Time.Never;
    private long _fallingUntil;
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
        bool energised = at >= _upFrom && _upFrom <= _lastEdge + Hold && at < _lastEdge + Hold + Drop;
        bool up = !Dead && (energised || at < _fallingUntil);
        _welded |= up && _weldPending;
        return up || _welded;
    }
}
