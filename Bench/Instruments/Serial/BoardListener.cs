using System.Diagnostics;
using System.Text;
using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Instruments.Serial;

/// <summary>Reads a board's console all the time, and keeps its reports with the times at which they arrived.</summary>
public sealed class BoardListener : IDisposable
{
    private const int LongestLine = 256;
    private const int IdleMilliseconds = 2;

    private readonly IByteLine _line;
    private readonly BoardPlan _board;
    private readonly Func<long>? _clock;
    private readonly Thread _thread;
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly List<BenchEvent> _reports = [];
    private readonly List<byte> _pending = [];
    private volatile bool _closing;
    private volatile EquipmentException? _failure;

    public BoardListener(IByteLine line, BoardPlan board, Func<long>? clock = null)
    {
        (_line, _board, _clock) = (line, board, clock);
        _thread = new Thread(Listen) { IsBackground = true };
        _thread.Start();
    }

    public long Now => _clock?.Invoke() ?? Time.FromSeconds(Stopwatch.GetElapsedTime(_start).TotalSeconds);

    /// <summary>Why it has stopped listening, if it has.</summary>
    public EquipmentException? Failure => _failure;

    public IReadOnlyList<BenchEvent> Reports()
    {
        lock (_reports)
        {
            return [.. _reports];
        }
    }

    public void Dispose()
    {
        _closing = true;
        _thread.Join();
    }

    private void Listen()
    {
        try
        {
            while (!_closing)
            {
                byte[] bytes = _line.Read();
                Array.ForEach(bytes, Take);
                Thread.Sleep(bytes.Length == 0 ? IdleMilliseconds : 0);
            }
        }
        catch (EquipmentException failure)
        {
            _failure = failure;
        }
    }

    private void Take(byte next)
    {
        if (next != '\n' && _pending.Count < LongestLine)
        {
            _pending.Add(next);
            return;
        }

        if (ConsoleLines.Parse(Now, Encoding.UTF8.GetString([.. _pending]).Trim(), _board.Settings.Sections) is { } report)
        {
            lock (_reports)
            {
                _reports.Add(report.From(("board", _board.Name)));
            }
        }

        _pending.Clear();
    }
}
