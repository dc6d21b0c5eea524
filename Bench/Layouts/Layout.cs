using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Warnings;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Layouts;

public sealed record Section(string Name, int Index, Stretch Stretch, SourceLine Source, double SpeedLimit = double.PositiveInfinity);

/// <summary>The track: one line of sections, end to end, and the limits that its trains keep to.</summary>
public sealed record Line(IReadOnlyList<Section> Sections, double Speed, double LongestTrain, double MainsHertz, CabRules Cab)
{
    public DelayLineRules? DelayLine { get; init; }

    /// <summary>The format of the layout's file, which decides what the keys that it leaves out mean.</summary>
    public int Format { get; init; } = 1;

    public bool HasSafeDefaults => Format >= FileFormat.SafeDefaults;

    /// <summary>In m/s², of a train that is given none.</summary>
    public double UsualAcceleration => Math.Max(1, Cab.Braking);

    public Stretch Extent => new(0, Sections.Count == 0 ? 0 : Sections[^1].Stretch.To);

    public Section? SectionAt(double position)
    {
        (int low, int high) = (0, Sections.Count - 1);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = position < Sections[middle].Stretch.To ? (low, middle) : (middle + 1, high);
        }

        return Extent.Contains(position) ? Sections[low] : null;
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
