namespace Wayside.Bench.Workshop.Boards;

/// <summary>Where the pads, the lettering, the edge and the bare areas let tracks and vias of one gauge go.</summary>
internal sealed class Obstacles
{
    private const int Nobody = -1;
    private const int Anybody = -2;
    private const double EdgeClearance = 1;

    /// <summary>A track between two cells passes this much nearer to a round pad than either cell is.</summary>
    private const double Sag = 0.05;

    private readonly int[] _trackOwner;
    private readonly bool[] _takesVia;

    /// <param name="nets">The number of each net that is to be routed.</param>
    public Obstacles(Grid grid, Gauge gauge, FloorPlan plan, PlacedPart[] parts, IReadOnlyDictionary<string, int> nets)
    {
        _trackOwner = new int[grid.Cells];
        _takesVia = new bool[grid.Cells];
        Array.Fill(_trackOwner, Nobody);
        double radius = gauge.ViaDiameter / 2;
        foreach (Point point in Grid.PointsIn(plan.Outline.Grown(-EdgeClearance - radius)))
        {
            if (plan.BareAreas.All(area => area.DistanceTo(point) > radius + Gauge.Clearance))
            {
                _trackOwner[grid.CellAt(point)] = Anybody;

                // Vias in neighbouring cells would be too close, so they keep to the black squares of a chessboard.
                _takesVia[grid.CellAt(point)] = grid.Steps(0, grid.CellAt(point)) % 2 == 0;
            }
        }

        // A screw's head must not rest on a track.
        IEnumerable<Pad> screws = parts.Where(placed => placed.Part.IsMountingHole)
            .Select(hole => new Pad("", hole.Body, IsRound: true, IsThrough: true));
        foreach (Pad pad in parts.SelectMany(placed => placed.Pads).Concat(screws))
        {
            Surround(grid, gauge, pad, nets.GetValueOrDefault(pad.Net, Nobody), plan.Outline);
        }

        // A via's hole would take a piece out of a letter.
        IEnumerable<Label> labels = plan.Labels.Concat(parts.SelectMany(placed => placed.Labels));
        foreach (Point point in labels.SelectMany(label => Grid.PointsIn(label.Box.Grown(gauge.ViaDrill / 2))))
        {
            _takesVia[grid.CellAt(plan.Outline.Nearest(point))] = false;
        }

        Array.Copy(_trackOwner, 0, _trackOwner, grid.CellsPerSide, grid.CellsPerSide);
        Array.Copy(_takesVia, 0, _takesVia, grid.CellsPerSide, grid.CellsPerSide);
    }

    public bool TakesTrack(int cell, int net) => _trackOwner[cell] == Anybody || _trackOwner[cell] == net;

    public bool TakesVia(int cell) => _takesVia[cell];

    private void Surround(Grid grid, Gauge gauge, Pad pad, int net, Box outline)
    {
        double viaGap = (gauge.ViaDiameter / 2) + (2 * Gauge.Clearance);
        foreach (Point point in Grid.PointsIn(pad.Box.Grown(viaGap)).Where(point => outline.DistanceTo(point) == 0))
        {
            int cell = grid.CellAt(point);
            _takesVia[cell] &= pad.DistanceTo(point) >= viaGap;
            if (pad.DistanceTo(point) < (gauge.Width / 2) + Gauge.Clearance + Sag)
            {
                _trackOwner[cell] = TakesTrack(cell, net) ? net : Nobody;
            }
        }
    }
}
