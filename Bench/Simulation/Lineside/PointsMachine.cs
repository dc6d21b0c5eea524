using Wayside.Bench.Railway;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Lineside;

/// <summary>
/// The blades of one set of points, with the owner's motor. Each contact is closed only at its end of the travel.
/// The lock is in the wire that carries the order, so a stroke that has begun is finished.
/// </summary>
public sealed class PointsMachine(double motorSeconds)
{
    private const double HandSeconds = 0.1;

    // How far short of home jammed blades stop, as a share of their travel.
    private const double JamGap = 0.1;

    // From 0, normal, to 1, reverse.
    private double _blades;
    private double _target;
    private double _ordered;

    /// <summary>Raised by each order, so that points at rest need no attention.</summary>
    internal event Action? Ordered;

    /// <summary>What the contacts say.</summary>
    public PointsLie Lie => _blades == 0 ? PointsLie.Normal : _blades == 1 ? PointsLie.Reverse : PointsLie.Unknown;

    /// <summary>The way that a train goes, even while the blades are not home.</summary>
    public PointsLie Leads => _blades > 0.5 ? PointsLie.Reverse : PointsLie.Normal;

    /// <summary>Where they were last told to go.</summary>
    public PointsLie Wanted { get; private set; } = PointsLie.Normal;

    /// <summary>Whether the last order was carried out by hand, which no lock can stop.</summary>
    public bool ByHand { get; private set; }

    /// <summary>Whether the blades moved in this tick.</summary>
    public bool Moving { get; private set; }

    /// <summary>Whether something keeps the blades from going home, once they have left it.</summary>
    internal bool Jammed { get; set; }

    internal long MovedByHandAt { get; private set; } = long.MinValue;

    internal bool IsAtRest => _blades == _ordered && !Moving;

    public void Throw(PointsLie to, bool byHand)
    {
        Wanted = to;
        ByHand = byHand;
        _ordered = to == PointsLie.Normal ? 0 : to == PointsLie.Reverse ? 1 : 0.5;
        Ordered?.Invoke();
    }

    /// <param name="free">Whether the output that frees the points is closed.</param>
    internal void Tick(long now, bool free)
    {
        _target = ByHand || free ? _ordered : _target;
        bool obstructed = Jammed && _target is 0 or 1 && Math.Abs(_target - _blades) <= JamGap;
        Moving = _blades != _target && !obstructed;
        if (Moving)
        {
            double step = Time.ToSeconds(World.Tick) / (ByHand ? HandSeconds : motorSeconds);
            _blades = Math.Clamp(_target, _blades - step, _blades + step);
            MovedByHandAt = ByHand ? now : MovedByHandAt;
        }
    }
}
