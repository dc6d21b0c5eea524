using System.Globalization;
using Wayside.Bench.Files;

namespace Wayside.Bench.VirtualBoard;

/// <summary>
/// Makes a cost table from a board's console log. The lines "cost NAME NANOSECONDS" were timed in tight loops, which is
/// the best case. The lines "worst NAME MICROSECONDS" come from the running loop, and raise a cost that cannot explain them.
/// </summary>
internal static class CostLog
{
    private const long Dearest = 1_000_000_000;

    private static readonly Dictionary<string, Func<CostTable, long, CostTable>> Costs = new()
    {
        ["instruction"] = (table, cost) => table with { Instruction = cost },
        ["call"] = (table, cost) => table with { Call = cost },
        ["adc"] = (table, cost) => table with { Adc = cost },
        ["gpio-write"] = (table, cost) => table with { GpioWrite = cost },
        ["toggle"] = (table, cost) => table with { Toggle = cost },
        ["clock"] = (table, cost) => table with { Clock = cost },
        ["yield"] = (table, cost) => table with { Yield = cost },
        ["pin-event"] = (table, cost) => table with { PinEvent = cost },
        ["console-character"] = (table, cost) => table with { ConsoleCharacter = cost },
        ["collection"] = (table, cost) => table with { Collection = cost },
    };

    private static readonly string[] WorstCases = ["step", "yield", "event", "collection"];

    public static CostTable Parse(string text, string path)
    {
        CostTable? table = null;
        Dictionary<string, long> worst = [];
        string? board = null;
        foreach ((int index, string line) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            SourceLine source = new(path, index + 1);

            // A terminal may have put a time in front of each line, and a board or a section may be called "cost".
            string[] words = [.. line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).SkipWhile(word => !IsKind(word))];
            switch (words.FirstOrDefault()?.ToLowerInvariant())
            {
                case "cost":
                    (string name, long cost) = Row(words, Costs.Keys, "nanoseconds", "cost adc 200000", 1, source);
                    table = Costs[name](table ?? CostTable.Default, cost);
                    break;
                case "worst":
                    (string kind, long microseconds) = Row(words, WorstCases, "microseconds", "worst step 1800", 0, source);
                    worst[kind] = Math.Max(worst.GetValueOrDefault(kind), microseconds * 1000);
                    break;
                case "board" when words.Length > 1:
                    board = string.Join(' ', words[1..]);
                    break;
            }
        }

        return table is not null ? Raised(table, worst, board) : throw new InputException(
            new SourceLine(path), "no line here reads \"cost NAME NANOSECONDS\". Save what the board prints on its USB port as it starts.");
    }

    private static bool IsKind(string word) => word.ToLowerInvariant() is "cost" or "worst" or "board" or "section";

    private static (string Name, long Value) Row(
        string[] words, IEnumerable<string> names, string unit, string example, int least, SourceLine source)
    {
        string what = example.StartsWith("cost", StringComparison.Ordinal) ? "cost" : "worst case";
        if (words.Length != 3
            || !long.TryParse(words[2], NumberStyles.None, CultureInfo.InvariantCulture, out long value)
            || value < least
            || value > Dearest)
        {
            throw new InputException(
                source, $"a {what} is a name and a whole number of {unit} from {least} to {Dearest}, as in \"{example}\".");
        }

        string name = words[1].ToLowerInvariant();
        return names.Contains(name) ? (name, value) : throw new InputException(
            source, $"there is no {what} called \"{Words.Printable(name)}\". Use one of {string.Join(", ", names)}.");
    }

    // The model's own worst case is its cost with the full variation, an interruption and the reading of the clock.
    private static CostTable Raised(CostTable table, Dictionary<string, long> worst, string? board)
    {
        long Explaining(string name, long cost, long besides = 0) => Math.Max(
            cost, (long)((worst.GetValueOrDefault(name) - table.Interruption) / (1 + table.Variation)) - table.Clock - besides);

        long yield = Explaining("yield", table.Yield);
        return table with
        {
            Yield = yield,
            PinEvent = Explaining("event", table.PinEvent, yield),
            Collection = Explaining("collection", table.Collection),
            WorstStep = board is not null && worst.TryGetValue("step", out long step) ? (board, step) : null,
        };
    }
}
