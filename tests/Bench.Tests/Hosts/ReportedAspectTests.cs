using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using Wayside.Bench.Tests.Instruments;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hosts;

[TestClass]
public sealed class ReportedAspectTests
{
    // The lamps are right, but the board reports as if every output were on.
    private static readonly FaultyFirmware Boastful = new("LinesideInputs", "Take", body =>
    {
        body.SimplifyMacros();
        foreach (Instruction load in body.Instructions.Where(code => code.Operand is ParameterDefinition { Name: "driven" or "readBack" }))
        {
            load.OpCode = OpCodes.Ldc_I4;
            load.Operand = -1;
        }
    });

    [TestMethod]
    [DataRow(false, SignalLayouts.Cmri, "cmri")]
    [DataRow(true, SignalLayouts.DccEx, "dcc-ex")]
    public void The_judge_catches_a_board_that_says_proceed_while_its_lamps_show_stop(bool twoBoards, string host, string link)
    {
        using ScratchFolder folder = new();
        folder.Write("layout.toml", (twoBoards ? SignalLayouts.OvalOnTwoBoards : SignalLayouts.Oval) + host);
        string scenario = folder.Write("scenario.toml", $"layout = 'layout.toml'\nduration = 3\npolled = true\n{SignalLayouts.Standing("West")}");
        Assert.IsEmpty(Tool.Run("run", scenario, "--json").Succeeds().Of("false-proceed"));

        Tool run = Boastful.Run("run", scenario, "--json");

        CollectionAssert.AreEquivalent(
            new[] { link, "heartbeat", "signal-line" },
            run.Of("false-proceed").Where(lie => $"{lie.GetProperty("name")}" == "S2").Select(lie => $"{lie.GetProperty("output")}").ToArray(),
            run.Error);
    }
}
