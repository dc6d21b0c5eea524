namespace Wayside.Bench.Workshop.Drawing;

/// <summary>The symbols that are plain boxes: ICs, connectors, a board's blocks, and a package's supply pins.</summary>
internal static class Boxes
{
    private const int Pitch = 20;
    private const int LeadLength = 20;

    /// <param name="sides">The nodes down the left side, a bar, and those down the right. A full stop leaves a gap.</param>
    public static Symbol Of(Part part, string sides)
    {
        Pin?[][] columns = Columns(part, sides);
        int width = Math.Max(30, Point.UpToGrid(columns.Sum(Widest) + 20));
        int height = columns.Max(column => column.Length) * Pitch;
        string path = $"M{LeadLength}-10h{width}v{height}h{-width}z";
        List<Lead> leads = [];
        List<Text> names = [];
        foreach ((Pin?[] column, int x, Point outward) in new[] { (columns[0], 0, Point.Left), (columns[1], width + (2 * LeadLength), Point.Right) })
        {
            foreach ((int row, Pin? pin) in column.Index().Where(entry => entry.Item is not null))
            {
                Point at = new(x, row * Pitch);
                path += $"M{at}h{-LeadLength * outward.X}";
                leads.Add(new Lead(pin!, at, outward, pin!.Number == pin.Name ? "" : pin.Number));
                names.Add(new Text(pin.Name, at - (outward * (LeadLength + 4)), -outward.X));
            }
        }

        return new Symbol(path, leads, [new Box(10, -10, width + LeadLength + 10, height - 10)]) { Texts = names };
    }

    public static Symbol Supply(Part part)
    {
        List<Lead> leads = [];
        foreach (IGrouping<bool, Pin> side in part.Pins.GroupBy(pin => pin.Net == Label.Ground))
        {
            leads.AddRange(side.Select((pin, index) => new Lead(pin, new(index * 40, side.Key ? 60 : 0), side.Key ? Point.Down : Point.Up, pin.Number)));
        }

        int width = leads.Max(lead => lead.At.X) + 24;
        string path = $"M-12 18h{width}v24h{-width}z" + string.Concat(leads.Select(lead => $"M{lead.At}v{-18 * lead.Outward.Y}"));
        return new Symbol(path, leads, [new Box(-12, 10, width - 12, 50)]);
    }

    private static int Widest(Pin?[] column) => column.Select(pin => new Text(pin?.Name ?? "", default).Box.Width).DefaultIfEmpty().Max();

    private static Pin?[][] Columns(Part part, string sides)
    {
        Pin?[][] asked = [.. sides.Split('|').Select(side => side.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(node => part.Pins.FirstOrDefault(pin => pin.Node == node)).ToArray())];
        Pin[] named = [.. asked.SelectMany(column => column).OfType<Pin>()];
        if (asked.Length == 2 && named.Length == part.Pins.Count && !part.Pins.Except(named).Any())
        {
            return asked;
        }

        int left = part.Kind is "J" or "JP" ? 0 : (part.Pins.Count + 1) / 2;
        return [[.. part.Pins.Take(left)], [.. part.Pins.Skip(left)]];
    }
}
