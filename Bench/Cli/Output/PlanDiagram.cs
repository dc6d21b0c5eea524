using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Live;
using Wayside.Bench.Panel.Drawing;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation;

namespace Wayside.Bench.Cli.Output;

/// <summary>A track plan at one moment. Each of its tracks is laid straight, with what its ends lead to written beside it.</summary>
internal sealed class PlanDiagram(World world)
{
    private const int TrackWidth = 84;
    private const int NarrowestSection = 16;

    // Beside a name: the longest aspect and its arrow.
    private const int AspectWidth = 10;

    private readonly TrackPlan _plan = world.Scenario.Layout.Line.Plan;
    private readonly (Train Train, TrainPlace[] Places)[] _trains =
        [.. world.TrainsOnTrack.Select(train => (train, TrainPlace.AllOf(train, world)))];

    public IEnumerable<string> Draw()
    {
        int width = _plan.Sections.Select(section => section.Name.Length + 4)
            .Concat(_plan.Signals.Select(signal => signal.Name.Length + AspectWidth))
            .Append(NarrowestSection).Max();
        Section[][] runs =
            [.. Track.GroupsOf(_plan).SelectMany(group => group).SelectMany(track => track.Sections.Chunk(TrackWidth / width))];
        int margin = runs.Max(run => Beyond(run[0], Direction.Down).Length) + 1;
        return runs.SelectMany(run => Draw(run, margin, width));
    }

    private string Beyond(Section section, Direction direction) => _plan.EndOf(section, direction) is { } end
        ? end == TrackEnd.Buffer ? "buffer" : "open end"
        : $"{(direction == Direction.Up ? "to" : "from")} {string.Join(" or ", _plan.Beyond(section, direction).Select(other => other.Name))}";

    private IEnumerable<string> Draw(Section[] run, int margin, int width)
    {
        string after = Beyond(run[^1], Direction.Up);
        char[] Blank() => [.. Enumerable.Repeat(' ', margin + (run.Length * width) + after.Length + 2)];
        char[][] rows = [Blank(), Blank(), Blank(), Blank(), Blank()];
        string before = Beyond(run[0], Direction.Down);
        TrackDiagram.Put(rows[1], margin - before.Length - 1, before);
        TrackDiagram.Put(rows[1], margin + (run.Length * width) + 2, after);
        foreach ((int index, Section section) in run.Index())
        {
            int from = margin + (index * width);
            TrackDiagram.DrawSection(rows, section, world.ShowsOccupied(section), from, from + width);
            DrawTrains(rows[0], section, from, width);
            string up = SignalText(section, Direction.Up);
            TrackDiagram.Put(rows[3], from + width + 1 - up.Length, up);
            TrackDiagram.Put(rows[4], from, SignalText(section, Direction.Down));
        }

        string[] labels = ["trains", "track", "shows", "lamps", "lamps"];
        return labels.Zip(rows, (label, row) => (Label: label, Text: new string(row).TrimEnd()))
            .Where(row => row.Text.Length > 0).Select(row => $"  {row.Label,-7}{row.Text}");
    }

    private string SignalText(Section section, Direction direction) =>
        _plan.SignalAfter(section, direction) is { } signal ? LinesideText.Of(world, signal) : "";

    private void DrawTrains(char[] row, Section section, int start, int width)
    {
        foreach ((Train train, TrainPlace[] places) in _trains)
        {
            foreach (TrainPlace place in places.Where(place => place.Section == section))
            {
                int from = (int)Math.Round(place.From * width);
                string body = new(train.Plan.Name[0], Math.Max(1, (int)Math.Round(place.To * width) - from));
                bool leads = place == (train.Heading > 0 ? places[^1] : places[0]);
                TrackDiagram.Put(row, start + from, !leads ? body : train.Heading > 0 ? body[1..] + ">" : "<" + body[1..]);
            }
        }
    }
}
