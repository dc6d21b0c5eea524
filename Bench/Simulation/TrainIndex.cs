using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation;

/// <summary>Keeps the trains by the part of the line that they are in, so that nothing beside the track has to look at them all.</summary>
internal sealed class TrainIndex
{
    // More than any loop's fringe.
    private const double ReachMetres = 0.25;

    private readonly double _cellsPerMetre;

    // A cell is made when it is first needed, because a time budget runs one board of a layout that may have a thousand sections.
    private readonly Cell?[] _cells;
    private readonly Dictionary<Train, (int First, int Last)[]> _places = [];

    public TrainIndex(Line line)
    {
        _cellsPerMetre = line.Sections.Count == 0 ? 0 : line.Sections.Count / line.Extent.Length;
        _cells = new Cell?[Math.Max(1, line.Sections.Count)];
    }

    /// <summary>A list that from now on holds every train in or beside the stretches, and perhaps others.</summary>
    public IReadOnlyList<Train> Near(IEnumerable<Stretch> stretches)
    {
        Cell[] cells = [.. CellsAt(stretches.Select(stretch => CellsOf(new Stretch(stretch.From - ReachMetres, stretch.To + ReachMetres))))];
        List<Train> trains = [.. cells.SelectMany(cell => cell.Trains).Distinct()];
        Array.ForEach(cells, cell => cell.Watchers.Add(trains));
        return trains;
    }

    public bool HasTrainIn(Stretch stretch, Train? except)
    {
        for ((int cell, int last) = CellsOf(stretch); cell <= last; cell++)
        {
            if (_cells[cell] is not { Trains: var trains })
            {
                continue;
            }

            foreach (Train train in trains)
            {
                if (train != except && train.Overlaps(stretch))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Takes a train that is new or may have moved.</summary>
    public void Place(Train train)
    {
        if (!_places.TryGetValue(train, out (int, int)[]? before) || !IsIn(train, before))
        {
            Remove(train);
            _places[train] = [.. train.Parts.Select(CellsOf)];
            ListsOf(_places[train]).ForEach(trains => trains.Add(train));
        }
    }

    public void Remove(Train train)
    {
        if (_places.Remove(train, out (int, int)[]? places))
        {
            ListsOf(places).ForEach(trains => trains.Remove(train));
        }
    }

    private bool IsIn(Train train, (int, int)[] places)
    {
        bool same = places.Length == train.Parts.Count;
        for (int part = 0; same && part < places.Length; part++)
        {
            same = places[part] == CellsOf(train.Parts[part]);
        }

        return same;
    }

    private List<List<Train>> ListsOf((int First, int Last)[] places) =>
        [.. CellsAt(places).SelectMany(cell => cell.Watchers.Prepend(cell.Trains)).Distinct()];

    private IEnumerable<Cell> CellsAt(IEnumerable<(int First, int Last)> places) => places
        .SelectMany(place => Enumerable.Range(place.First, place.Last - place.First + 1))
        .Distinct()
        .Select(index => _cells[index] ??= new Cell());

    // The first and last cells reach beyond the ends of the line.
    private (int First, int Last) CellsOf(Stretch stretch) =>
        (Math.Clamp((int)(stretch.From * _cellsPerMetre), 0, _cells.Length - 1), Math.Clamp((int)(stretch.To * _cellsPerMetre), 0, _cells.Length - 1));

    private sealed class Cell
    {
        public List<Train> Trains { get; } = [];

        /// <summary>The lists that <see cref="Near"/> has handed out for it.</summary>
        public List<List<Train>> Watchers { get; } = [];
    }
}
