using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Lineside;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>Follows the trains that pass one signal: none may pass it at stop, and those that it admits must find the points set.</summary>
internal sealed class PassageJudge(World world, AspectJudge aspect, SafetyJudge judge)
{
    // Until braking begins: for a driver or a cut feed, and for a decoder, which needs about half a second to notice asymmetric DCC.
    private const double PromptSeconds = 0.2;
    private const double DecoderSeconds = 0.6;

    private readonly Line _line = world.Scenario.Layout.Line;
    private readonly Signal _signal = aspect.Head.Signal;
    private readonly IReadOnlyList<Train> _near = world.TrainsNear(aspect.Head.Signal.Berth.Stretch);
    private readonly List<(Train Train, double Distance)> _approaching = [];
    private readonly List<Admission> _admitted = [];

    // Each train's odometer and speed when the signal last went to stop.
    private readonly Dictionary<Train, (double Distance, double Speed)> _whenStopped = [];
    private long _stoppedAt;
    private bool _wasOff;

    public SignalWay Way => aspect.Way;

    private double ReactionSeconds => _signal.Stop == StopKind.Abc ? DecoderSeconds : PromptSeconds;

    public void Tick(long now)
    {
        if (_wasOff && !aspect.IsOff)
        {
            NoteStop(now);
        }

        _wasOff = aspect.IsOff;
        foreach ((Train train, double distance) in _approaching)
        {
            if (IsGoingItsWay(train) && train.Distance > distance && world.LeadSection(train) != _signal.Berth)
            {
                Pass(train, now);
            }
        }

        _approaching.Clear();
        for (int index = 0; index < _near.Count; index++)
        {
            if (IsGoingItsWay(_near[index]) && world.LeadSection(_near[index]) == _signal.Berth)
            {
                _approaching.Add((_near[index], _near[index].Distance));
            }
        }

        for (int index = _admitted.Count - 1; index >= 0; index--)
        {
            if (!Follow(_admitted[index], now))
            {
                _admitted.RemoveAt(index);
            }
        }
    }

    /// <summary>A train that will reach these points whatever the signal does now, or null.</summary>
    public Train? CommittedTo(Points points, long now)
    {
        foreach (Admission admission in _admitted)
        {
            if (admission.Section != points.Section && world.ToNextSignal(admission.Section, _signal.Facing).Contains(points.Section))
            {
                return admission.Train;
            }
        }

        foreach ((Train train, _) in _approaching)
        {
            double left = train.MetresLeftIn(_signal.Berth);
            bool tooNear = train.Speed > 0 && left < StoppingMetres(train.Speed, ReactionSeconds, _line.Braking);
            if (tooNear && Way.Sections.Contains(points.Section) && (aspect.IsOff || !WasWarned(train, left, now)))
            {
                return train;
            }
        }

        return null;
    }

    private static double StoppingMetres(double speed, double reaction, double braking) => (speed * reaction) + (speed * speed / (2 * braking));

    private bool IsGoingItsWay(Train train) => train.OnTrack && train.Going() == _signal.Facing;

    private void NoteStop(long now)
    {
        _stoppedAt = now;
        _whenStopped.Clear();
        foreach (Train train in world.TrainsOnTrack)
        {
            _whenStopped[train] = (train.Distance, train.Speed);
        }
    }

    private void Pass(Train train, long now)
    {
        if (aspect.IsOff)
        {
            judge.SignalsPassed++;
        }
        else if (WasWarned(train, 0, now))
        {
            judge.FalseProceed(aspect.Head.Board, now, Outputs.PassedAtStop, _signal.Name, train);
            return;
        }
        else
        {
            judge.Incident(now, Incidents.DroppedInFace, _signal.Name, train);
        }

        _admitted.Add(new Admission(train, now) { Section = _signal.Berth });
    }

    // Whether the signal went to stop far enough ahead of the train, or long enough ago, for it to stop.
    private bool WasWarned(Train train, double metresLeft, long now)
    {
        if (!_whenStopped.TryGetValue(train, out (double Distance, double Speed) then))
        {
            return true;
        }

        (double reaction, double braking) = BrakesOf(train);
        double speed = Math.Min(_line.Speed, then.Speed + (train.Plan.Acceleration * reaction));
        return train.Distance - then.Distance + metresLeft >= StoppingMetres(speed, reaction, braking)
            || Time.ToSeconds(now - _stoppedAt) >= reaction + (speed / braking);
    }

    private (double ReactionSeconds, double Braking) BrakesOf(Train train) =>
        _signal.Stop == StopKind.None && world.HasCabSignalIn(train, _signal.Berth)
            ? (Time.ToSeconds(CabJudge.ReactionTime), _line.Cab.Braking)
            : (ReactionSeconds, _line.Braking);

    // Returns whether the train is still running on this signal's word.
    private bool Follow(Admission admission, long now)
    {
        Section from = admission.Section;
        if (!IsGoingItsWay(admission.Train) || world.LeadSection(admission.Train) is not { } section)
        {
            return false;
        }

        if (section == from)
        {
            return true;
        }

        if (from != _signal.Berth && _line.Plan.SignalAfter(from, _signal.Facing) is not null)
        {
            return false;
        }

        admission.Section = section;
        if (_line.Plan.PointsIn(section) is { } points && !SignalWay.LiesFor(world.Pointwork[points.Name], points, from, _signal.Facing))
        {
            RunThrough(admission, points, now);
        }

        return true;
    }

    private void RunThrough(Admission admission, Points points, long now)
    {
        (double reaction, double braking) = BrakesOf(admission.Train);
        long warning = LinesideJudge.FaultReactionTime + Time.FromSeconds(reaction + (_line.Speed / braking));
        if (world.Pointwork[points.Name].MovedByHandAt > admission.At - warning)
        {
            judge.Incident(now, Incidents.RunThrough, points.Name, admission.Train);
        }
        else
        {
            judge.FalseProceed(aspect.Head.Board, now, Outputs.RunThrough, points.Name, admission.Train);
        }
    }

    private sealed record Admission(Train Train, long At)
    {
        /// <summary>Where its leading end was last seen.</summary>
        public required Section Section { get; set; }
    }
}
