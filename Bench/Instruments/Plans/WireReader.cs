using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Instruments.Plans;

/// <summary>Reads a plan's [[wire]] tables.</summary>
internal static class WireReader
{
    public static IReadOnlyList<Wire> Read(TomlSection file, BoardPlan board)
    {
        (Wire Wire, TomlSection Table)[] wires = [.. file.AtMost(32, "wire").Select(table => (ReadOne(table, board), table))];
        foreach (IGrouping<string, (Wire Wire, TomlSection Table)> target in wires.GroupBy(entry => entry.Wire.To))
        {
            if (!FitTogether([.. target.Select(entry => entry.Wire).OrderBy(wire => wire.Through)]))
            {
                throw target.Last().Table.Error(
                    "to", $"the wires to \"{target.Key}\" do not fit together. Give it one wire, or one from each channel: both through \"mixer\", or through \"key-high\" and \"key-low\".");
            }
        }

        return wires.Length > 0 ? [.. wires.Select(entry => entry.Wire)] : throw new InputException(file.Source, "the plan has no wiring. Add a [[wire]] with channel and to.");
    }

    private static bool FitTogether(Wire[] wires) => wires switch
    {
        [{ Through: Coupling.Direct or Coupling.Shunt }] => true,
        [var first, var second] => first.Channel != second.Channel && (first.Through, second.Through) is (Coupling.Mixer, Coupling.Mixer) or (Coupling.KeyHigh, Coupling.KeyLow),
        _ => false,
    };

    private static Wire ReadOne(TomlSection table, BoardPlan board)
    {
        table.Allow("channel", "to", "through");
        Coupling through = table.OptionalChoice<Coupling>("through") ?? Coupling.Direct;
        (string what, IEnumerable<string> targets) = through switch
        {
            Coupling.Direct => ("input", board.Pins.DigitalInputs.Concat(board.Pins.AnalogueInputs)),
            Coupling.Mixer => ("analogue input", board.Pins.AnalogueInputs),
            Coupling.Shunt => ("track circuit", board.Part<TrackCircuitPlan>()?.Sections.Select(section => section.Name) ?? []),
            _ => ("keyed input", board.Pins.AnalogueInputs.Where(input => input == TapPlan.SumInput)),
        };
        int channel = table.Integer("channel", 1, 2);
        string to = Names.Find(targets, name => name, table.Text("to"), $"{what} on board \"{board.Name}\"", table.SourceOf("to"));

        // A plan's levels are those of a pin, and the front end takes a coil and the supply itself.
        if (through != Coupling.Shunt && board.Pins.AudioInputs.Contains(to))
        {
            throw table.Error(
                "to",
                $"board \"{board.Name}\" hears \"{to}\" through its I2S converter, which has no pin for a generator. "
                + "Test it with front_end = \"adc\", or give a recording to wayside replay.");
        }

        return new Wire(channel, to, through);
    }
}
