using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>What people do with their trains in an evening. Each working leaves the line empty.</summary>
internal sealed class Workings(Layout layout, Rehearsal rehearsal, Random random)
{
    public const double ResetSeconds = 3;

    private const double ShortestNoseMetres = 0.03;
    private const double ClosestMetres = 0.03;

    private readonly Crew _crew = new(layout, rehearsal, random);
    private readonly Places _places = new(layout, random);

    public void FillEvening(double seconds)
    {
        Action<int>[] running = [RunThrough, FollowClosely, PutNoseIn, ReverseAcrossCheckPoint];
        Action<int>[] workings = _crew.CanShunt ? [.. running, CoupleToStandingTrain, LeaveWagons] : running;
        double rest = EveningWatch.PatienceSeconds(layout) + 0.5;
        PowerUp();
        rehearsal.WaitPowered(rest);
        while (rehearsal.Seconds < seconds)
        {
            // The line then rests for long enough to show a section that is still held.
            for (int left = random.Next(1, 3); left > 0; left--)
            {
                workings[random.Next(workings.Length)](_crew.AnyWay());
            }

            rehearsal.WaitPowered(rest);
        }
    }

    private void PowerUp()
    {
        List<Train> standing = [];
        for (int tries = random.Next(1, 4); tries > 0; tries--)
        {
            Stretch body = Stretch.Around(_places.OnTheLine(), _crew.AnyLength());
            if (!standing.Any(train => train.Body.Overlaps(new(body.From - ClosestMetres, body.To + ClosestMetres))))
            {
                int facing = _crew.AnyWay();
                standing.Add(rehearsal.Place(body.Length, Places.EndOf(body, facing), facing));
            }
        }

        rehearsal.Wait(ResetSeconds);
        rehearsal.Reset();
        rehearsal.Wait(random.Between(1, 4));
        ClearTheLine();
    }

    private void RunThrough(int way)
    {
        Train train = _crew.Bring(way, _crew.AnyLength());
        if (random.Next(2) == 0)
        {
            _crew.Drive(train, way, _places.Anywhere());
            _crew.Pause();
        }

        _crew.Leave(train, way);
    }

    // All run at one speed and each sets off no sooner than the one ahead, so none catches up until that one stops.
    private void FollowClosely(int way)
    {
        Train[] trains = [.. Enumerable.Range(0, random.Next(2, 4)).Select(_ => _crew.Bring(way, _crew.AnyLength()))];
        double speed = _crew.AnySpeed();
        if (random.Next(2) == 0)
        {
            SendInFile(trains, way, _places.Anywhere(), speed);
            Array.ForEach(trains, rehearsal.WaitFor);
            _crew.Pause();
        }

        double room = trains.Sum(train => train.Length + layout.Line.LongestTrain);
        SendInFile(trains, way, _crew.Exit(trains[0], way) + (way * room), speed);
        Array.ForEach(trains, rehearsal.SeeOff);
    }

    private void SendInFile(Train[] trains, int way, double place, double speed)
    {
        foreach (Train train in trains)
        {
            // One that is near enough already stays where it is.
            double nose = Places.EndOf(train.Body, way);
            place = (place - nose) * way > 0 ? place : nose;
            _crew.Send(train, way, place, speed);
            place -= way * (train.Length + ClosestMetres + random.Between(0, layout.Line.LongestTrain / 2));

            // The next is in the same section as this one, or in the one behind.
            double headway = _places.Section().Length * (random.Next(2) == 0 ? random.Between(0, 0.3) : random.Between(0.3, 1.3));
            rehearsal.WaitUntil(() => train.State == TrainState.Arrived || Math.Abs(train.Front - nose) >= headway);
        }
    }

    private void PutNoseIn(int way)
    {
        Train train = _crew.Bring(way, _crew.AnyLength());
        double boundary = random.Next(2) == 0 ? Places.EndOf(layout.Line.Extent, -way) : _places.Boundary();
        double depth = ShortestNoseMetres + (random.Next(3) == 0 ? 0 : train.Length * Math.Pow(random.NextDouble(), 2));
        _crew.Drive(train, way, boundary + (way * depth));
        _crew.Pause();
        if (random.Next(2) == 0)
        {
            _crew.Leave(train, -way);
            return;
        }

        _crew.Drive(train, way, boundary - (way * random.Between(ShortestNoseMetres, layout.Line.LongestTrain)));
        _crew.Pause();
        _crew.Leave(train, _crew.AnyWay());
    }

    private void ReverseAcrossCheckPoint(int way)
    {
        Train train = _crew.Bring(way, _crew.AnyLength());
        Stretch point = _places.CheckPoint();
        for (int stops = random.Next(1, 5); stops > 0; stops--)
        {
            _crew.Drive(train, 1, random.Between(point.From, point.To + train.Length));
            _crew.Pause();
        }

        _crew.Leave(train, _crew.AnyWay());
    }

    private void CoupleToStandingTrain(int way)
    {
        Train standing = _crew.Bring(way, _crew.ShortLength());
        _crew.Drive(standing, way, _places.OnTheLine());
        _crew.Pause();
        Fetch(standing);
    }

    private void LeaveWagons(int way)
    {
        double length = _crew.ShortLength();
        Train train = _crew.Bring(way, Math.Min(layout.Line.LongestTrain, length + _crew.AnyLength()));
        Train wagons = random.Next(4) == 0 ? BreakLoose(train, way, length) : Uncouple(train, way, length);
        int away = Crew.WayFrom(wagons, train);
        _crew.Drive(train, -away, Places.EndOf(train.Body, -away) + (away * random.Between(ClosestMetres, 2 * _places.Section().Length)));
        _crew.Pause();
        switch (random.Next(3))
        {
            case 0:
                _crew.CoupleUp(train, wagons);
                _crew.Leave(train, _crew.AnyWay());
                break;
            case 1:
                _crew.Leave(train, away);
                rehearsal.Wait(random.Between(0, 15));
                _crew.Pause();
                Fetch(wagons);
                break;
            default:
                ClearTheLine();
                break;
        }
    }

    private Train Uncouple(Train train, int way, double length)
    {
        _crew.Drive(train, way, _places.OnTheLine());
        _crew.Pause();
        return rehearsal.Part(train, length, random.Next(3) == 0 ? TrainEnd.Front : TrainEnd.Rear);
    }

    // The driver stops well beyond where the wagons will.
    private Train BreakLoose(Train train, int way, double length)
    {
        double place = _places.OnTheLine();
        double speed = _crew.AnySpeed();
        _crew.Send(train, way, place + (way * (ClosestMetres + (speed * speed / train.Plan.Acceleration))), speed);
        rehearsal.WaitUntil(() => (train.Front - place) * way >= 0);
        Train wagons = rehearsal.Part(train, length, null);
        rehearsal.WaitFor(wagons);
        rehearsal.WaitFor(train);
        return wagons;
    }

    // Another train comes from either end, and takes them away by either.
    private void Fetch(Train wagons)
    {
        Train train = _crew.Bring(_crew.AnyWay(), _crew.LengthToJoin(wagons));
        _crew.CoupleUp(train, wagons);
        _crew.Leave(train, _crew.AnyWay());
    }

    // One at a time, the train that is nearest either end leaves by it.
    private void ClearTheLine()
    {
        while (rehearsal.Trains.Count > 0)
        {
            int way = _crew.AnyWay();
            _crew.Leave(rehearsal.Trains.MaxBy(train => way * train.Body.From)!, way);
        }
    }
}
