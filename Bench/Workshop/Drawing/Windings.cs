namespace Wayside.Bench.Workshop.Drawing;

/// <summary>The symbols of relays and transformers, which grow with their contacts and windings.</summary>
internal static class Windings
{
    private const int ContactPitch = 80;

    /// <summary>
    /// A relay is drawn dropped. After the coil's two nodes, each contact is a pair called front or back, or a changeover's common, front and back.
    /// </summary>
    /// <returns>Null if its nodes are named in another way.</returns>
    public static Symbol? Relay(Part part)
    {
        string path = "M0 0v18m-14 0h28v24h-28zM0 42v18";
        List<Lead> leads = [Top(0, 0), Bottom(1, 0)];
        int x = 0;
        while (leads.Count < part.Pins.Count)
        {
            x += ContactPitch;
            int next = leads.Count;
            if (Has(next, "common") && Has(next + 1, "front") && Has(next + 2, "back"))
            {
                path += $"M{x} 0v18l14 27M{x - 20} 60v-18h8M{x + 20} 60v-18h-10";
                leads.AddRange(Top(next, x), Bottom(next + 1, x - 20), Bottom(next + 2, x + 20));
            }
            else if (Has(next + 1, "front") || Has(next + 1, "back"))
            {
                path += Has(next + 1, "front") ? $"M{x} 0v18m0 42v-18l-12-22" : $"M{x} 0v20h12M{x} 60v-18l10-25";
                leads.AddRange(Top(next, x), Bottom(next + 1, x));
            }
            else
            {
                return null;
            }
        }

        string link = "M14 30" + string.Concat(Enumerable.Repeat("h4m6 0", x / 10 - 1));
        return new Symbol(path + link, leads, [new Box(-14, 10, leads.Max(lead => lead.At.X) + 12, 50)]);

        bool Has(int index, string word) => index < part.Pins.Count && part.Pins[index].Node.Contains(word, StringComparison.Ordinal);

        Lead Top(int index, int at) => new(part.Pins[index], new(at, 0), Point.Up, part.Pins[index].Number);

        Lead Bottom(int index, int at) => new(part.Pins[index], new(at, 60), Point.Down, part.Pins[index].Number);
    }

    /// <summary>The secondary, whose nodes are s1 and s2, is on the right. A dot marks the start of each winding.</summary>
    public static Symbol Transformer(Part part)
    {
        string path = "";
        List<Lead> leads = [];
        int primaries = 0;
        foreach (Pin[] winding in part.Pins.Chunk(2))
        {
            bool isSecondary = winding[0].Node == "s1";
            Point start = isSecondary ? new(80, 0) : new(0, 80 * primaries++);
            Point outward = isSecondary ? Point.Right : Point.Left;
            string turns = string.Concat(Enumerable.Repeat($"a6 5 0 0 {(isSecondary ? 0 : 1)} 0 10", 4));
            path += $"M{start}h{-28 * outward.X}v10{turns}v10h{28 * outward.X}M{start + new Point(-21 * outward.X, 8)}a1 1 0 1 1 0 .1";
            leads.Add(new Lead(winding[0], start, outward, winding[0].Number));
            leads.Add(new Lead(winding[1], start + new Point(0, 60), outward, winding[1].Number));
        }

        int height = leads.Max(lead => lead.At.Y);
        return new Symbol(path + $"M38 10V{height - 10}m4 0V10", leads, [new Box(10, -2, 70, height + 2)]);
    }
}
