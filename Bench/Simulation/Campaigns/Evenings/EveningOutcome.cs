using Wayside.Bench.Simulation.Judging;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>How an evening went. It does not keep the traffic, so that more hours take no more memory.</summary>
/// <param name="Problem">The first thing that went wrong, or null.</param>
/// <param name="Replay">Given the path of the layout, the scenario up to where the run ended.</param>
public sealed record EveningOutcome(int Seed, Verdict Verdict, EveningTally Tally, string? Problem, Func<string, string> Replay);
