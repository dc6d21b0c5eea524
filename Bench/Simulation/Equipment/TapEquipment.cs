using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Electrics;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>The keyed transmitter, the ladder and the receiver of the taps' sum. A broken rail is in the last zone, where it shows least.</summary>
internal sealed class TapEquipment : IEquipment
{
    private readonly TapPlan _plan;
    private readonly World _world;
    private readonly IReadOnlyList<Train> _trains;
    private readonly TrackCondition _condition;
    private readonly SolvedLadders _ladders;
    private readonly EnvelopeDetector _envelope = new(EnvelopeDetector.TrackTimeConstant);
    private readonly OutputLine _carrier;
    private readonly OutputLine _key;
    private readonly RailLength[] _zones;
    private readonly RailLength _bare;
    private readonly double _gain;

    public TapEquipment(TapPlan plan, Harness harness, World world)
    {
        (_plan, _world, _zones, _gain) = (plan, world, plan.EmptyZones(), plan.ReceiverGain);
        _trains = world.TrainsNear(plan.Extent);
        _bare = _zones[0];
        _condition = world.Trackside.Conditions[plan.Sections[0].Index];
        _ladders = new SolvedLadders(plan.Track, (zones, _) => Ladder.OfTaps(plan.Track, zones, plan.SeriesOhms));
        _carrier = harness.Output(TapPlan.CarrierPin);
        _key = harness.Output(TapPlan.KeyPin);
        _key.Changed += Tick;
        harness.Input(TapPlan.SumInput).Source = _envelope.VoltsAt;
    }

    public void Tick(long now)
    {
        double own = _key.High && _carrier.Hertz > 0 && !_condition.FeedCut ? _gain * Sum() * BandPass.TrackReceiver.Gain(_carrier.Hertz) : 0;
        double foreign = _condition.Interference.Volts * BandPass.TrackReceiver.Gain(_condition.Interference.Hertz);
        _envelope.SetVolts(now, Math.Sqrt((own * own) + (foreign * foreign)));
    }

    private double Sum()
    {
        bool rusty = true;
        double start = _plan.Extent.From;
        for (int zone = 0; zone < _zones.Length; zone++)
        {
            RailLength bare = zone == _zones.Length - 1 ? _bare with { Broken = _condition.Broken } : _bare;
            _zones[zone] = _condition.Apply(bare, start + (zone * _bare.Metres), _zones.Length, _world.Now, _trains, _plan.Track, ref rusty);
        }

        return _ladders.Respond(_zones, 0, _carrier.Hertz, _plan.Track.SourceVolts, rusty).Received[0];
    }
}
