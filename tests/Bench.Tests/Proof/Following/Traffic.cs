namespace Wayside.Bench.Tests.Proof.Following;

internal enum Pause
{
    /// <summary>Long enough for the detectors to settle, and shorter than the release delay.</summary>
    Moment,

    /// <summary>Longer than the release delay.</summary>
    Release,

    /// <summary>Longer than every delay.</summary>
    Long,

    /// <summary>A moment that begins with a press of reset.</summary>
    Reset,
}

/// <summary>Everything that can happen next on the abstract line, each with the time that it takes.</summary>
internal sealed class Traffic(Scope scope)
{
    public IEnumerable<(Scene Next, Pause Pause)> After(Scene now) =>
        Steps(now).Concat(Events(now).Select(next => (Next: next, Pause: Pause.Moment)))
            .Where(step => IsSpaced(step.Next) && !TreadsOnHeels(now, step.Next) && (step.Pause is Pause.Moment or Pause.Reset || step.Next.Trains.All(MayWait)))
            .Select(step => (Aged(now, step.Next, step.Pause), step.Pause));

    /// <summary>What the detectors are given, faults aside.</summary>
    public Signals SignalsOf(Scene scene) => scene.Trains.Where(train => !train.Unheard).Aggregate(default(Signals), (all, train) => all.With(SignalsOf(train)));

    private static bool IsRolling(Vehicle train) => train is { Unheard: true, Stranded: false };

    private static Vehicle At(Vehicle train, int west, int east) => train with { West = (sbyte)west, East = (sbyte)east };

    private Scene Aged(Scene now, Scene next, Pause pause) => pause switch
    {
        Pause.Long => next.With(next.Trains.Select(train => train with { Stranded = train.Unheard })) with { JustLeft = 0 },
        Pause.Release => next with { JustLeft = 0 },
        _ => scope.Trains == 1 || scope.Allows(Moves.Shunting | Moves.Parting) ? next : next with { JustLeft = now.JustLeft | (CellsOf(now) & ~CellsOf(next)) },
    };

    // Until its release delay has passed, a cell is still shared with the train that has left it. A train that rolls
    // unheard is, for all that the block knows, still where it was, so one that keeps apart from it waits.
    private bool TreadsOnHeels(Scene now, Scene next)
    {
        int entered = CellsOf(next) & ~CellsOf(now);
        bool byAnother = next.Trains.Any(train => !train.Unheard && (train.Cells(scope.Cells) & entered) != 0);
        bool oneRolls = now.Trains.Any(IsRolling);
        return (entered & now.JustLeft) != 0 || (byAnother && oneRolls && !scope.Allows(Moves.FollowingClosely | Moves.Shunting));
    }

    private int CellsOf(Scene scene) => scene.Trains.Aggregate(0, (all, train) => all | train.Cells(scope.Cells));

    private Signals SignalsOf(Vehicle train)
    {
        int cells = train.Cells(scope.Cells);
        if (!scope.Loops)
        {
            return Signals.Of(cells, 0, 0);
        }

        (int head, int tail) = train.Eastbound ? (train.East, train.West) : (train.West, train.East);
        int guards = ((cells & 3) == 3 ? 2 : 0) | (cells >> scope.Sections == 3 ? 1 << scope.Sections : 0);
        return Signals.Of(train.HeadSilent ? 0 : CellAt(head), train.TailSilent ? 0 : CellAt(tail), guards);
    }

    private int CellAt(int zone) => zone == 0 || zone == scope.LastZone ? 0 : 1 << Vehicle.CellOf(zone);

    private bool MayWait(Vehicle train) => !train.Unheard || (!train.Fleeting && IsInBlock(train));

    private bool IsInBlock(Vehicle train) => (train.Cells(scope.Cells) & scope.SectionCells) != 0;

    private IEnumerable<(Scene Next, Pause Pause)> Steps(Scene now)
    {
        yield return (now, Pause.Release);
        yield return (now, Pause.Long);
        if (scope.Allows(Moves.Resets) && now.Trains.All(train => !train.Unheard))
        {
            yield return (now, Pause.Reset);
        }

        // With the booster off a train can roll over a boundary, but no further.
        Vehicle[] trains = now.Trains;
        for (int index = 0; index < trains.Length; index++)
        {
            foreach ((Vehicle moved, Pause pause) in Runs(trains[index]).Where(run => !now.BoosterOff || run.Pause == Pause.Moment))
            {
                yield return (now.With(index, moved), pause);
            }
        }
    }

    // The ends move one at a time, which covers every length and speed. To pass the middle of a cell takes the release delay.
    private IEnumerable<(Vehicle Moved, Pause Pause)> Runs(Vehicle train)
    {
        int way = train.Eastbound ? 1 : -1;
        foreach ((int west, int east) in new[] { (train.West + way, (int)train.East), (train.West, train.East + way) })
        {
            bool crossesBoundary = Vehicle.CellOf(west) != Vehicle.CellOf(train.West) || Vehicle.CellOf(east) != Vehicle.CellOf(train.East);
            bool isLong = Math.Min(Vehicle.CellOf(east), scope.Cells - 1) - Math.Max(Vehicle.CellOf(west), 0) > 1;
            if (west >= 0 && west <= east && east <= scope.LastZone && !train.Stranded && (!isLong || scope.Allows(Moves.LongTrains)))
            {
                yield return (east == 0 || west == scope.LastZone ? default : At(train, west, east), crossesBoundary ? Pause.Moment : Pause.Release);
            }
        }
    }

    private IEnumerable<Scene> Events(Scene now)
    {
        Vehicle[] trains = now.Trains;
        IEnumerable<Scene> changes = trains.SelectMany((train, index) => Changes(train, now).Select(changed => now.With(index, changed)));
        IEnumerable<Scene> booster = scope.Allows(Moves.Booster) ? [now with { BoosterOff = !now.BoosterOff }] : [];
        return changes.Concat(booster).Concat(trains.Length < scope.Trains ? NewTrains(now) : Couplings(now)).Concat(Faults(now));
    }

    private IEnumerable<Vehicle> Changes(Vehicle train, Scene now)
    {
        if (scope.Allows(Moves.Reversing) && !train.Unheard)
        {
            yield return train with { Eastbound = !train.Eastbound };
        }

        // Two that rolled unheard at once could not keep apart.
        bool mayDropOut = scope.Allows(Moves.ShortDropOuts) || (scope.Allows(Moves.LongDropOuts) && !now.Trains.Any(IsRolling));
        if (train.Unheard || mayDropOut)
        {
            // No detector can wait for a train that goes unheard before it has been heard in the block, so there a drop-out
            // is short. So is that of a second train, while the first is stranded.
            bool othersStranded = now.Trains.Any(other => other.Stranded);
            bool fleeting = !train.Unheard && !(scope.Allows(Moves.LongDropOuts) && IsInBlock(train) && !now.BoosterOff && !othersStranded);
            yield return train with { Unheard = !train.Unheard, Fleeting = fleeting, Stranded = false };
        }
    }

    private IEnumerable<Scene> NewTrains(Scene now)
    {
        Vehicle train = now.First;
        bool anyWay = !train.Exists || scope.Allows(Moves.Reversing);
        IEnumerable<Vehicle> entering = [new(0, 1) { Eastbound = true }, new((sbyte)(scope.LastZone - 1), (sbyte)scope.LastZone)];
        IEnumerable<Vehicle> placed = Enumerable.Range(1, scope.Allows(Moves.Placing) ? scope.LastZone - 1 : 0).Select(zone => At(default, zone, zone));
        foreach (Vehicle added in entering.Concat(placed).Where(added => anyWay || added.Eastbound == train.Eastbound))
        {
            yield return now.With(added, train);
            yield return now.With(train, added);
        }

        for (int zone = Math.Max(1, (int)train.West); zone <= Math.Min(train.East, scope.LastZone - 1) && scope.Allows(Moves.Shunting | Moves.Parting); zone++)
        {
            yield return now.With(Part(train, train.West, zone, !train.Eastbound), Part(train, zone, train.East, train.Eastbound));
        }
    }

    private Vehicle Part(Vehicle train, int west, int east, bool isFront) =>
        At(train, west, east) with { HeadSilent = scope.Loops && !isFront, TailSilent = scope.Loops && isFront };

    private IEnumerable<Scene> Couplings(Scene now) => scope.Allows(Moves.Shunting) && now.Second.Exists && now.First.East == now.Second.West
        ? [now.With(now.First with { East = now.Second.East })]
        : [];

    private IEnumerable<Scene> Faults(Scene now)
    {
        if (!scope.Allows(Moves.OneFault))
        {
            return [];
        }

        if (now.HadFault)
        {
            return [now with { Dead = default, Stuck = default }];
        }

        Scene faulty = now with { HadFault = true };
        Signals[] parts =
        [
            .. from cell in Enumerable.Range(0, scope.Cells)
               let bit = 1 << cell
               from part in new[] { Signals.Of(bit, 0, 0), Signals.Of(0, bit, 0), Signals.Of(bit, bit, 0), Signals.Of(0, 0, bit) }.Take(scope.Loops ? 4 : 1)
               where part.Guards == 0 || cell == 1 || cell == scope.Sections
               where (part.Heads & part.Tails) == 0 || scope.Allows(Moves.BrokenLoops)
               select part,
        ];
        IEnumerable<Scene> antennas = now.Trains.Where(_ => scope.Loops).SelectMany((train, index) =>
            new[] { faulty.With(index, train with { HeadSilent = true }), faulty.With(index, train with { TailSilent = true }) });
        return parts.SelectMany(part => new[] { faulty with { Dead = part }, faulty with { Stuck = part } }).Concat(antennas);
    }

    // Trains never pass through each other. Any train may run up to one that is stranded.
    private bool IsSpaced(Scene scene)
    {
        if (!scene.Second.Exists)
        {
            return true;
        }

        int cellsApart = Vehicle.CellOf(scene.Second.West) - Vehicle.CellOf(scene.First.East);
        bool mayTouch = scope.Allows(Moves.Shunting | Moves.Parting) || scene.First.Stranded || scene.Second.Stranded;
        return scene.First.East <= scene.Second.West && (mayTouch || cellsApart > (scope.Allows(Moves.FollowingClosely) ? 0 : 1));
    }
}
