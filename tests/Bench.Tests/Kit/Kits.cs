using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Kit;

/// <summary>Layouts on the kit.</summary>
internal static class Kits
{
    public const string Board = "[[board]]\nname = 'k'\nkit = true\n";

    public static string Oval { get; } = Trial.Example("oval").Replace("name = \"signals\"", "name = \"signals\"\nkit = true");

    public static string Line(int sections) => $"format = 2\n[line]\nspeed = 0.5\n{Trial.Sections(sections, 2)}";

    public static string Occupancy(int sections) => $"[board.occupancy]\ntransformers = {Trial.SectionList(sections)}\n";

    public static string Block(int sections) => $"[board.counted_block]\nsections = {Trial.SectionList(sections)}\ndetectors = 'current-transformer'\n";

    /// <summary>The signal S1 after 1T, and so on.</summary>
    public static string Signals(int count, string keys = "") =>
        string.Concat(Enumerable.Range(1, count).Select(number => $"[[signal]]\nname = 'S{number}'\nafter = '{number}T'\n{keys}\n"));
}
