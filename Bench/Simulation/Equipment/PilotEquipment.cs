using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.Mains;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>The mains pilot as one vehicle hears it: added to its pick-up, and recovered from there for its mains pin.</summary>
public sealed class PilotEquipment : IEquipment
{
    private readonly BenchBoard _board;
    private readonly World _world;
    private readonly Line _line;
    private readonly PilotReceiver _receiver;
    private readonly Dictionary<CabLoop, (BenchBoard Board, Section Section)> _senders = [];
    private readonly List<(BenchBoard Sender, double Volts)> _heard = [];
    private readonly double _signalVolts;
    private readonly double _leakVolts;
    private readonly double _trackVolts;
    private Section? _section;
    private PointsLie? _lie;
    private CabCoupling[] _couplings = [];

    /// <summary>Build it after the cab receiver's equipment, whose pick-up it adds to.</summary>
    internal PilotEquipment(BenchBoard board, World world)
    {
        _board = board;
        _world = world;
        _line = world.Scenario.Layout.Line;
        foreach (BenchBoard sender in world.Boards)
        {
            foreach (Section circuit in sender.Plan.Part<CabTransmitterPlan>()?.Circuits ?? [])
            {
                _senders[world.Trackside.CabLoops[circuit.Index]!] = (sender, circuit);
            }
        }

        PickUpConditions conditions = world.Scenario.PickUp;
        _signalVolts = PilotReceiver.PilotPerChip * conditions.SignalVolts;
        _leakVolts = PilotReceiver.PilotPerChip * Math.CopySign(conditions.Volts(conditions.Neighbour), conditions.SignalVolts);
        _trackVolts = world.TrackSignal is null ? 0 : conditions.Volts(conditions.TrackSignal);
        Windings = [.. _line.Sections.Select(_ => 1.0)];

        AnalogueInput pickUp = board.Harness.Input(CabReceiverPlan.PickUpInput);
        Func<long, double> withoutPilot = pickUp.Source;
        pickUp.Source = at => withoutPilot(at) + PilotVolts(at);
        _receiver = new PilotReceiver(at => pickUp.VoltsAt(at) - PickUpConditions.BiasVolts - TrackVolts(at), TrackVolts);
        board.Mains!.Wave = _receiver;
    }

    /// <summary>The current in each section's pilot winding: 1 as drawn, -1 if it is wired the other way round, 0 if it is cut.</summary>
    public double[] Windings { get; }

    public void Tick(long now)
    {
        Listen();
        _receiver.Now = now;

        // Under a weak pilot the chips work the comparator, and whether that mutes it depends on every edge.
        if (Math.Abs(PilotVolts(now)) < Math.Abs(_signalVolts) / 2)
        {
            _receiver.WorkUntil(now);
        }

        if (_receiver.IsSilent)
        {
            _board.Chip.ForgetEdges();
        }
    }

    private void Listen()
    {
        _heard.Clear();
        if (_board.Train is not { OnTrack: true, DroppedOut: false } train)
        {
            return;
        }

        if (_section?.Stretch.Contains(train.Front) != true || _lie != LieIn(_section))
        {
            _section = _line.SectionAt(train.Front);
            _lie = LieIn(_section);
            _couplings = _section is null || _world.Trackside.CabLoops[_section.Index] is null ? [] : CabCoupling.Around(_section, _world);
        }

        foreach (CabCoupling coupling in _couplings)
        {
            (BenchBoard sender, Section section) = _senders[coupling.Loop];
            if (sender.Chip.State != BoardState.Off)
            {
                _heard.Add((sender, Windings[section.Index] * double.Lerp(_leakVolts, _signalVolts, coupling.At(train.Front))));
            }
        }
    }

    private PointsLie? LieIn(Section? section) =>
        section is not null && _line.Plan.PointsIn(section) is { } points ? _world.Pointwork.Leads(points) : null;

    private double PilotVolts(long at)
    {
        double volts = 0;
        foreach ((BenchBoard sender, double peak) in _heard)
        {
            // A sender that has lost the mains drives a steady current, which a coil does not hear.
            MainsReference mains = sender.Mains!;
            volts += mains.IsFrozen(at) ? 0 : mains.LevelAt(at) ? peak : -peak;
        }

        return volts;
    }

    private double TrackVolts(long at) => _trackVolts == 0 ? 0 : _trackVolts * _world.TrackSignal!.AtPickUp(at);
}
