using Wayside.Bench.Captures;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Replay;

/// <summary>A column behind a comparator set to the middle of its range.</summary>
internal sealed class CapturedLevel : IDigitalSource, IDisposable
{
    // The board asks about times up to one long job ago.
    private const long History = Time.Second;

    private readonly ColumnReader _reader;
    private readonly double _middle;
    private readonly bool _isInverted;
    private readonly List<(long At, bool Level)> _edges = [];
    private double _lastCrossing;

    public CapturedLevel(Capture capture, int column, bool isInverted)
    {
        _isInverted = isInverted;
        _middle = (capture.Columns[column].Minimum + capture.Columns[column].Maximum) / 2;
        _reader = capture.Read(column);
        _lastCrossing = _reader.NextCrossing(0, _middle, out bool rising);
        _edges.Add((long.MinValue, double.IsFinite(_lastCrossing) && !rising));
        _edges.Add((Time.FromSeconds(_lastCrossing), rising));
    }

    public bool LevelAt(long at) => _edges[IndexAfter(at) - 1].Level != _isInverted;

    public long NextEdge(long after) => _edges[IndexAfter(after)].At;

    public void Dispose() => _reader.Dispose();

    private int IndexAfter(long at)
    {
        while (_edges[^1].At <= at)
        {
            _lastCrossing = _reader.NextCrossing(_lastCrossing, _middle, out bool rising);
            _edges.Add((Time.FromSeconds(_lastCrossing), rising));
        }

        if (_edges.Count > 1024 && _edges[_edges.Count / 2].At < at - History)
        {
            _edges.RemoveRange(0, _edges.Count / 2);
        }

        int index = _edges.Count - 1;
        while (index > 1 && _edges[index - 1].At > at)
        {
            index--;
        }

        return index;
    }
}
