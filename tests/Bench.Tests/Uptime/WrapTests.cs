using System.Reflection;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using Wayside.Bench.Tests.Instruments;

namespace Wayside.Bench.Tests.Uptime;

/// <summary>An old board must do exactly what a fresh one does, to the nanosecond.</summary>
[TestClass]
public sealed class WrapTests
{
    // Not zero: in its first moments a board takes other branches, and is a few instructions out of step.
    private const long Fresh = 100_000_000;
    private const long Signed = 1L << 31;
    private const long Unsigned = 1L << 32;

    // A multiple of a power of two is a wrap of all the smaller ones too. docs/reference/exhaustive-check.md lists what each stands for.
    private static readonly (long Clock, long Counters)[] Wraps =
    [
        (Signed, Signed),
        (Unsigned, Unsigned),
        (Signed * 1000, 0),
        (Unsigned * 1_000_000, 0),
    ];

    [TestMethod]
    [DataRow("counted-block")]
    [DataRow("track-circuits")]
    [DataRow("tap-position")]
    [DataRow("delay-line")]
    [DataRow("cab-signal")]
    public void An_example_runs_the_same_across_every_wrap(string scenario)
    {
        string[] fresh = AgedRun.Log(scenario, Fresh, 0);
        Assert.IsGreaterThan(20, fresh.Length);
        Assert.IsEmpty(fresh.Where(line => line.StartsWith("failed", StringComparison.Ordinal)));
        foreach ((long clock, long counters) in Wraps)
        {
            Assert.IsNull(FirstDifference(fresh, AgedRun.Log(scenario, clock, counters)), $"Across {clock} µs");
        }
    }

    [TestMethod]
    public void A_deadline_kept_in_32_bits_is_caught()
    {
        FaultyFirmware firmware = new("SlowRelease", "Change", body =>
        {
            body.SimplifyMacros();
            Instruction store = body.Instructions.Single(instruction => instruction.OpCode == OpCodes.Stelem_I8);
            body.GetILProcessor().InsertBefore(store, Instruction.Create(OpCodes.Conv_I4));
            body.GetILProcessor().InsertBefore(store, Instruction.Create(OpCodes.Conv_I8));
        });
        MethodInfo log = firmware.LoadFromAssemblyName(typeof(AgedRun).Assembly.GetName()).GetType(typeof(AgedRun).FullName!)!.GetMethod(nameof(AgedRun.Log))!;
        string[] fresh = (string[])log.Invoke(null, ["counted-block", Fresh, 0L])!;
        string[] aged = (string[])log.Invoke(null, ["counted-block", Signed, 0L])!;

        Assert.IsEmpty(fresh.Where(line => line.StartsWith("failed", StringComparison.Ordinal)));
        Assert.IsNotNull(FirstDifference(fresh, aged));
    }

    private static string? FirstDifference(string[] fresh, string[] aged)
    {
        int same = fresh.AsSpan().CommonPrefixLength(aged);
        return same == fresh.Length && same == aged.Length ? null : $"fresh: {fresh.ElementAtOrDefault(same)}\naged: {aged.ElementAtOrDefault(same)}";
    }
}
