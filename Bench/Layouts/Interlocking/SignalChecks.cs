using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts.Interlocking;

/// <summary>Checks, once every board has been read, that each signal has a board and can learn all that it needs.</summary>
internal static class SignalChecks
{
    // For a train to be detected in a berth, points that have just been set going to show, and the signal to go to stop.
    private const double RunUpSeconds = 0.5;

    public static void Run(Layout layout)
    {
        SignalsPlan[] plans = [.. layout.Boards.Select(board => board.Part<SignalsPlan>()).OfType<SignalsPlan>()];
        ILookup<Signal, SignalsPlan> workers = plans.SelectMany(plan => plan.Signals, (plan, signal) => (signal, plan)).ToLookup(pair => pair.signal, pair => pair.plan);
        foreach (Signal signal in layout.Line.Plan.Signals)
        {
            CheckWorked(signal, [.. workers[signal]]);
            CheckRunUp(signal, layout.Line);
            CheckCutFeed(signal, layout.Line);
        }

        HashSet<Fact> detected = [.. layout.Boards.SelectMany(board => board.Sections).Select(Fact.Clear)];
        foreach (SignalsPlan plan in plans)
        {
            if (plan.Watched.FirstOrDefault(fact => fact.Kind == FactKind.Clear && !detected.Contains(fact)) is { } unknown)
            {
                throw new InputException(plan.Source, $"these signals must know whether section \"{unknown.Subject}\" is clear, and no board detects it. "
                    + "List it under [board.occupancy], or under another kind of detection.");
            }
        }
    }

    private static void CheckWorked(Signal signal, SignalsPlan[] workers)
    {
        if (workers is [])
        {
            throw new InputException(signal.Source, $"no board works signal \"{signal.Name}\". Give a board a [board.signals], and list it there if the table has a list.");
        }

        if (workers is [_, var second, ..])
        {
            throw new InputException(second.Source, $"another board works signal \"{signal.Name}\" already. Give each board its own, with signals = [\"...\"].");
        }
    }

    // Until a train is in its berth, the points beyond a signal may move and a two-way stretch may turn.
    private static void CheckRunUp(Signal signal, Line line)
    {
        double stopping = signal.Stop == StopKind.None ? line.Speed * line.Speed / (2 * line.Braking) : signal.StopLength;
        double stroke = line.Controls!.LeadsOverPoints(signal) ? line.ThrowSeconds : 0;
        double needed = stopping + (line.Speed * (RunUpSeconds + stroke));
        if (line.Controls.Locks(signal) && signal.Berth.Stretch.Length < needed - 1e-9)
        {
            throw new InputException(signal.Source, $"signal \"{signal.Name}\" may go to stop just after a train has entered section \"{signal.Berth.Name}\", "
                + $"which must therefore be at least {needed:0.###} m long for the train to stop in it. Lengthen it, "
                + "or lower speed or throw_time or raise braking in [line].");
        }
    }

    private static void CheckCutFeed(Signal signal, Line line)
    {
        if (signal.Stop == StopKind.Cut && line.Controls!.Opposing(signal) is { } other)
        {
            throw new InputException(signal.Source, $"the cut feed of signal \"{signal.Name}\" would strand the trains that signal \"{other.Name}\" "
                + $"sends through \"{signal.Berth.Name}\" the other way. Use stop = \"abc\", which acts in one direction only, or no stop section.");
        }
    }
}
