using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Electrics;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>The transmitter, the two latched selectors and the receiver of a board's track circuits.</summary>
public sealed class TrackCircuitEquipment : IEquipment
{
    /// <summary>The comparator gives pulses for signals above this, in volts at the ADC.</summary>
    public const double ComparatorVolts = 0.3;

    private readonly TrackCircuitPlan _plan;
    private readonly World _world;
    private readonly IReadOnlyList<Train> _trains;
    private readonly Harness _harness;
    private readonly OutputLine _carrier;
    private readonly TrackCondition[] _conditions;
    private readonly Dictionary<(int FailedJoints, int Fed), JoinedCircuits> _joined = [];
    private readonly EnvelopeDetector _envelope = new(EnvelopeDetector.TrackTimeConstant);
    private readonly double _gain;
    private int _fed;
    private int _heard;
    private long _since;
    private double _pulses;
    private double _pulseHertz;
    private double _watts;

    internal TrackCircuitEquipment(TrackCircuitPlan plan, Harness harness, World world)
    {
        (_plan, _world, _harness, _gain) = (plan, world, harness, plan.ReceiverGain);
        _conditions = [.. plan.Sections.Select(section => world.Trackside.Conditions[section.Index])];
        _trains = world.TrainsNear(plan.Sections.Select(section => section.Stretch));
        _carrier = harness.Output(TrackCircuitPlan.CarrierPin);
        _carrier.Changed += Refresh;
        OutputLine strobe = harness.Output(TrackCircuitPlan.StrobePin);
        strobe.Changed += at => Latch(at, strobe.High);
        harness.Input(TrackCircuitPlan.LevelInput).Source = _envelope.VoltsAt;
        harness.ConnectCounter(TrackCircuitPlan.PulsesInput, at => (long)(_pulses + (_pulseHertz * Time.ToSeconds(Math.Max(0, at - _since)))));
    }

    public int? StuckFeed { get; set; }

    public int? StuckReceiver { get; set; }

    public double? StuckHertz { get; set; }

    public double Hertz => _carrier.Hertz == 0 ? 0 : StuckHertz ?? _carrier.Hertz;

    /// <summary>What the transmitter has delivered.</summary>
    public double Joules { get; private set; }

    /// <summary>The time for which any circuit has been fed.</summary>
    public double FedSeconds { get; private set; }

    public int Fed => StuckFeed ?? _fed;

    public int Heard => StuckReceiver ?? _heard;

    public void Tick(long now) => Refresh(now);

    private void Latch(long at, bool feed)
    {
        (_fed, _heard) = feed ? (_harness.Address, _heard) : (_fed, _harness.Address);
        Refresh(at);
    }

    private void Refresh(long at)
    {
        double seconds = Time.ToSeconds(Math.Max(0, at - _since));
        (_pulses, Joules, FedSeconds, _since) = (_pulses + (_pulseHertz * seconds), Joules + (_watts * seconds), FedSeconds + (_watts > 0 ? seconds : 0), Math.Max(at, _since));
        (double own, _watts) = Transmit();
        (double volts, double hertz) = Heard < _conditions.Length ? _conditions[Heard].Interference : default;
        double foreign = volts == 0 ? 0 : volts * BandPass.TrackReceiver.Gain(hertz);
        _pulseHertz = Math.Max(own, foreign) < ComparatorVolts ? 0 : own >= foreign ? Hertz : hertz;
        _envelope.SetVolts(at, foreign == 0 ? own : Math.Sqrt((own * own) + (foreign * foreign)));
    }

    private (double Volts, double Watts) Transmit()
    {
        int fed = Fed;
        if (fed >= _conditions.Length || Hertz == 0 || _conditions[fed].FeedCut)
        {
            return default;
        }

        bool rusty = true;
        JoinedCircuits joined = JoinedTo(fed);
        for (int place = 0; place < joined.Members.Count; place++)
        {
            Stretch stretch = _plan.Sections[joined.Members[place]].Stretch;
            TrackCondition condition = _conditions[joined.Members[place]];
            RailLength bare = new(stretch.Length) { Broken = condition.Broken };
            joined.Lengths[place] = condition.Apply(bare, stretch.From, 1, _world.Now, _trains, _plan.Track, ref rusty);
        }

        double source = _plan.Track.SourceVolts * Math.Sin(Math.PI * _carrier.Duty);
        Response response = joined.Respond(Hertz, source, rusty);
        int heard = joined.PlaceOf(Heard);
        return (heard < 0 ? 0 : _gain * source * response.Received[heard] * BandPass.TrackReceiver.Gain(Hertz), source * source * response.Watts);
    }

    private JoinedCircuits JoinedTo(int fed)
    {
        int failed = 0;
        for (int circuit = 0; circuit < _conditions.Length; circuit++)
        {
            failed |= _conditions[circuit].JointFailed ? 1 << circuit : 0;
        }

        if (!_joined.TryGetValue((failed, fed), out JoinedCircuits? joined))
        {
            joined = new JoinedCircuits(_plan.Track, fed, FailedJoints());
            _joined[(failed, fed)] = joined;
        }

        return joined;
    }

    private (int From, int To)[] FailedJoints() => [.. _plan.Joints.Where(joint => _conditions[joint.From].JointFailed)];
}
