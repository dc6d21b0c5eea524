using Wayside.Bench.Files;
using Wayside.Bench.Layouts;

namespace Wayside.Bench.Instruments.Plans;

/// <summary>Reads what a step of a kit's plan has a person do. The booster and the wheelsets stay as they were unless it says.</summary>
internal static class HandWorkReader
{
    public static string[] Keys { get; } = ["booster", "wheelsets", "press_reset"];

    public static HandWork Read(TomlSection step, BoardPlan board, HandWork before)
    {
        string Section(string name) =>
            Names.Find(board.Sections, section => section.Name, name, $"section on board \"{board.Name}\"", step.SourceOf("wheelsets")).Name;

        IReadOnlyList<string> wheelsets = step.Has("wheelsets") ? [.. step.Texts("wheelsets").Select(Section).Distinct()] : before.Wheelsets;
        return new HandWork(step.OptionalFlag("booster") ?? before.BoosterOn, wheelsets) { PressesReset = step.OptionalFlag("press_reset") ?? false };
    }
}
