namespace Wayside.Bench.Workshop.Drawing;

/// <summary>A part's symbol at its place on the sheet.</summary>
internal sealed class PlacedPart
{
    public PlacedPart(Part part, Place place)
    {
        Part = part;
        Place = place;
        Symbol = Symbols.Of(part, place.Sides);
        Leads = [.. Symbol.Leads.Select(lead => lead with { At = OnSheet(lead.At), Outward = OnSheet(lead.Outward) - place.At })];
        Body = [.. Symbol.Body.Select(box => Box.Between(OnSheet(new(box.Left, box.Top)), OnSheet(new(box.Right, box.Bottom))))];
    }

    public Part Part { get; }

    public Place Place { get; }

    public Symbol Symbol { get; }

    public IReadOnlyList<Lead> Leads { get; }

    public IReadOnlyList<Box> Body { get; }

    public IEnumerable<Text> Marks => Leads.Where(lead => lead.Mark.Length > 0).Select(MarkOf);

    public IEnumerable<Text> Texts => Marks.Concat(Symbol.Texts.Where(text => text.Words.Length > 0).Select(text => text with { At = OnSheet(text.At) }));

    /// <summary>The room that it takes, to the ends of its leads.</summary>
    public IEnumerable<Box> Room =>
        [.. Body, .. Marks.Select(mark => mark.Box), .. Leads.Select(lead => Box.Between(lead.At, lead.At - (lead.Outward * Point.Grid)))];

    /// <summary>Whether they overlap, or would seem to join two nets.</summary>
    public bool Collides(PlacedPart other) =>
        Body.Any(box => other.Body.Any(box.Touches) || other.Leads.Any(lead => box.Touches(Box.Between(lead.At, lead.At))))
        || Leads.Any(lead => other.Body.Any(Box.Between(lead.At, lead.At).Touches))
        || Leads.Any(lead => other.Leads.Any(theirs => theirs.At == lead.At && theirs.Pin.Net != lead.Pin.Net));

    /// <summary>The places where its name and value could be written, on one line or two, with the best first.</summary>
    public IEnumerable<Text[]> Captions()
    {
        Box body = Box.Around(Body);
        (Point At, int Runs, int Rise) above = (new(body.Middle.X, body.Top - 8), 0, 12);
        (Point At, int Runs, int Rise) below = (new(body.Middle.X, body.Bottom + 9), 0, 0);
        (Point At, int Runs, int Rise) right = (new(body.Right + 4, body.Middle.Y), 1, 6);
        (Point At, int Runs, int Rise) left = (new(body.Left - 4, body.Middle.Y), -1, 6);
        List<(Point At, int Runs, int Rise)> spots = Leads.Any(lead => lead.Outward.X == 0) ? [right, left, above, below] : [above, below, right, left];
        if (Symbol.Nook is Point nook && Place.Direction == Point.Right)
        {
            spots.Insert(0, (new Point(Place.At.X + nook.X, body.Middle.Y + nook.Y - Box.Around(Symbol.Body).Middle.Y), 1, 0));
        }

        foreach (Point shift in new Point[] { new(0, 0), new(0, -8), new(0, 8), new(16, 0), new(-16, 0), new(0, -18), new(0, 18), new(36, 0), new(-36, 0) })
        {
            foreach ((Point at, int runs, int rise) in spots)
            {
                yield return [new Text($"{Part.Name} {Part.Value}", at + shift, runs)];
                yield return [new Text(Part.Name, at + shift + new Point(0, -rise), runs), new Text(Part.Value, at + shift + new Point(0, 12 - rise), runs)];
            }
        }
    }

    private Text MarkOf(Lead lead)
    {
        // A polarity mark stands close to the body, so that it cannot be taken for the neighbour's.
        int inset = Leads.Count == 2 && Part.Kind is "C" or "D" ? 13 : lead.Outward.X == 0 ? 9 : 7;
        Point beside = lead.At - (lead.Outward * inset);
        return lead.Outward.X == 0 ? new Text(lead.Mark, beside + new Point(4, 0), 1, "pin") : new Text(lead.Mark, beside + new Point(0, -6), 0, "pin");
    }

    private Point OnSheet(Point point) => Place.At + new Point(point.X, Place.Flipped ? -point.Y : point.Y).Turned(Place.Direction);
}
