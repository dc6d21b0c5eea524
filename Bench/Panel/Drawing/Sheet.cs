using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>One section's rails, as lines that run in the up direction.</summary>
/// <param name="Rail">All of a plain section, or the part of a set of points that both its legs share.</param>
public sealed record DrawnSection(int Index, string Title, IReadOnlyList<Spot> Rail)
{
    public IReadOnlyList<Spot>? Normal { get; init; }

    public IReadOnlyList<Spot>? Reverse { get; init; }

    public Box Label { get; init; }
}

/// <param name="Index">In the plan's signals.</param>
/// <param name="At">Where a train passes it, heading that train's way. The signal is on its left.</param>
public sealed record DrawnSignal(int Index, Pose At, Box Head)
{
    public Box Label { get; init; }
}

/// <param name="At">Heading off the track.</param>
public sealed record DrawnEnd(Pose At, TrackEnd Kind);

/// <summary>The drawing of some track that joins up. It is a diagram, so its lengths are not to scale.</summary>
public sealed record Sheet(Box Bounds, IReadOnlyList<DrawnSection> Sections, IReadOnlyList<DrawnSignal> Signals, IReadOnlyList<DrawnEnd> Ends)
{
    /// <summary>A sheet for each part of the layout that has no rails to another.</summary>
    public static IReadOnlyList<Sheet> AllOf(Layout layout)
    {
        Captions captions = new(layout);
        return [.. Track.GroupsOf(layout.Line.Plan).Select(tracks => new SheetMaker(layout.Line.Plan, tracks, captions).Draw())];
    }
}
