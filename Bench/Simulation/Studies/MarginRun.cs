using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;

namespace Wayside.Bench.Simulation.Studies;

/// <summary>One run of a scenario: its verdict, how often each relay moved and each signal changed, and the first trouble that a board reported.</summary>
public sealed record MarginRun(int Seed, Verdict Verdict, IReadOnlyDictionary<string, int> Moves, string? Complaint)
{
    public static MarginRun Of(World world)
    {
        Dictionary<string, int> moves = [];
        string? complaint = null;
        bool followsCurve = world.Scenario.Layout.Line.Cab.Stop == StopRule.Curve;
        world.Happened += report =>
        {
            if (WhatMoved(report, followsCurve) is { } part)
            {
                string relay = $"{part} of {BoardOf(report)}";
                moves[relay] = moves.GetValueOrDefault(relay) + 1;
            }

            complaint ??= ComplaintIn(report);
        };
        Verdict verdict = Verdict.Of(world);
        return new MarginRun(world.Scenario.Seed, verdict, moves, complaint);
    }

    /// <summary>Each relay's fewest moves, so that a needless move in one undisturbed run does not excuse the same in others.</summary>
    public static Dictionary<string, int> FewestMoves(IReadOnlyList<MarginRun> runs) =>
        runs[0].Moves.Keys.ToDictionary(relay => relay, relay => runs.Min(run => run.Moves.GetValueOrDefault(relay)));

    /// <summary>What went wrong in this run, or null.</summary>
    public string? Upset(IReadOnlyDictionary<string, int> usualMoves)
    {
        IEnumerable<string> extraMoves = Moves
            .Where(relay => relay.Value > usualMoves.GetValueOrDefault(relay.Key))
            .Select(relay => $"{relay.Key} moved {relay.Value} times, not {usualMoves.GetValueOrDefault(relay.Key)}");
        return Verdict.FalseClears + Verdict.FalseProceeds > 0
            ? "a false clear or proceed"
            : Complaint ?? extraMoves.Concat(Verdict.Failures).FirstOrDefault();
    }

    // A train follows its braking curve by dabs of the brake, whose number varies in undisturbed runs. There its aspect counts instead.
    private static string? WhatMoved(BenchEvent report, bool followsCurve) => report.Kind switch
    {
        "relay" when followsCurve && report["name"] is CabReceiverPlan.BrakeRelay => null,
        "aspect" when followsCurve => "aspect",
        "section" or "relay" => $"{report["name"]}",
        "signal" => $"signal {report["name"]}",
        _ => null,
    };

    private static string BoardOf(BenchEvent report) => report["train"] is string train ? $"{report["board"]} on {train}" : $"{report["board"]}";

    private static string? ComplaintIn(BenchEvent report) => (report.Kind, report["reason"]) switch
    {
        ("too-slow", _) => $"{BoardOf(report)}: too-slow {report["cause"]}",
        ("fault" or "halted", not "none") => $"{BoardOf(report)}: {report.Kind} {report["reason"]}",
        _ => null,
    };
}
