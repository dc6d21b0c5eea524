using System.Globalization;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation.Events;
using Wayside.Signalling.Supervision;

namespace Wayside.Bench.Live;

/// <summary>What one board's console has said. Nothing counts as clear unless a whole heartbeat has come lately.</summary>
public sealed class BoardWatch(BoardPlan plan)
{
    /// <summary>Three heartbeats, less a little.</summary>
    public const double SilenceSeconds = 1.15;

    private const double LevelSeconds = 5;
    private const double VehicleSeconds = 3;
    private const double HoldSeconds = 5;

    private readonly Dictionary<string, (double At, BenchEvent Report)> _latest = [];
    private double _aliveAt = double.NegativeInfinity;
    private int _clear;
    private int _steps;
    private Restriction _restriction;
    private string? _trouble;

    public BoardPlan Plan => plan;

    internal LinesideWatch Lineside { get; } = new(plan);

    /// <summary>Returns the line's event, if it has one.</summary>
    public BenchEvent? Take(double now, string line)
    {
        if (line.StartsWith("alive ", StringComparison.Ordinal))
        {
            TakeHeartbeat(now, line.Split(' '));
            return null;
        }

        if (line.StartsWith("board ", StringComparison.Ordinal))
        {
            _latest.Clear();
            Lineside.Forget();
            (_aliveAt, _trouble) = (double.NegativeInfinity, line[6..] == plan.Name ? null : "wrong-board");
        }

        Lineside.Take(now, line);
        BenchEvent? report = ConsoleLines.Parse(Railway.Time.FromSeconds(now), line, plan.Settings.Sections);
        if (report is not null)
        {
            TakeReport(now, report);
        }

        return report;
    }

    public bool IsAlive(double now) => _trouble is null && now - _aliveAt < SilenceSeconds;

    public BoardView View(double now) => new(
        plan.Name, IsAlive(now), !IsAlive(now) ? _trouble ?? "silent" : _restriction == Restriction.None ? "normal" : Words.Kebab(_restriction), plan.Relays.Count > 0);

    public SectionView View(double now, Section section)
    {
        if (!IsAlive(now))
        {
            return new SectionView(section, plan.Name, Occupancy.Unknown, _trouble ?? "silent");
        }

        bool clear = (_clear & (1 << IndexOf(plan.Sections, section))) != 0;
        DetectionPlan detection = plan.Detections.First(system => IndexOf(system.Sections, section) >= 0);
        BenchEvent? status = Latest($"status {section.Name}", now, LevelSeconds);
        string reason = clear ? ""
            : _restriction is Restriction.None or Restriction.HeldByHost && status?["state"] is string state and not "clear" ? state
            : _restriction == Restriction.None ? "train"
            : Words.Kebab(_restriction);
        int? zone = clear || detection is OccupancyPlan ? null : (int?)(Latest("zone", now, double.PositiveInfinity)?["zone"] as double?);
        return new SectionView(section, plan.Name, clear ? Occupancy.Clear : Occupancy.Occupied, reason)
        {
            Level = status is null ? null : new CircuitLevel(status.Number("level"), status.Number("noise"), status.Number("drive"), Equals(status["alarm"], true)),
            Zone = zone,
            Hold = clear ? null : HoldOf(now, detection, section, reason),
            MayBeHeld = reason == "train" && zone is not > 0 && detection is not ShuntPlan { ReleaseSeconds: 0 },
        };
    }

    public int? StepOf(double now, Section circuit) =>
        IsAlive(now) ? (_steps >> (4 * IndexOf(plan.Part<CabTransmitterPlan>()!.Circuits, circuit))) & 15 : null;

    /// <summary>The vehicles that end A of a delay line knows of, by number.</summary>
    public IEnumerable<(int Number, double Metres)> Vehicles(double now) => plan.Detection is not LineEndPlan end || !IsAlive(now) ? []
        : _latest.Values.Where(entry => entry.Report.Kind == "vehicle" && now - entry.At < VehicleSeconds).Select(entry => ((int)entry.Report.Number("number"), end.Rules.Span.PositionAt(entry.Report.Number("metres"))));

    public BenchEvent? Latest(string key, double now, double seconds) => _latest.TryGetValue(key, out (double At, BenchEvent Report) entry) && now - entry.At < seconds ? entry.Report : null;

    // On a track plan a board's sections need not be written together, or in order.
    private static int IndexOf(IReadOnlyList<Section> sections, Section section)
    {
        int index = sections.Count - 1;
        while (index >= 0 && sections[index].Index != section.Index)
        {
            index--;
        }

        return index;
    }

    // A block says why it holds a section. With taps and on a delay line that follows from where the trains are reported.
    private string? HoldOf(double now, DetectionPlan detection, Section section, string reason) => detection switch
    {
        BlockPlan => Latest($"held {section.Name}", now, HoldSeconds)?["reason"] is string hold and not "none" && _restriction != Restriction.Fault ? hold : null,
        TapPlan when reason == "train" => Latest("zone", now, double.PositiveInfinity)?["state"] is "occupied" ? null : "position-unknown",
        LineEndPlan when reason == "train" => Vehicles(now).Any(vehicle => section.Stretch.Contains(vehicle.Metres)) ? null : "train-near",
        _ => null,
    };

    private void TakeReport(double now, BenchEvent report)
    {
        switch (report.Kind)
        {
            // A single line may make a section occupied, but only a heartbeat, which checks itself, makes one clear.
            case "section" when Equals(report["occupied"], true) && Array.IndexOf(plan.Settings.Sections, report["name"]) is >= 0 and int index:
                _clear &= ~(1 << index);
                break;
            case "halted":
                _trouble = "halted";
                break;
            case "status" or "held" when plan.Settings.Sections.Contains(report["name"]):
                _latest[$"{report.Kind} {report["name"]}"] = (now, report);
                break;
            case "vehicle" when report.Number("number") is >= 1 and <= 7 && report["metres"] is not null:
                _latest[$"vehicle {report["number"]}"] = (now, report);
                break;
            case "zone" or "aspect" or "position":
                _latest[report.Kind] = (now, report);
                break;
        }
    }

    private void TakeHeartbeat(double now, string[] words)
    {
        int[] values = [.. words.Skip(1).Select(word => int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : -1)];
        if (values is [>= 0 and var clear, >= 0 and var occupied, var restriction, >= 0 and var steps]
            && (clear & occupied) == 0 && (clear | occupied) == (1 << plan.Sections.Count) - 1 && Enum.IsDefined((Restriction)restriction))
        {
            (_aliveAt, _clear, _restriction, _steps) = (now, clear, (Restriction)restriction, steps);
            _trouble = _trouble == "halted" ? null : _trouble;
        }
    }
}
