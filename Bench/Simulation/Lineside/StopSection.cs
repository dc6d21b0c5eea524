using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Lineside;

/// <summary>
/// The rails in front of a signal, which get the full supply only through its go output. Otherwise they get it through the
/// diodes that make DCC asymmetric, or not at all. A locomotive, which is at its train's front, feels that only while all its
/// wheels are in the section, because any wheel outside joins the section to the track there.
/// </summary>
internal sealed class StopSection(SignalHead head, World world)
{
    // ZIMO's manual for its MX decoders gives this under CV 134, as they leave the factory.
    private const long DecoderTime = 500 * Time.Millisecond;

    private readonly Signal _signal = head.Signal;
    private readonly IReadOnlyList<Train> _trains = world.TrainsNear(head.Signal.StopSection);
    private readonly double _locomotive = world.Scenario.Layout.Line.Locomotive;
    private readonly Dictionary<Train, long> _asymmetricSince = [];

    /// <summary>Call it after the trains have been given the booster's power, and before they move.</summary>
    public void Tick(long now)
    {
        if (head.Aspect != Aspect.Stop || _trains.Count == 0)
        {
            _asymmetricSince.Clear();
            return;
        }

        for (int index = 0; index < _trains.Count; index++)
        {
            Act(_trains[index], now);
        }
    }

    private void Act(Train train, long now)
    {
        Stretch rails = _signal.StopSection;
        bool inside = rails.Contains(train.Front) && rails.Contains(train.BehindFront(Math.Min(_locomotive, train.Length)));
        if (_signal.Stop == StopKind.Cut)
        {
            train.Powered &= !inside;
        }
        else if (inside && train.Plan.ObeysAbc && train.Heading == (int)_signal.Facing)
        {
            _asymmetricSince.TryAdd(train, now);
            train.ToldToStop |= now - _asymmetricSince[train] >= DecoderTime;
        }
        else
        {
            _asymmetricSince.Remove(train);
        }
    }
}
