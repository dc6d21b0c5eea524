namespace Wayside.Bench.Workshop.Drawing;

/// <summary>Puts the parts that have no place in rows, with room for a label at every lead.</summary>
internal static class Rows
{
    private const int Gap = 24;

    /// <param name="room">Its top left corner is where the rows start, and its width is theirs.</param>
    public static IEnumerable<PlacedPart> Arrange(IEnumerable<Part> parts, Box room, Func<PlacedPart, Lead, Label> labelAt)
    {
        Point next = new(room.Left, room.Top);
        int bottom = room.Top;
        int lastGroup = -1;
        foreach (Part part in parts.OrderBy(GroupOf))
        {
            PlacedPart trial = new(part, new Place(default, DirectionOf(part)));
            Box extent = Box.Around([.. trial.Room, trial.Captions().First()[0].Box, .. trial.Leads.SelectMany(lead => labelAt(trial, lead).Room)]);
            if (lastGroup >= 0 && (GroupOf(part) != lastGroup || next.X + extent.Width > room.Right))
            {
                next = new Point(room.Left, bottom + Gap);
            }

            Point at = new(Point.UpToGrid(next.X - extent.Left), Point.UpToGrid(next.Y - extent.Top));
            yield return new PlacedPart(part, trial.Place with { At = at });
            next = next with { X = at.X + extent.Right + Gap };
            bottom = Math.Max(bottom, at.Y + extent.Bottom);
            lastGroup = GroupOf(part);
        }
    }

    /// <summary>Connectors come first, then blocks, then other parts, and last what only hangs on the supplies.</summary>
    private static int GroupOf(Part part) => part.Kind switch
    {
        "J" => 0,
        "N" => 1,
        _ => part.Pins.All(pin => Label.IsRail(pin.Net)) ? 3 : 2,
    };

    /// <summary>A part with two leads stands with its supply at the top and ground at the bottom.</summary>
    private static Point DirectionOf(Part part) => part switch
    {
        { Kind: "R" or "C" or "D" or "L", Pins: [Pin first, Pin second] } when Label.IsRail(first.Net) || Label.IsRail(second.Net) =>
            second.Net == Label.Ground || (first.Net != Label.Ground && Label.IsRail(first.Net)) ? Point.Down : Point.Up,
        _ => Point.Right,
    };
}
