using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Instruments.Plans;

/// <summary>Tells the person at a kit what to change, in the words of its silk screen, and waits for Enter.</summary>
public sealed class PromptedHands(BoardPlan board, TextReader keyboard, Action<string> say) : IHands
{
    private HandWork _before = HandWork.AtRest;

    /// <summary>What turns one arrangement into the next.</summary>
    public static IEnumerable<string> Orders(BoardPlan board, HandWork before, HandWork work)
    {
        string Feed(string section)
        {
            KitTerminal terminal = board.Kit!.DetectorTerminal(BlockPlan.SectionInput(board.Sections.First(each => each.Name == section)), "FEED");
            return $"{terminal.Place} ({terminal.Label})";
        }

        string[] booster = work.BoosterOn == before.BoosterOn ? [] : [$"Switch the booster {(work.BoosterOn ? "on" : "off")}."];
        string[] button = work.PressesReset ? ["Press the controller's reset button briefly."] : [];
        return
        [
            .. before.Wheelsets.Except(work.Wheelsets).Select(section => $"Take the resistor off {Feed(section)}."),
            .. work.Wheelsets.Except(before.Wheelsets).Select(section => $"Clip a 10 kilohm resistor from COMMON to {Feed(section)}."),
            .. booster,
            .. button,
        ];
    }

    public void Arrange(HandWork work, CancellationToken cancellation)
    {
        string[] orders = [.. Orders(board, _before, work)];
        _before = work;
        if (orders.Length > 0)
        {
            Array.ForEach(orders, say);
            Keyboard.AwaitEnter(keyboard, say, cancellation);
        }
    }

    public void SwitchOff() => say("Switch the booster off now.");
}
