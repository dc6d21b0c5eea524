namespace Wayside.Bench.Workshop.Boards;

/// <summary>Finds the cheapest way from a pad to the copper that its net already has, by A*.</summary>
internal sealed class MazeSearch(Grid grid, Congestion congestion)
{
    private const float ViaPrice = 14;
    private const float BendPrice = 1.5f;

    /// <summary>Tracks run across on the front and down on the back where they can, so that they do not wall each other in.</summary>
    private const float AgainstTheGrainPrice = 1.8f;

    private readonly float[] _cost = new float[grid.Cells];
    private readonly int[] _cameFrom = new int[grid.Cells];
    private readonly bool[] _isSettled = new bool[grid.Cells];
    private readonly PriorityQueue<int, float> _queue = new();
    private readonly int[] _steps = [1, -1, grid.Columns, -grid.Columns];
    private int _aim;

    /// <summary>The cells from the copper back to the pad, or null if other pads wall it in.</summary>
    public List<int>? Find(int[] pad, HashSet<int> copper, int net, Gauge gauge, Obstacles obstacles)
    {
        Array.Fill(_cost, float.MaxValue);
        Array.Clear(_isSettled);
        _queue.Clear();
        _aim = copper.MinBy(cell => grid.Steps(cell, pad[0]));
        foreach (int cell in pad)
        {
            Offer(cell, cell, 0);
        }

        while (_queue.TryDequeue(out int cell, out _))
        {
            if (copper.Contains(cell))
            {
                return WayBack(cell);
            }

            if (!_isSettled[cell])
            {
                _isSettled[cell] = true;
                Spread(cell, net, gauge, obstacles);
            }
        }

        return null;
    }

    private void Spread(int cell, int net, Gauge gauge, Obstacles obstacles)
    {
        foreach (int step in _steps)
        {
            int next = cell + step;
            if (!_isSettled[next] && obstacles.TakesTrack(next, net))
            {
                bool isAcross = Math.Abs(step) == 1;
                float length = isAcross == grid.IsOnBack(cell) ? AgainstTheGrainPrice : 1;
                float bend = cell - _cameFrom[cell] == step ? 0 : BendPrice;
                Offer(next, cell, _cost[cell] + length + bend + congestion.Price(next, gauge.Reach));
            }
        }

        int opposite = grid.Opposite(cell);
        if (!_isSettled[opposite] && obstacles.TakesVia(cell))
        {
            Offer(opposite, cell, _cost[cell] + (ViaPrice * (1 + gauge.Reach)) + congestion.Price(opposite, gauge.Reach));
        }
    }

    private void Offer(int cell, int from, float cost)
    {
        if (cost < _cost[cell])
        {
            _cost[cell] = cost;
            _cameFrom[cell] = from;
            _queue.Enqueue(cell, cost + (1.2f * grid.Steps(cell, _aim)));
        }
    }

    private List<int> WayBack(int end)
    {
        List<int> cells = [end];
        while (_cameFrom[cells[^1]] != cells[^1])
        {
            cells.Add(_cameFrom[cells[^1]]);
        }

        return cells;
    }
}
