namespace Wayside.Bench.Workshop.Drawing;

/// <summary>Puts the parts that have no place in rows, under their headings, with room for a label at every lead.</summary>
internal sealed class Rows
{
    private const int Gap = 24;

    private readonly Box _room;
    private Point _next;
    private int _bottom;

    /// <param name="room">Its top left corner is where the rows start, and its width is theirs.</param>
    public Rows(IEnumerable<Part> parts, Box room, Func<PlacedPart, Lead, Label> labelAt)
    {
        _room = room;
        _bottom = room.Top - Gap;
        foreach (IGrouping<string, Part> section in parts.GroupBy(part => part.Heading))
        {
            if (section.Key.Length > 0)
            {
                Headings.Add(new Text(section.Key, new Point(room.Left, _bottom + (2 * Gap)), 1, "heading"));
                _bottom += 2 * Gap;
            }

            StartRow();
            foreach (Part part in section)
            {
                Add(new PlacedPart(part, new Place(default, DirectionOf(part))), labelAt);
            }
        }
    }

    public List<PlacedPart> Parts { get; } = [];

    public List<Text> Headings { get; } = [];

    /// <summary>A part with two leads stands with its supply at the top and ground at the bottom.</summary>
    private static Point DirectionOf(Part part) => part switch
    {
        { Kind: "R" or "C" or "D" or "L", Pins: [Pin first, Pin second] } when Label.IsRail(first.Net) || Label.IsRail(second.Net) =>
            second.Net == Label.Ground || (first.Net != Label.Ground && Label.IsRail(first.Net)) ? Point.Down : Point.Up,
        _ => Point.Right,
    };

    private void StartRow() => _next = new Point(_room.Left, _bottom + Gap);

    private void Add(PlacedPart trial, Func<PlacedPart, Lead, Label> labelAt)
    {
        Box extent = Box.Around([.. trial.Room, trial.Captions().First()[0].Box, .. trial.Leads.SelectMany(lead => labelAt(trial, lead).Room)]);
        if (_next.X + extent.Width > _room.Right)
        {
            StartRow();
        }

        Point at = new(Point.UpToGrid(_next.X - extent.Left), Point.UpToGrid(_next.Y - extent.Top));
        Parts.Add(new PlacedPart(trial.Part, trial.Place with { At = at }));
        _next = _next with { X = at.X + extent.Right + Gap };
        _bottom = Math.Max(_bottom, at.Y + extent.Bottom);
    }
}
