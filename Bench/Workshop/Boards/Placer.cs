namespace Wayside.Bench.Workshop.Boards;

/// <summary>
/// Places the loose parts by annealing: it tries random moves, and keeps each that does not lengthen the ties by more than a
/// falling allowance. Parts may overlap at first, at a price that rises until they do not.
/// </summary>
internal sealed class Placer
{
    private const int Stages = 120;
    private const int MovesPerPartAndStage = 400;
    private const double EdgeMargin = 1.5;

    private readonly PlacedPart[] _parts;
    private readonly int _looseCount;
    private readonly Box _area;
    private readonly Random _random;
    private readonly Pose[][] _poses;
    private readonly Tie[][] _ties;
    private readonly Spot[] _spots;

    /// <summary>What each part takes up now, and after the parts, what the labels and the empty areas do.</summary>
    private readonly Box[] _rooms;

    private double _overlapPrice = 0.5;

    private Placer(FloorPlan plan, IReadOnlySet<string> traction, int seed)
    {
        _parts = [.. plan.Loose, .. plan.Fixed];
        _looseCount = plan.Loose.Count;
        _area = plan.Outline.Grown(-EdgeMargin);
        _random = new Random(seed);
        _poses = [.. _parts.Select((part, index) => Pose.AllOf(part, index < _looseCount))];
        Tie[] ties = [.. Tie.Of(_parts, plan, traction)];
        _ties = [.. _parts.Select((_, index) => ties.Where(tie => tie.Ends.Any(end => end.Part == index)).ToArray())];
        _spots = [.. _parts.Select(part => new Spot(part.At, 0))];
        _rooms = [.. _parts.Select(part => part.Room), .. plan.Labels.Select(label => label.Box.Grown(0.6)),
            .. plan.ClearAreas, .. plan.BareAreas];
    }

    /// <summary>Every part of the board, or null if this seed leaves one without room.</summary>
    public static PlacedPart[]? Place(FloorPlan plan, IReadOnlySet<string> traction, int seed)
    {
        Placer placer = new(plan, traction, seed);
        placer.Anneal();
        return placer.Separate()
            ? [.. placer._parts.Select((part, index) => part with { At = placer._spots[index].At, Degrees = placer.PoseOf(index).Degrees })]
            : null;
    }

    private Pose PoseOf(int part) => _poses[part][_spots[part].Pose];

    private void Anneal()
    {
        for (int part = 0; part < _looseCount; part++)
        {
            Put(part, Centred(part, _area.Centre, 0));
        }

        double allowance = 80;
        for (int stage = 0; stage < Stages; stage++)
        {
            for (int move = 0; move < MovesPerPartAndStage * _looseCount; move++)
            {
                TryMove(allowance);
            }

            allowance *= 0.965;
            _overlapPrice *= 1.04;
        }
    }

    /// <summary>Shifts one part, or lets two change places. Either may turn it round too.</summary>
    private void TryMove(double allowance)
    {
        int part = _random.Next(_looseCount);
        int other = _random.Next(5) == 0 ? _random.Next(_looseCount) : part;
        Spot partWas = _spots[part];
        Spot otherWas = _spots[other];
        double Price() => Cost(part) + (other == part ? 0 : Cost(other));
        double before = Price();
        double reach = _random.Next(4) == 0 ? 25 : 1.5 + (allowance / 4);
        Point shift = other == part ? new(reach * ((2 * _random.NextDouble()) - 1), reach * ((2 * _random.NextDouble()) - 1)) : default;
        Point target = _rooms[other].Centre + shift;
        Put(other, Centred(other, _rooms[part].Centre, otherWas.Pose));
        Put(part, Centred(part, target, _random.Next(_poses[part].Length)));
        if (Price() - before > allowance * _random.NextDouble() * _random.NextDouble())
        {
            Put(other, otherWas);
            Put(part, partWas);
        }
    }

    /// <summary>Moves each part that still overlaps another to the best free spot, the smallest first.</summary>
    private bool Separate()
    {
        _overlapPrice = 1e6;
        foreach (int part in Enumerable.Range(0, _looseCount).OrderBy(part => _rooms[part].Width * _rooms[part].Height))
        {
            if (Overlap(part) > 0)
            {
                Put(part, Grid.PointsIn(_area).Select(point => Centred(part, point, 0)).MinBy(spot =>
                {
                    Put(part, spot);
                    return Cost(part);
                }));
            }
        }

        return Enumerable.Range(0, _looseCount).All(part => Overlap(part) == 0);
    }

    private Spot Centred(int part, Point centre, int pose)
    {
        Box room = _poses[part][pose].Room;
        double x = Math.Max(_area.Left - room.Left, Math.Min(centre.X - room.Centre.X, _area.Right - room.Right));
        double y = Math.Max(_area.Top - room.Top, Math.Min(centre.Y - room.Centre.Y, _area.Bottom - room.Bottom));
        return new Spot(Grid.Snap(new Point(x, y)), pose);
    }

    private void Put(int part, Spot spot)
    {
        _spots[part] = spot;
        _rooms[part] = PoseOf(part).Room.Moved(spot.At);
    }

    private double Cost(int part)
    {
        double cost = _overlapPrice * Overlap(part);
        foreach (Tie tie in _ties[part])
        {
            cost += tie.Weight * Span(tie);
        }

        return cost;
    }

    /// <summary>The area that a part shares with others, and a little more for each, so that a sliver counts too.</summary>
    private double Overlap(int part)
    {
        Box room = _rooms[part];
        double area = 0;
        for (int index = 0; index < _rooms.Length; index++)
        {
            ref Box other = ref _rooms[index];
            if (room.Overlaps(other) && index != part)
            {
                double across = Math.Min(room.Right, other.Right) - Math.Max(room.Left, other.Left);
                double down = Math.Min(room.Bottom, other.Bottom) - Math.Max(room.Top, other.Top);
                area += (across + 0.5) * (down + 0.5);
            }
        }

        return area;
    }

    /// <summary>The width and height of the box round a tie's ends, added: about the length of track that joins them.</summary>
    private double Span(Tie tie)
    {
        Point least = tie.Anchor ?? new Point(double.MaxValue, double.MaxValue);
        Point most = tie.Anchor ?? default;
        foreach ((int part, int pad) in tie.Ends)
        {
            Point end = _spots[part].At + PoseOf(part).Pads[pad];
            least = new Point(double.MinNative(least.X, end.X), double.MinNative(least.Y, end.Y));
            most = new Point(double.MaxNative(most.X, end.X), double.MaxNative(most.Y, end.Y));
        }

        return most.X - least.X + most.Y - least.Y;
    }

    private readonly record struct Spot(Point At, int Pose);

    /// <summary>A part turned one way, with its origin at 0, 0.</summary>
    private sealed record Pose(int Degrees, Box Room, Point[] Pads)
    {
        /// <summary>Only parts with two leads turn round. All ICs, transistors and electrolytics face one way, so that a wrong one shows.</summary>
        public static Pose[] AllOf(PlacedPart part, bool isLoose)
        {
            bool turns = isLoose && part.Footprint.Pads.Count == 2
                && !part.Part.Description.Contains("electrolytic", StringComparison.Ordinal);
            int[] angles = turns ? [0, 180] : [part.Degrees];
            return [.. angles.Select(degrees => part with { At = default, Degrees = degrees })
                .Select(turned => new Pose(turned.Degrees, turned.Room, [.. turned.Pads.Select(pad => pad.Box.Centre)]))];
        }
    }
}
