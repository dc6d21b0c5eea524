using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>Reads an [[expect]]. Names are checked, so that a misspelling cannot make it true for want of events.</summary>
public static class ExpectationReader
{
    public static Expectation Read(TomlSection table, Scenario scenario)
    {
        string kind = Names.Find(EventFields.ByEvent.Keys, name => name, table.Text("event"), "event", table.SourceOf("event"));
        (string Name, FieldType Type)[] fields = EventFields.ByEvent[kind];
        table.Allow(["event", "at", "until", "count", "at_least", "at_most", "tolerance", "board", "train", .. fields.Select(field => field.Name)]);

        (int, int)? count = ReadCount(table);
        double end = scenario.DurationSeconds;
        double from = count is null ? table.Number("at", 0, end) : table.OptionalNumber("at", 0, end) ?? 0;
        Dictionary<string, object> values = fields.Where(field => field.Name != "name" && table.Has(field.Name))
            .ToDictionary(field => field.Name, field => ReadValue(table, kind, field.Name, field.Type));
        if (count is null && values.Count == 0)
        {
            throw new InputException(table.Source, $"this expects nothing. Add a count, or a value for: {string.Join(", ", fields.Select(field => field.Name))}.");
        }

        return new Expectation(table.Source, kind, from, table.OptionalNumber("until", from, end) ?? (count is null ? from : end))
        {
            Subject = ReadSubject(table, kind, scenario),
            Values = values,
            Count = count,
            Tolerance = table.OptionalNumber("tolerance", 0, double.MaxValue) ?? 1e-9,
        };
    }

    private static (int, int)? ReadCount(TomlSection table)
    {
        if (table.Has("count") && (table.Has("at_least") || table.Has("at_most")))
        {
            throw table.Error("count", "count is exact, so it cannot go with at_least or at_most. Remove one.");
        }

        int? exactly = table.OptionalInteger("count", 0, int.MaxValue);
        int? least = exactly ?? table.OptionalInteger("at_least", 1, int.MaxValue);
        int? most = exactly ?? table.OptionalInteger("at_most", least ?? 0, int.MaxValue);
        return least is null && most is null ? null : (least ?? 0, most ?? int.MaxValue);
    }

    private static object ReadValue(TomlSection table, string kind, string key, FieldType type) => type switch
    {
        FieldType.Text when EventWords.ByEvent.TryGetValue(kind, out string[]? words) => Names.Find(words, word => word, table.Text(key), key, table.SourceOf(key)),
        FieldType.Text => table.Text(key),
        FieldType.Number or FieldType.Thousandths => table.Number(key, double.MinValue, double.MaxValue),
        _ => table.OptionalFlag(key)!.Value,
    };

    private static IEnumerable<string> NamesFor(string kind, Layout layout) => kind switch
    {
        "relay" => layout.Boards.SelectMany(board => board.OtherRelays),
        "signal" => layout.Line.Plan.Signals.Select(signal => signal.Name),
        "points" => layout.Line.Plan.Points.Select(points => points.Name),
        "direction" => layout.Line.Plan.TwoWays.Select(stretch => stretch.Name),
        _ => layout.Boards.SelectMany(board => board.Sections).Select(section => section.Name),
    };

    private static Dictionary<string, object> ReadSubject(TomlSection table, string kind, Scenario scenario)
    {
        IReadOnlyList<BoardPlan> boards = scenario.Layout.Boards;
        (string Key, string What, IEnumerable<string> Known)[] subjects =
        [
            ("board", "board", boards.Select(board => board.Name)),
            ("train", "train", scenario.Trains.Select(train => train.Name)),
            ("name", kind, NamesFor(kind, scenario.Layout)),
        ];
        return subjects.Where(subject => table.Has(subject.Key)).ToDictionary(
            subject => subject.Key,
            object (subject) => Names.Find(subject.Known, name => name, table.Text(subject.Key), subject.What, table.SourceOf(subject.Key)));
    }
}
