using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using Wayside.Bench.Tests.Instruments;
using Wayside.Signalling.Counting;

namespace Wayside.Bench.Tests.Proof;

/// <summary>The patent's hole: a dead loop loses a train, a stuck one elsewhere makes up the count, and the two cancel.</summary>
[TestClass]
public sealed class AdjacencyTests
{
    private static readonly Setting CancellingFaults = new(4, 1, Detection.OverlappingLoops, true)
    {
        Excused = Limits.All,
        MostFaults = 2,
        Faults = Setting.Dead(0) | Setting.StuckOn(3),
    };

    [TestMethod]
    public void Without_the_adjacency_check_two_faults_cancel()
    {
        string? path = new Search(CancellingFaults, WithoutAdjacency()).Counterexample;
        Console.WriteLine(path);

        Assert.IsNotNull(path);
        Assert.Contains("(section 1 dead) (section 4 stuck on)", path);
        Assert.EndsWith("Section 1 shows clear with a train in it.", path);
    }

    [TestMethod]
    public void With_it_the_same_two_are_caught()
    {
        string? path = new Search(CancellingFaults).Counterexample;

        Assert.IsNull(path, path);
    }

    // Every cell is made a neighbour of the section that has seen a train.
    private static Assembly WithoutAdjacency() => new FaultyFirmware("MovingOn", "FindMover", body =>
    {
        body.SimplifyMacros();
        Instruction beside = body.Instructions.First(instruction => instruction.Operand is MethodReference { Name: "IsAtOrBeside" });
        body.GetILProcessor().InsertAfter(beside, Instruction.Create(OpCodes.Or));
        body.GetILProcessor().InsertAfter(beside, Instruction.Create(OpCodes.Ldc_I4_1));
    }).LoadFromAssemblyName(typeof(TrainTracker).Assembly.GetName());
}
