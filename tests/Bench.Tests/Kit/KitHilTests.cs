using Wayside.Bench.Instruments;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Rig;
using Wayside.Bench.Tests.Instruments;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Tests.Kit;

/// <summary>The kit's plan. That it passes on a sound kit is among the <see cref="ShippedPlanTests"/>.</summary>
[TestClass]
public sealed class KitHilTests
{
    private static readonly string Plan = Plans.Shipped("kit");

    [TestMethod]
    public async Task The_plan_finds_two_swapped_channels_and_two_swapped_outputs()
    {
        Needs.PseudoTerminals();
        Action<BoardSettings>[] faults =
        [
            settings => Array.Reverse(settings.Inputs.Pins, 1, 2),
            settings => settings.Register.OutputStages = [7, 1, 2, 3, 4, 5, 6, 0],
        ];
        string[] failed = await Task.WhenAll(faults.Select(fault => Plans.Start(() => FailedStep(fault))));

        Assert.AreEqual("A wheelset occupies 2T alone", failed[0]);
        Assert.AreEqual("A wheelset occupies 1T alone", failed[1]);
    }

    [TestMethod]
    public void The_operator_is_told_each_change_in_the_silk_screens_words()
    {
        TestPlan plan = PlanReader.Load(Plan);
        List<string> said = [];
        using StringReader keyboard = new("\n\n");
        PromptedHands hands = new(plan.Board, keyboard, said.Add);

        hands.Arrange(new HandWork(true, ["4T"]), CancellationToken.None);
        hands.Arrange(new HandWork(true, ["5T"]), CancellationToken.None);

        Assert.AreEqual(
            "Clip a 10 kilohm resistor from COMMON to detector 1, terminal 5 (FEED 4). Switch the booster on. "
            + "Take the resistor off detector 1, terminal 5 (FEED 4). Clip a 10 kilohm resistor from COMMON to detector 2, terminal 2 (FEED 1).",
            string.Join(' ', said.Where(line => !line.StartsWith("Press Enter", StringComparison.Ordinal))));
        Assert.ThrowsExactly<EquipmentException>(() => hands.Arrange(HandWork.AtRest, CancellationToken.None));
        Assert.Contains("Switch the booster off.", Tool.Run("hil", Plan, "--show").Succeeds().Output);
    }

    [TestMethod]
    [DataRow("[[wire]]\nchannel = 1\nto = 'detect_1T'", "no pin for a generator")]
    [DataRow("[[step]]\nname = 'a'\nwheelsets = ['9T']", "no section on board")]
    [DataRow("[[step]]\nname = 'a'\ncommand = 'reset'", "press_reset = true")]
    public void A_plan_that_a_kit_cannot_run_is_refused(string text, string cause)
    {
        using ScratchFolder folder = new();
        string plan = folder.Write("plan.toml", $"format = 1\nlayout = '{Checkout.PathOf("examples/kit.toml")}'\n{text}");

        Tool.Run("hil", plan, "--show").IsRefused("plan.toml:", cause);
    }

    [TestMethod]
    public void A_kit_needs_an_operator_or_the_virtual_rig() => Tool.Run("hil", Plan).IsRefused("--manual and --virtual");

    private static string FailedStep(Action<BoardSettings> fault)
    {
        TestPlan plan = PlanReader.Load(Plan);
        using VirtualRig rig = new(plan with { Board = plan.Board.WithSettings(fault) }, Maker.Rigol);
        PlanResult result = new PlanRunner(plan, null, rig.Connection).Run(CancellationToken.None);
        return string.Concat(result.Steps.Where(step => step.Outcome == Outcome.Failed).Select(step => step.Name));
    }
}
