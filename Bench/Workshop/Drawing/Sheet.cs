namespace Wayside.Bench.Workshop.Drawing;

/// <summary>A schematic laid out: its parts placed, and every lead wired or labelled with the net that the netlist gives it.</summary>
internal sealed class Sheet
{
    /// <summary>How far a lead on a supply is wired to a placed label, before it gets a label of its own.</summary>
    private const int Reach = 110;

    private readonly Design _design;
    private readonly Placement _placement;
    private readonly List<Part> _parts;
    private readonly HashSet<Part> _inRows = [];

    public Sheet(Design design, Placement placement)
    {
        _design = design;
        _placement = placement;
        _parts = design.Parts();
        PlaceParts();
        PlaceLabels();
        List<Lead> loose = LabelLeads();
        foreach (IGrouping<string, Lead> net in loose.GroupBy(lead => lead.Pin.Net).OrderBy(Span))
        {
            Wire(net.Key, [.. net]);
        }

        Labels.RemoveAll(label => Router.WiresAt(label.At) == 0 && !Leads.Any(lead => lead.At == label.At));
    }

    public List<PlacedPart> Parts { get; } = [];

    public List<Label> Labels { get; } = [];

    public List<Text> Headings { get; } = [];

    public Router Router { get; } = new();

    /// <summary>The parts that would read better with a place: all that are in rows, but for what only hangs on the supplies.</summary>
    public IEnumerable<Part> Unplaced => _parts.Where(part => _inRows.Contains(part) && !part.IsOnRailsAlone);

    public IEnumerable<Point> Junctions => Router.Points.Where(point =>
        Router.WiresAt(point) + Leads.Count(lead => lead.At == point) + Labels.Count(label => label.At == point && label.Path.Length > 0) > 2);

    /// <summary>The room taken by symbols, labels and wires.</summary>
    public IEnumerable<Box> Room =>
    [
        .. Parts.SelectMany(part => part.Room),
        .. Labels.SelectMany(label => label.Room),
        .. Headings.Select(heading => heading.Box),
        .. Router.Wires.Select(wire => Box.Between(wire.From, wire.To)),
    ];

    private IEnumerable<Lead> Leads => Parts.SelectMany(part => part.Leads);

    private static int Span(IEnumerable<Lead> leads) => leads.Max(a => leads.Max(b => a.At.DistanceTo(b.At)));

    private static int Distance(Lead lead, IEnumerable<Point> points) => points.Select(lead.At.DistanceTo).DefaultIfEmpty(int.MaxValue).Min();

    private void PlaceParts()
    {
        foreach (Part part in _parts)
        {
            PlacedPart? placed = part.Value != Part.Supply && _placement.Parts.TryGetValue(part.Name, out Place? place) ? new(part, place) : null;
            if (placed is null || Parts.Any(placed.Collides))
            {
                _inRows.Add(part);
            }
            else
            {
                Parts.Add(placed);
            }
        }

        Box used = Box.Around(Room.Concat(_placement.Labels.Select(label => Box.Between(label.Place.At, label.Place.At))).DefaultIfEmpty());
        Box rows = new(used.Left - 40, used.Bottom + 50, Math.Max(used.Right, used.Left + (_design.IsBoard ? 1400 : 760)), 0);
        Rows arranged = new(_parts.Where(_inRows.Contains), rows, LabelAt);
        Parts.AddRange(arranged.Parts);
        Headings.AddRange(arranged.Headings);
        foreach (Lead lead in Leads)
        {
            Router.Reserve(lead.At, lead.Pin.Net);
        }

        foreach (Box box in Parts.SelectMany(part => part.Body.Concat(part.Marks.Select(mark => mark.Box.Grown(-2)))))
        {
            Router.Block(box);
        }
    }

    private void PlaceLabels()
    {
        foreach ((string net, Place place) in _placement.Labels)
        {
            if (Router.IsFree(place.At, net) && Leads.Any(lead => lead.Pin.Net == net))
            {
                Add(new Label(net, place.At, place.Direction, _design.Ports.Contains(net)));
            }
        }
    }

    /// <summary>Labels the leads that get no wire, and returns the rest.</summary>
    private List<Lead> LabelLeads()
    {
        Label[] placed = [.. Labels];
        List<Lead> loose = [];
        foreach ((PlacedPart part, Lead lead) in Parts.SelectMany(part => part.Leads.Select(lead => (part, lead))))
        {
            string net = lead.Pin.Net;
            int distance = Distance(lead, placed.Where(label => label.Net == net).Select(label => label.At));
            bool isAlone = distance == int.MaxValue && Leads.Count(other => other.Pin.Net == net) == 1;
            bool isFar = distance > Reach && (Label.IsRail(net) || _placement.LabelledNets.Contains(net));
            if (_inRows.Contains(part.Part) || isAlone || isFar)
            {
                Add(LabelAt(part, lead));
            }
            else
            {
                loose.Add(lead);
            }
        }

        return loose;
    }

    /// <summary>Grows wires from the net's placed labels, or else from its first lead, always to the nearest lead that is left.</summary>
    private void Wire(string net, List<Lead> leads)
    {
        HashSet<Point> joined = [.. Labels.Where(label => label.Net == net && _placement.Labels.Any(asked => asked.Place.At == label.At)).Select(label => label.At)];
        Lead? unnamed = joined.Count == 0 ? leads[0] : null;
        if (unnamed is not null)
        {
            joined.Add(unnamed.At);
        }

        while (leads.MinBy(lead => Distance(lead, joined)) is Lead nearest)
        {
            leads.Remove(nearest);
            if (!Router.Join(nearest, joined))
            {
                Name(nearest);
                joined.Add(nearest.At);
            }
        }

        if (unnamed is not null && (_design.Ports.Contains(net) || Labels.Any(label => label.Net == net)))
        {
            Name(unnamed);
        }
    }

    /// <summary>Labels a lead that may have a wire already, on a side where there is room.</summary>
    private void Name(Lead lead)
    {
        Box[] taken = [.. Room];
        Label label = new(lead.Pin.Net, lead.At, lead.Outward, _design.Ports.Contains(lead.Pin.Net));
        Add(Point.Directions.Prepend(lead.Outward).Select(direction => label with { Direction = direction })
            .MinBy(turned => turned.Room.Sum(box => taken.Count(box.Touches)))!);
    }

    private Label LabelAt(PlacedPart part, Lead lead)
    {
        string net = lead.Pin.Net;
        if (!Label.IsRail(net))
        {
            bool isPort = _design.Ports.Contains(net);
            return new Label(net, lead.At, lead.Outward, isPort, !isPort && _parts.Sum(other => other.Pins.Count(pin => pin.Net == net)) == 1);
        }

        // Ground hangs downwards, unless the next pin of a box is in its way.
        bool hangs = net == Label.Ground && lead.Outward.Y == 0 && !part.Leads.Any(other => other.At == lead.At + new Point(0, 20));
        return new Label(net, lead.At, hangs ? Point.Down : lead.Outward);
    }

    private void Add(Label label)
    {
        if (Labels.Any(other => other.At == label.At))
        {
            return;
        }

        Labels.Add(label);
        Router.Reserve(label.At, label.Net);
        foreach (Box box in label.Room)
        {
            Router.Block(box);
        }
    }
}
