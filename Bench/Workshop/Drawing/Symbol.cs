namespace Wayside.Bench.Workshop.Drawing;

/// <summary>Where a wire meets a symbol.</summary>
/// <param name="Mark">What is written beside it: its number, K or +.</param>
internal sealed record Lead(Pin Pin, Point At, Point Outward, string Mark);

/// <summary>A part's picture, pointing right.</summary>
/// <param name="Path">Its strokes, as an SVG path.</param>
/// <param name="Body">The room that it takes, which ends one step of the grid short of each lead's end.</param>
internal sealed record Symbol(string Path, IReadOnlyList<Lead> Leads, IReadOnlyList<Box> Body)
{
    public IReadOnlyList<Text> Texts { get; init; } = [];

    /// <summary>Where its name starts, if it has a nook for that.</summary>
    public Point? Nook { get; init; }
}
