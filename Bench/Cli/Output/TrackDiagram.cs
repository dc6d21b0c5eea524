using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation;

namespace Wayside.Bench.Cli.Output;

/// <summary>The line at one moment: where the trains are, above what the relays show.</summary>
internal static class TrackDiagram
{
    private const int Margin = 6;
    private const int TrackWidth = 72;

    public static IEnumerable<string> Draw(World world)
    {
        Line line = world.Scenario.Layout.Line;
        if (line.Sections.Count == 0)
        {
            return [];
        }

        return [.. line.Plan.IsPlainLine ? DrawLine(world, line) : new PlanDiagram(world).Draw(), .. LinesideText.Draw(world)];
    }

    private static IEnumerable<string> DrawLine(World world, Line line)
    {
        int Column(double metres) => Margin + (int)Math.Round(Math.Clamp(metres / line.Extent.Length, -1, 2) * TrackWidth);
        char[][] rows = [Blank(' '), Blank('-'), Blank(' ')];
        foreach (Train train in world.TrainsOnTrack)
        {
            DrawTrain(rows[0], train, Column(train.Body.From), Column(train.Body.To));
        }

        foreach (Section section in line.Sections)
        {
            DrawSection(rows, section, world.ShowsOccupied(section), Column(section.Stretch.From), Column(section.Stretch.To));
        }

        string[] labels = ["trains", "track", "shows"];
        return labels.Zip(rows, (label, row) => $"  {label,-7}{new string(row)}".TrimEnd());
    }

    private static char[] Blank(char fill) => [.. Enumerable.Repeat(fill, TrackWidth + (2 * Margin) + 1)];

    private static void DrawTrain(char[] row, Train train, int from, int to)
    {
        bool upwards = train.Plan.Facing > 0 != train.RearLeads;
        string body = new(train.Plan.Name[0], Math.Max(1, to - from));
        Put(row, from, upwards ? body + ">" : "<" + body);
    }

    public static void DrawSection(char[][] rows, Section section, bool? occupied, int from, int to)
    {
        Put(rows[1], from, "|" + new string(occupied switch { true => '#', false => '.', null => '-' }, Math.Max(0, to - from - 1)) + "|");
        PutCentred(rows[1], from, to, $" {section.Name} ", section.Name);
        PutCentred(rows[2], from, to, occupied switch { true => "OCCUPIED", false => "clear", null => "" }, occupied == true ? "OCC" : "");
    }

    private static void PutCentred(char[] row, int from, int to, params string[] choices)
    {
        string text = Array.Find(choices, choice => choice.Length < to - from) ?? "";
        Put(row, from + ((to - from - text.Length + 1) / 2), text);
    }

    public static void Put(char[] row, int start, string text)
    {
        for (int column = Math.Max(0, start); column < Math.Min(row.Length, start + text.Length); column++)
        {
            row[column] = text[column - start];
        }
    }
}
