namespace Wayside.Bench.Workshop.Drawing;

/// <summary>Lays wires on the grid by the cheapest way. Two nets share a point only where they cross squarely.</summary>
internal sealed class Router
{
    private const int StepCost = 2;
    private const int BendCost = 5;
    private const int CrossingCost = 10;
    private const int CrowdingCost = 3;

    /// <summary>A longer run reads better as a pair of labels.</summary>
    private const int GreatestCost = 220;

    private readonly HashSet<Point> _blocked = [];
    private readonly HashSet<Point> _crowded = [];
    private readonly HashSet<Point> _ends = [];
    private readonly Dictionary<Point, string> _owners = [];
    private readonly HashSet<(Point From, Point Direction)> _steps = [];

    /// <summary>Each straight run of wire.</summary>
    public IEnumerable<(Point From, Point To)> Wires => _steps
        .Where(step => step.Direction.X + step.Direction.Y > 0 && !_steps.Contains((step.From, step.Direction * -1)))
        .Select(step => (step.From, EndOfRun(step.From, step.Direction)))
        .OrderBy(wire => (wire.From.Y, wire.From.X, wire.Item2.X));

    /// <summary>The points that a wire meets, but for crossings.</summary>
    public IEnumerable<Point> Points => _owners.Keys.Where(point => !_blocked.Contains(point)).OrderBy(point => (point.Y, point.X));

    public int WiresAt(Point point) => Point.Directions.Count(direction => _steps.Contains((point, direction)));

    public bool IsFree(Point point, string net) => !_blocked.Contains(point) && _owners.GetValueOrDefault(point, net) == net;

    public void Block(Box box)
    {
        _blocked.UnionWith(box.Grown(2).GridPoints().Where(point => !_owners.ContainsKey(point)));
        _crowded.UnionWith(box.Grown(8).GridPoints());
    }

    /// <summary>Keeps a lead's or a label's point for its net.</summary>
    public void Reserve(Point point, string net)
    {
        _owners[point] = net;
        _ends.Add(point);
    }

    /// <summary>Wires a lead to any of the joined points, and adds the wire's own points to them.</summary>
    public bool Join(Lead lead, HashSet<Point> joined)
    {
        Dictionary<(Point At, Point Heading), (Point, Point)> cameFrom = [];
        PriorityQueue<((Point At, Point Heading) Here, (Point, Point) Before), (int Cost, int Order)> queue = new();
        int order = 0;
        queue.Enqueue(((lead.At, lead.Outward), default), (0, order));
        while (queue.TryDequeue(out var entry, out var priority) && priority.Cost <= GreatestCost)
        {
            (Point at, Point heading) = entry.Here;
            if (!cameFrom.TryAdd(entry.Here, entry.Before))
            {
                continue;
            }

            if (joined.Contains(at) && !_blocked.Contains(at))
            {
                Lay(lead, entry.Here, cameFrom, joined);
                return true;
            }

            foreach (Point direction in IsFree(at, lead.Pin.Net) ? Point.Directions : [heading])
            {
                Point next = at + (direction * Point.Grid);
                if (direction != heading * -1 && CostOf(next, direction, lead.Pin.Net) is int cost)
                {
                    queue.Enqueue(((next, direction), entry.Here), (priority.Cost + cost + (direction == heading ? 0 : BendCost), ++order));
                }
            }
        }

        return false;
    }

    private int? CostOf(Point point, Point direction, string net)
    {
        Point side = direction.Turned(Point.Down);
        if (IsFree(point, net))
        {
            bool isCrowded = _crowded.Contains(point) || IsAnothers(point + (side * Point.Grid)) || IsAnothers(point - (side * Point.Grid));
            return StepCost + (isCrowded ? CrowdingCost : 0);
        }

        bool crossesSquarely = WiresAt(point) == 2 && _steps.Contains((point, side)) && _steps.Contains((point, side * -1));
        return crossesSquarely && !_ends.Contains(point) && !_blocked.Contains(point) ? CrossingCost : null;

        bool IsAnothers(Point beside) => _owners.GetValueOrDefault(beside, net) != net;
    }

    private void Lay(Lead lead, (Point At, Point Heading) here, Dictionary<(Point, Point), (Point, Point)> cameFrom, HashSet<Point> joined)
    {
        for (; here.At != lead.At; here = cameFrom[here])
        {
            _steps.Add((here.At, here.Heading * -1));
            _steps.Add((here.At - (here.Heading * Point.Grid), here.Heading));
            if (IsFree(here.At, lead.Pin.Net))
            {
                _owners[here.At] = lead.Pin.Net;
                joined.Add(here.At);
            }
            else
            {
                _blocked.Add(here.At);
            }
        }

        joined.Add(lead.At);
    }

    private Point EndOfRun(Point point, Point direction)
    {
        while (_steps.Contains((point, direction)))
        {
            point += direction * Point.Grid;
        }

        return point;
    }
}
