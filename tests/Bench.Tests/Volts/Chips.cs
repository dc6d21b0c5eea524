using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Volts;

/// <summary>Trials on a chip with a given ADC reference.</summary>
internal static class Chips
{
    public static IEnumerable<int> References => [1000, 1100, 1200];

    public static Trial Run(int reference, string layout, double seconds, string scenario = "") =>
        new(Trial.ScenarioOf(layout, seconds, scenario), new ChipModel(CostTable.Default, reference));

    /// <summary>Two boards that have references and two that have none.</summary>
    public static string Layout(string name) => name switch
    {
        "block" => Blocks.Layout(),
        "circuits" => Circuits.Layout(),
        "taps" => Trial.Sections(1, 3.5) + "[[board]]\nname = \"taps\"\n[board.tap_position]\nsection = \"1T\"\ntaps = 8\nseries = 47\n",

        // Its inputs rest only while no test signal is keyed through them.
        "first-bench" => Trial.Example(name).Replace("check_in_key = 27", "").Replace("[board.pins]", "proved = false\nreset = \"direct\"\n[board.pins]"),
        _ => Trial.Example(name),
    };

    public static string Stuck(string input, double volts, string more = "") =>
        Blocks.Fault("input-stuck", 0, $"target = \"{input}\"\nvolts = {volts}\n{more}");
}
