namespace Wayside.Bench.Layouts.Scenarios;

public enum FieldType
{
    Text,
    Number,

    /// <summary>A number that the board prints multiplied by a thousand.</summary>
    Thousandths,
    Flag,
}

/// <summary>The events that a scenario can have expectations of, with their fields.</summary>
public static class EventFields
{
    private static readonly (string, FieldType)[] TelegramFields = [("circuit", FieldType.Number), ("speed", FieldType.Number), ("clear", FieldType.Number), ("sequence", FieldType.Number)];

    public static IReadOnlyDictionary<string, (string Name, FieldType Type)[]> ByEvent { get; } = new Dictionary<string, (string, FieldType)[]>
    {
        ["section"] = [("name", FieldType.Text), ("occupied", FieldType.Flag)],
        ["relay"] = [("name", FieldType.Text), ("up", FieldType.Flag)],
        ["signal"] = [("name", FieldType.Text), ("aspect", FieldType.Text)],
        ["points"] = [("name", FieldType.Text), ("lie", FieldType.Text)],
        ["direction"] = [("name", FieldType.Text), ("way", FieldType.Text)],
        ["mains"] = [("locked", FieldType.Flag), ("hertz", FieldType.Number)],
        ["block"] = [("state", FieldType.Text), ("trains", FieldType.Number), ("seen", FieldType.Number), ("resets", FieldType.Number)],
        ["disturbed"] = [("reason", FieldType.Text)],
        ["held"] = [("name", FieldType.Text), ("reason", FieldType.Text)],
        ["reset"] = [("outcome", FieldType.Text)],
        ["fault"] = [("reason", FieldType.Text), ("detail", FieldType.Number)],
        ["adc"] = [("outcome", FieldType.Text), ("millivolts", FieldType.Number), ("input", FieldType.Number)],
        ["halted"] = [("reason", FieldType.Text)],
        ["too-slow"] = [("cause", FieldType.Text), ("cure", FieldType.Text)],
        ["leading"] = [("end", FieldType.Text)],
        ["telegram"] = TelegramFields,
        ["refused"] = TelegramFields,
        ["sending"] = TelegramFields[..3],
        ["aspect"] = [("speed", FieldType.Number)],
        ["wheel"] = [("state", FieldType.Text)],
        ["host"] = [("state", FieldType.Text), ("reason", FieldType.Text)],
        ["status"] =
        [
            ("name", FieldType.Text), ("state", FieldType.Text), ("level", FieldType.Number), ("drive", FieldType.Number),
            ("margin", FieldType.Number), ("noise", FieldType.Number), ("alarm", FieldType.Flag), ("sequence", FieldType.Number),
        ],
        ["calibration"] = [("outcome", FieldType.Text), ("detail", FieldType.Number)],
        ["zone"] = [("state", FieldType.Text), ("zone", FieldType.Number), ("direction", FieldType.Number), ("speed", FieldType.Thousandths)],
        ["position"] = [("metres", FieldType.Thousandths), ("speed", FieldType.Thousandths), ("direction", FieldType.Number), ("zone", FieldType.Number)],
        ["loop"] = [("state", FieldType.Text), ("hertz", FieldType.Number), ("error", FieldType.Thousandths)],
        ["line"] = [("state", FieldType.Text), ("vehicles", FieldType.Number)],
        ["vehicle"] = [("number", FieldType.Number), ("metres", FieldType.Thousandths)],
        ["train"] = [("state", FieldType.Text), ("front", FieldType.Number)],
        ["coupled"] = [("length", FieldType.Number)],
        ["parted"] = [("length", FieldType.Number)],
        ["lifted"] = [("length", FieldType.Number)],
    };
}
