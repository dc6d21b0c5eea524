using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Tracing;

/// <summary>Reads locks and directions from the boards' outputs, at a time.</summary>
public static class LinesideProbes
{
    /// <summary>Points that no board locks are always free.</summary>
    public static Func<long, bool> Free(World world, Points points) => Output(world, SignalsPlan.FreeOutput(points)) ?? (_ => true);

    public static Func<long, Way> WayOf(World world, TwoWay stretch)
    {
        Func<long, bool>? up = Output(world, Fact.SetFor(stretch, Direction.Up).Output);
        Func<long, bool>? down = Output(world, Fact.SetFor(stretch, Direction.Down).Output);
        return at => up?.Invoke(at) == true ? Way.Up : down?.Invoke(at) == true ? Way.Down : Way.Neither;
    }

    private static Func<long, bool>? Output(World world, string name)
    {
        if (world.Boards.FirstOrDefault(board => board.Plan.Part<SignalsPlan>()?.Relays.Contains(name) == true) is not { } board)
        {
            return null;
        }

        int output = board.IndexOfRelay(name);
        return at => board.OutputClosed(output, at);
    }
}
