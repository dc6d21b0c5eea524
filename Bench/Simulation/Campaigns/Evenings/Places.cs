using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>Picks the places on a layout where the evening's trains stop and turn.</summary>
internal sealed class Places(Layout layout, Random random)
{
    private readonly Stretch[] _checkPoints = CheckPointsOf(layout);

    public Stretch Watched { get; } = WatchedBy(layout);

    /// <summary>The sections and the check points.</summary>
    public static Stretch[] CellsOf(Layout layout) => [.. layout.Line.Sections.Select(section => section.Stretch), .. CheckPointsOf(layout)];

    /// <summary>The line and its check points. Beyond this no detector sees a train.</summary>
    public static Stretch WatchedBy(Layout layout)
    {
        Stretch[] stretches = CellsOf(layout);
        return new Stretch(stretches.Min(stretch => stretch.From), stretches.Max(stretch => stretch.To));
    }

    /// <summary>The end of a stretch that lies that way: +1 is up the line, and -1 down.</summary>
    public static double EndOf(Stretch stretch, int way) => way > 0 ? stretch.To : stretch.From;

    public double Anywhere() => random.Between(Watched.From, Watched.To);

    public double OnTheLine() => random.Between(layout.Line.Extent.From, layout.Line.Extent.To);

    public Stretch Section() => layout.Line.Sections[random.Next(layout.Line.Sections.Count)].Stretch;

    /// <summary>Where two sections meet, or the line ends.</summary>
    public double Boundary() => EndOf(Section(), random.Next(2) == 0 ? 1 : -1);

    /// <summary>On a layout that has none, a boundary stands in for one.</summary>
    public Stretch CheckPoint() =>
        _checkPoints.Length > 0 ? _checkPoints[random.Next(_checkPoints.Length)] : Stretch.Around(Boundary(), 0);

    private static Stretch[] CheckPointsOf(Layout layout) =>
        [.. layout.Boards.SelectMany(board => board.Part<BlockPlan>()?.CheckPoints ?? []).Select(point => point.Stretch)];
}
