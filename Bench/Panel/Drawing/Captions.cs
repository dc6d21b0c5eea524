using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Panel.Drawing;

/// <summary>The room that a label needs: for its title, and for the longest that the page writes in each line below it.</summary>
internal sealed record Caption(string Title, params string[] States)
{
    public double Width =>
        Math.Ceiling(States.Select(state => state.Length * Sizes.StateLetter).Append(Title.Length * Sizes.TitleLetter).Max());

    public double Height => (1 + States.Length) * Sizes.TextLine;
}

internal sealed class Captions(Layout layout)
{
    private const string Unknown = "? unknown";
    private const string Waiting = "reverse, waiting";

    private readonly HashSet<Section> _withCabSignal =
        [.. layout.Boards.SelectMany(board => board.Part<CabTransmitterPlan>()?.Circuits ?? [])];

    public static Caption Of(Signal signal) => new(signal.Name, Unknown);

    public Caption Of(Section section)
    {
        string[] step = _withCabSignal.Contains(section) ? [Unknown] : [];
        return layout.Line.Plan.PointsIn(section) is { } points
            ? new Caption(points.Name == section.Name ? section.Name : $"{section.Name} · {points.Name}", [Waiting, .. step])
            : new Caption(section.Name, step);
    }
}
