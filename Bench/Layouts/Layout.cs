using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Warnings;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Layouts;

public sealed record Section(string Name, int Index, Stretch Stretch, SourceLine Source, double SpeedLimit = double.PositiveInfinity);

/// <summary>The track: its sections in the order of their positions, how they join, and the limits that its trains keep to.</summary>
public sealed record Line(IReadOnlyList<Section> Sections, double Speed, double LongestTrain, double MainsHertz, CabRules Cab)
{
    private readonly NameIndex<Section> _byName = IndexOf(Sections);

    public TrackPlan Plan { get; init; } = TrackPlan.PlainLine(Sections);

    public DelayLineRules? DelayLine { get; init; }

    /// <summary>Whether the cab loops carry a mains pilot, from which the vehicles take their mains reference.</summary>
    public bool HasPilot { get; init; }

    /// <summary>In m/s²: what every train manages when a stop section tells it to.</summary>
    public double Braking { get; init; } = Cab.Braking;

    /// <summary>The most metres from a train's front to the last wheel that takes power for its motor.</summary>
    public double Locomotive { get; init; }

    /// <summary>The longest that a point motor takes over a stroke, which it finishes once it has begun.</summary>
    public double ThrowSeconds { get; init; }

    /// <summary>What the signals must wait for. A line that has been read from a file has one.</summary>
    internal ControlTable? Controls { get; init; }

    /// <summary>The format of the layout's file, which decides what the keys that it leaves out mean.</summary>
    public int Format { get; init; } = 1;

    public bool HasSafeDefaults => Format >= FileFormat.SafeDefaults;

    /// <summary>In m/s², of a train that is given none. Among signals it brakes no better than it must.</summary>
    public double UsualAcceleration => Math.Max(Plan.Signals.Count == 0 ? 1 : Braking, Cab.Braking);

    public Stretch Extent => new(0, Sections.Count == 0 ? 0 : Sections[^1].Stretch.To);

    public Section? SectionAt(double position)
    {
        (int low, int high) = (0, Sections.Count - 1);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = position < Sections[middle].Stretch.To ? (low, middle) : (middle + 1, high);
        }

        return Sections.Count > 0 && Sections[low].Stretch.Contains(position) ? Sections[low] : null;
    }

    public Section Section(string name, SourceLine source) => _byName.Find(name, source);

    private static NameIndex<Section> IndexOf(IReadOnlyList<Section> sections)
    {
        NameIndex<Section> index = new("section");
        foreach (Section section in sections)
        {
            index.Add(section.Name, section);
        }

        return index;
    }
}

/// <summary>A checked layout, with every pin assigned.</summary>
public sealed record Layout(string Path, string Name, Line Line, IReadOnlyList<BoardPlan> Boards)
{
    /// <summary>Its unsafe choices, board by board.</summary>
    public IReadOnlyList<LayoutWarning> Warnings { get; init; } = [];

    /// <summary>The board that detects a section, if any does.</summary>
    public BoardPlan? DetectorOf(Section section) => Boards.FirstOrDefault(board => board.Sections.Contains(section));

    public BoardPlan Board(string name, SourceLine source) => Names.Find(Boards, board => board.Name, name, "board", source);
}
