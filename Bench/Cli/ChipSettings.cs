using System.Globalization;
using Wayside.Bench.Files;
using Wayside.Bench.VirtualBoard;
using Wayside.Bench.VirtualBoard.Peripherals;

namespace Wayside.Bench.Cli;

/// <summary>Reads the KEY=VALUE settings of --chip.</summary>
internal static class ChipSettings
{
    private const double Quickest = 0.01;
    private const double Slowest = 100;

    public static ChipModel Apply(IEnumerable<string> settings, CostTable costs)
    {
        ChipModel chip = new(costs);
        HashSet<string> seen = [];
        foreach (string setting in settings)
        {
            if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [var written, var value])
            {
                throw new InputException($"--chip takes KEY=VALUE, as in vref=1100 or slow=2, not \"{Words.Printable(setting)}\".");
            }

            string key = written.ToLowerInvariant();
            if (!seen.Add(key))
            {
                throw new InputException($"--chip sets {key} twice. Give each key once.");
            }

            chip = key switch
            {
                "vref" => chip with { ReferenceMillivolts = Reference(value) },
                "slow" => chip with { Costs = Slowed(costs, value) },
                _ => throw new InputException($"--chip has no key called \"{Words.Printable(written)}\". Use vref or slow."),
            };
        }

        return chip;
    }

    private static int Reference(string value)
    {
        const int Lowest = Converter.LowestReferenceMillivolts;
        const int Highest = Converter.HighestReferenceMillivolts;
        bool whole = int.TryParse(value, NumberStyles.None, CultureInfo.InvariantCulture, out int millivolts);
        return whole && millivolts is >= Lowest and <= Highest
            ? millivolts
            : throw Refusal("vref", $"a whole number of millivolts from {Lowest} to {Highest}", value);
    }

    private static CostTable Slowed(CostTable costs, string value)
    {
        bool number = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double factor);
        if (!number || factor is not (>= Quickest and <= Slowest))
        {
            throw Refusal("slow", FormattableString.Invariant($"a number from {Quickest} to {Slowest}, such as 1.5"), value);
        }

        // A board whose work took no time would never reach the end of a run.
        CostTable slowed = costs.Scaled(factor);
        return slowed.Instruction > 0 ? slowed : throw Refusal("slow", "large enough for an instruction to cost a nanosecond", value);
    }

    private static InputException Refusal(string key, string wanted, string value) =>
        new($"--chip {key} must be {wanted}, not \"{Words.Printable(value)}\".");
}
