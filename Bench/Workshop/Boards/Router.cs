namespace Wayside.Bench.Workshop.Boards;

/// <summary>
/// Routes every net by negotiation: nets may share cells at first, and those that do are ripped up and routed again at rising prices.
/// Ground is routed like any other net, so that no pad depends on the pour reaching it.
/// </summary>
internal sealed class Router
{
    private const int MostRounds = 120;

    private readonly Grid _grid;
    private readonly Congestion _congestion;
    private readonly MazeSearch _search;
    private readonly Net[] _nets;
    private readonly Dictionary<Gauge, Obstacles> _obstacles;

    private Router(FloorPlan plan, PlacedPart[] parts, IReadOnlySet<string> traction)
    {
        _grid = new Grid(plan.Outline);
        _congestion = new Congestion(_grid);
        _search = new MazeSearch(_grid, _congestion);
        Gauge GaugeOf(string net) => traction.Contains(net) ? Gauge.Traction : plan.SupplyNets.Contains(net) ? Gauge.Supply : Gauge.Signal;
        Pad[] pads = [.. parts.SelectMany(part => part.Pads)];
        _nets = [.. pads.GroupBy(pad => pad.Net).Where(net => net.Key != "" && net.Count() > 1)
            .OrderByDescending(net => GaugeOf(net.Key).Width)
            .Select((net, number) => new Net(net.Key, number, GaugeOf(net.Key), [.. net.Select(CellsOf)]))];
        Dictionary<string, int> numbers = _nets.ToDictionary(net => net.Name, net => net.Number);
        _obstacles = _nets.Select(net => net.Gauge).Distinct().ToDictionary(gauge => gauge, gauge => new Obstacles(_grid, gauge, plan, parts, numbers));
    }

    /// <summary>Every track and via, or null if the nets do not come apart.</summary>
    public static Track[]? Route(FloorPlan plan, PlacedPart[] parts, IReadOnlySet<string> traction)
    {
        Router router = new(plan, parts, traction);
        Net[] unsettled = router._nets;
        for (int round = 0; round < MostRounds && unsettled.Length > 0; round++)
        {
            if (!unsettled.All(router.Reroute))
            {
                return null;
            }

            router._congestion.RaisePrices();
            unsettled = [.. router._nets.Where(net => net.Claimed.Any(router._congestion.IsShared))];
        }

        return unsettled.Length > 0 ? null : [.. router._nets.SelectMany(net => net.Paths.SelectMany(path => router.TracksOf(net, path)))];
    }

    private int[] CellsOf(Pad pad)
    {
        int front = _grid.CellAt(pad.Box.Centre);
        return pad.IsThrough ? [front, _grid.Opposite(front)] : [front];
    }

    /// <summary>Grows a net from its first pad, always to the nearest pad that is not yet joined.</summary>
    private bool Reroute(Net net)
    {
        _congestion.Claim(net.Claimed, -1);
        net.Claimed.Clear();
        net.Paths.Clear();
        HashSet<int> copper = [.. net.Pads[0]];
        List<int[]> joined = [net.Pads[0]];
        List<int[]> waiting = [.. net.Pads.Skip(1)];
        while (waiting.MinBy(pad => joined.Min(other => _grid.Steps(pad[0], other[0]))) is { } pad)
        {
            if (_search.Find(pad, copper, net.Number, net.Gauge, _obstacles[net.Gauge]) is not { } path)
            {
                return false;
            }

            waiting.Remove(pad);
            joined.Add(pad);
            copper.UnionWith([.. path, .. pad]);
            net.Paths.Add(path);
            net.Claimed.UnionWith(ClaimsOf(path, net.Gauge));
        }

        _congestion.Claim(net.Claimed, 1);
        return true;
    }

    private IEnumerable<int> ClaimsOf(List<int> path, Gauge gauge) => path.SelectMany((cell, index) =>
    {
        int opposite = _grid.Opposite(cell);
        bool isVia = (index > 0 && path[index - 1] == opposite) || (index + 1 < path.Count && path[index + 1] == opposite);
        return _grid.Square(cell, isVia ? gauge.ViaReach : gauge.Reach);
    });

    private IEnumerable<Track> TracksOf(Net net, List<int> path)
    {
        int start = 0;
        for (int end = 1; end < path.Count; end++)
        {
            if (end == path.Count - 1 || path[end + 1] - path[end] != path[end] - path[end - 1])
            {
                yield return new Track(net.Name, net.Gauge, _grid.PointOf(path[start]), _grid.PointOf(path[end]), _grid.IsOnBack(path[end]));
                start = end;
            }
        }
    }

    /// <param name="Pads">The cells at the middle of each pad.</param>
    private sealed record Net(string Name, int Number, Gauge Gauge, int[][] Pads)
    {
        public List<List<int>> Paths { get; } = [];

        public HashSet<int> Claimed { get; } = [];
    }
}
