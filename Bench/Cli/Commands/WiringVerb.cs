using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Cli.Wiring;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Cli.Commands;

internal sealed class WiringVerb : Verb
{
    protected override Command Describe() => new("wiring", "Print each board's pins, circuits and parts.") { LayoutPath };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        foreach (BoardPlan board in layout.Boards)
        {
            BoardCircuits circuits = new(board, layout.Boards);
            ShowPins(invocation, board, circuits);
            ShowOutputs(invocation, board, circuits.Outputs);
            ShowStopSections(invocation, board, circuits.Outputs);
            ShowParts(invocation, board, circuits);
        }

        return ExitStatus.Done;
    }

    private static void ShowPins(Invocation invocation, BoardPlan board, BoardCircuits circuits)
    {
        PinTable pins = board.Pins;
        Show(
            invocation,
            board,
            "Pins",
            "pin",
            ["gpio", "name", "circuit", "purpose"],
            pins.Pins.Select(pin => new object?[] { pin.Gpio, pin.Name, circuits.CircuitOf(pin.Name), circuits.SourceOf(pin.Name) ?? pin.Purpose }));
        Show(
            invocation,
            board,
            "Multiplexer channels",
            "channel",
            ["multiplexer", "channel", "input", "name", "circuit", "purpose"],
            from input in pins.Inputs
            where !input.IsDirect
            let multiplexer = pins.Pins.First(pin => pin.Gpio == input.Gpio).Name
            let purpose = circuits.SourceOf(input.Name) ?? input.Purpose
            orderby multiplexer, input.Address
            select new object?[] { multiplexer, input.Address, pins.InputIndex(input.Name), input.Name, circuits.CircuitOf(input.Name), purpose });
    }

    private static void ShowOutputs(Invocation invocation, BoardPlan board, OutputCircuits outputs) => Show(
        invocation,
        board,
        "Outputs",
        "output",
        ["register", "terminal", "name", "circuit", "purpose"],
        from load in outputs.Loads
        let place = outputs.PlaceOf(load.Output)
        let circuit = load.Circuits.Count == 0 ? null : string.Join(" and ", load.Circuits)
        select new object?[] { place?.Register, place?.Terminal, load.Output, circuit, load.Purpose });

    private static void ShowStopSections(Invocation invocation, BoardPlan board, OutputCircuits outputs)
    {
        static double Along(Signal signal, double position) => Math.Round(Math.Abs(position - signal.Berth.Stretch.From), 3);

        // Every stop section is cut in the same rail, which is on the left of a train that goes down.
        static string? Diodes(Signal signal) => signal.Stop != StopKind.Abc ? null : signal.Facing == Direction.Up ? "as drawn" : "reversed";

        Show(
            invocation,
            board,
            "Stop sections",
            "stop-section",
            ["signal", "facing", "section", "length", "from", "to", "circuit", "diodes"],
            outputs.Stops.Select(signal => new object?[]
            {
                signal.Name, Words.Kebab(signal.Facing), signal.Berth.Name, signal.StopLength, Along(signal, signal.StopSection.From),
                Along(signal, signal.StopSection.To), OutputCircuits.StopCircuit(signal), Diodes(signal),
            }));
        if (outputs.Stops.Any())
        {
            Note(invocation, board, "Gap the rail at from and at to, in metres from the end of the section at which up trains enter. "
                + "It is the rail on the right of an up train, or the centre rail of three.");
        }
    }

    private static void ShowParts(Invocation invocation, BoardPlan board, BoardCircuits circuits)
    {
        (Part Part, int Count)[] parts =
        [
            .. circuits.Counts
                .SelectMany(circuit => PartsList.Of(circuit.Key).Select(part => (Part: part, Count: circuit.Value * part.Designators.Count)))
                .GroupBy(line => (line.Part.Description, line.Part.Value, line.Part.Euros))
                .OrderBy(same => same.Key)
                .Select(same => (same.First().Part, same.Sum(line => line.Count))),
        ];
        decimal total = parts.Sum(line => line.Count * line.Part.Euros);
        Show(invocation, board, "Circuits", "circuit", ["count", "name", "schematic"], circuits.Counts.Select(circuit => new object?[] { circuit.Value, circuit.Key, $"hardware/{circuit.Key}/schematic.svg" }));
        Show(invocation, board, "Parts", "part", ["count", "value", "description", "euros"], parts.Select(line => new object?[] { line.Count, line.Part.Value, line.Part.Description, (double)(line.Count * line.Part.Euros) }));
        foreach (string note in circuits.Notes)
        {
            Note(invocation, board, note);
        }

        invocation.Text.Line($"The parts of {board.Name} cost roughly {total:0} euros.");
        invocation.Emit(new BenchEvent(0, "cost", ("board", board.Name), ("euros", (double)total)));
    }

    private static void Note(Invocation invocation, BoardPlan board, string note)
    {
        invocation.Text.Line(note);
        invocation.Emit(new BenchEvent(0, "note", ("board", board.Name), ("text", note)));
    }

    private static void Show(Invocation invocation, BoardPlan board, string title, string kind, string[] headings, IEnumerable<object?[]> rows)
    {
        // Scripts get every board's rows in one stream, so each of theirs names its board.
        Study study = invocation.WantsJson
            ? new(title, kind, ["board", .. headings], [.. rows.Select(row => (object?[])[board.Name, .. row])])
            : new($"{title} of {board.Name}", kind, headings, [.. rows]);
        if (study.Rows.Count > 0)
        {
            invocation.Show(study);
        }
    }
}
