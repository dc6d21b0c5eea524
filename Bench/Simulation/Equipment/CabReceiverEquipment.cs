using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>A vehicle's pick-up, wheel, brakes and traction. Away from the cab signal's loops the driver cuts the equipment out.</summary>
public sealed class CabReceiverEquipment : IEquipment
{
    private readonly BenchBoard _board;
    private readonly World _world;
    private readonly Line _line;
    private readonly Interference _interference;
    private readonly OutputLine _traction;
    private readonly OutputLine[] _lamps;
    private readonly int _brake;
    private readonly double _signalVolts;
    private readonly double _leakVolts;
    private readonly double _trackVolts;
    private readonly bool _noisy;
    private CabCoupling[] _couplings = [];
    private PointsMachine? _points;

    internal CabReceiverEquipment(CabReceiverPlan plan, BenchBoard board, World world)
    {
        (_board, _world, _line) = (board, world, plan.Line);
        PickUpConditions conditions = world.Scenario.PickUp;
        _interference = new Interference(conditions, world.NewRandom().Next());
        (_signalVolts, _leakVolts) = (conditions.SignalVolts, Math.CopySign(conditions.Volts(conditions.Neighbour), conditions.SignalVolts));
        _trackVolts = world.TrackSignal is null ? 0 : conditions.Volts(conditions.TrackSignal);
        _noisy = (conditions.Harmonics ?? conditions.Noise ?? conditions.Tone) is not null;
        _traction = board.Harness.Output(CabReceiverPlan.TractionPin);
        _lamps = [.. CabReceiverPlan.LampPins.Select(board.Harness.Output)];
        _brake = board.IndexOfRelay(CabReceiverPlan.BrakeRelay);
        board.Harness.Input(CabReceiverPlan.PickUpInput).Source = PickUpVolts;
        if (plan.WheelPulse is { } pulse && board.Train is { } train)
        {
            board.Harness.ConnectCounter(CabReceiverPlan.WheelInput, _ => (long)(train.Distance / pulse));
        }
    }

    /// <summary>The circuit that the vehicle is in, or null where it is cut out.</summary>
    public Section? Circuit { get; private set; }

    public bool BrakesReleased { get; private set; }

    /// <summary>The share of the top speed that the board asks for. A fault on the wire shows in the train's speed.</summary>
    internal double TractionShare => _traction.Duty;

    /// <summary>The lamps that are lit. They are fed through the check relay, whose back contact lights the stop lamp.</summary>
    public IEnumerable<string> Lamps => _board.OutputClosed(0, _world.Now) ? CabReceiverPlan.LampPins.Where((_, lamp) => _lamps[lamp].High) : CabReceiverPlan.LampPins.Take(1);

    public void Tick(long now)
    {
        BrakesReleased = _board.OutputClosed(_brake, now);
        if (_board.Train is not Train train)
        {
            return;
        }

        if (Circuit?.Stretch.Contains(train.Front) != true || _points?.Moving == true)
        {
            Circuit = _line.SectionAt(train.Front) is { } section && _world.Trackside.CabLoops[section.Index] is not null ? section : null;
            _couplings = Circuit is null ? [] : CabCoupling.Around(Circuit, _world);
            _points = Circuit is not null && _line.Plan.PointsIn(Circuit) is { } points ? _world.Pointwork[points.Name] : null;
        }

        train.SpeedLimit = Circuit is null ? double.PositiveInfinity : BrakesReleased ? _traction.MeanLevel * _line.Cab.Speeds[^1] : 0;
    }

    private double PickUpVolts(long at)
    {
        double volts = PickUpConditions.BiasVolts + (_noisy ? _interference.VoltsAt(Time.ToSeconds(at), _world.Mains.HalfCyclesAt(at)) : 0);
        volts += _trackVolts == 0 ? 0 : _trackVolts * _world.TrackSignal!.AtPickUp(at);
        if (_board.Train is { OnTrack: true, DroppedOut: false } train)
        {
            foreach (CabCoupling coupling in _couplings)
            {
                volts += double.Lerp(_leakVolts, _signalVolts, coupling.At(train.Front)) * coupling.Loop.LevelAt(at);
            }
        }

        return volts;
    }
}
