namespace Wayside.Bench.Workshop.Boards;

/// <summary>
/// Routes every net by negotiation: nets may share cells at first, and those that do are ripped up and routed again at rising prices.
/// Ground is routed like any other net, so that no pad depends on the pour reaching it.
/// </summary>
internal sealed class Router
{
    private const int MostRounds = 80;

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
        IGrouping<string, Pad>[] nets = [.. parts.SelectMany(part => part.Pads).GroupBy(pad => pad.Net)
            .Where(net => net.Key != "" && net.Count() > 1)
            .OrderByDescending(net => GaugeOf(net.Key).Width)];
        Dictionary<string, int> numbers = nets.Index().ToDictionary(net => net.Item.Key, net => net.Index);
        _obstacles = nets.Select(net => GaugeOf(net.Key)).Distinct()
            .ToDictionary(gauge => gauge, gauge => new Obstacles(_grid, gauge, plan, parts, numbers));
        _nets = [.. nets.Select((net, number) =>
            new Net(net.Key, number, GaugeOf(net.Key), NearestFirst([.. net.Select(pad => CellsOf(pad, number, GaugeOf(net.Key)))])))];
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

        // A path that was kept may share a via with a newer one of its net.
        IEnumerable<Track> tracks = router._nets.SelectMany(net => net.Paths.SelectMany(path => router.TracksOf(net, path)));
        return unsettled.Length > 0 ? null : [.. tracks.DistinctBy(track => track.IsVia ? track with { IsOnBack = false } : track)];
    }

    /// <summary>Where a track ends in a pad: at its middle, or as near to that as the next pad lets a wide track come.</summary>
    private int[] CellsOf(Pad pad, int net, Gauge gauge)
    {
        int front = Grid.PointsIn(pad.Box).Where(point => pad.DistanceTo(point) <= 0).OrderBy(pad.Box.Centre.DistanceTo).Select(_grid.CellAt)
            .FirstOrDefault(cell => _obstacles[gauge].TakesTrack(cell, net), _grid.CellAt(pad.Box.Centre));
        return pad.IsThrough ? [front, _grid.Opposite(front)] : [front];
    }

    /// <summary>The order in which a net grows from its first pad: always to the nearest that is not yet joined.</summary>
    private int[][] NearestFirst(List<int[]> waiting)
    {
        List<int[]> joined = [];
        while (waiting.MinBy(pad => joined.Min(other => (int?)_grid.Steps(pad[0], other[0])) ?? 0) is { } pad)
        {
            waiting.Remove(pad);
            joined.Add(pad);
        }

        return [.. joined];
    }

    /// <summary>Joins each pad in turn. It keeps the path that it had, if that still meets the net and is in nobody's way.</summary>
    private bool Reroute(Net net)
    {
        _congestion.Claim(net.Claimed, -1);
        net.Claimed.Clear();
        List<int>[] before = [.. net.Paths];
        net.Paths.Clear();
        HashSet<int> copper = [.. net.Pads[0]];
        foreach ((int index, int[] pad) in net.Pads.Skip(1).Index())
        {
            List<int>? path = before.ElementAtOrDefault(index);
            if (path is null || !copper.Contains(path[0]) || ClaimsOf(path, net.Gauge).Any(_congestion.IsClaimed))
            {
                path = _search.Find(pad, copper, net.Number, net.Gauge, _obstacles[net.Gauge]);
            }

            if (path is null)
            {
                return false;
            }

            copper.UnionWith([.. path, .. pad]);
            net.Paths.Add(path);
            net.Claimed.UnionWith(ClaimsOf(path, net.Gauge));
        }

        _congestion.Claim(net.Claimed, 1);
        return true;
    }

    private IEnumerable<int> ClaimsOf(List<int> path, Gauge gauge) => path.SelectMany(cell => _grid.Square(cell, gauge.Reach));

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

    /// <param name="Pads">The cells at which tracks end in each pad.</param>
    private sealed record Net(string Name, int Number, Gauge Gauge, int[][] Pads)
    {
        public List<List<int>> Paths { get; } = [];

        public HashSet<int> Claimed { get; } = [];
    }
}
