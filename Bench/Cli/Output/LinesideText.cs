using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Bench.Simulation.Tracing;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Cli.Output;

/// <summary>The signals, points and two-way stretches at one moment, in words, for the lines below a track diagram.</summary>
internal static class LinesideText
{
    private const int PerLine = 4;

    public static IEnumerable<string> Draw(World world)
    {
        TrackPlan plan = world.Scenario.Layout.Line.Plan;
        string WayText(TwoWay stretch) => $"{stretch.Name} {Words.Kebab(LinesideProbes.WayOf(world, stretch)(world.Now))}";

        // The diagram of a plan has its signals in their places.
        return
        [
            .. Lines("lamps", plan.IsPlainLine ? plan.Signals.Select(signal => $"{Of(world, signal)} after {signal.Berth.Name}") : []),
            .. Lines("points", plan.Points.Select(points => Of(world, points))),
            .. Lines("way", plan.TwoWays.Select(WayText)),
        ];
    }

    public static string Of(World world, Signal signal)
    {
        Aspect aspect = world.Trackside.Signals.GetValueOrDefault(signal)?.Aspect ?? Aspect.Stop;
        string text = $"{signal.Name} {(aspect == Aspect.Stop ? "STOP" : Words.Kebab(aspect))}";
        return signal.Facing == Direction.Up ? text + ">" : "<" + text;
    }

    private static string Of(World world, Points points)
    {
        PointsMachine machine = world.Pointwork[points.Name];
        bool free = LinesideProbes.Free(world, points)(world.Now);
        string waiting = !free && machine.Wanted != machine.Lie ? $", waiting to go {Words.Kebab(machine.Wanted)}" : "";
        string leg = machine.Lie == PointsLie.Unknown ? ""
            : $" for {(machine.Lie == PointsLie.Normal ? points.Normal : points.Reverse).Name}";
        return $"{points.Name} {Words.Kebab(machine.Lie)}{leg}, {(free ? "free" : "locked")}{waiting}";
    }

    private static IEnumerable<string> Lines(string label, IEnumerable<string> texts) =>
        texts.Chunk(PerLine).Select(some => $"  {label,-7}{string.Join(";  ", some)}");
}
