using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Cli.Wiring;
using Wayside.Bench.Cli.Wiring.Kit;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Cli.Commands;

internal sealed class WiringVerb : Verb
{
    private readonly Option<string> _page = new("--page") { Description = "Write a page to print, with a drawing of each kit.", HelpName = "FILE.html" };

    protected override Command Describe() => new("wiring", "Print each board's pins or terminals, circuits and parts.") { LayoutPath, _page };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        List<KitSheet> kits = [.. layout.Boards.Where(board => board.Kit is not null).Select(board => new KitSheet(layout, board, board.Kit!))];
        string? page = invocation.Get(_page);
        if (page is not null)
        {
            WritePage(page, layout, kits);
        }

        foreach (BoardPlan board in layout.Boards)
        {
            if (kits.Find(kit => kit.Board.Name == board.Name) is { } kit)
            {
                ShowKit(invocation, kit);
            }
            else
            {
                ShowHandWired(invocation, board, new BoardCircuits(board, layout.Boards));
            }
        }

        if (page is not null)
        {
            invocation.Text.Line($"Wrote {page}.");
            invocation.Emit(new BenchEvent(0, "page", ("file", page), ("kits", kits.Count)));
        }

        return ExitStatus.Done;
    }

    private static void WritePage(string path, Layout layout, List<KitSheet> kits)
    {
        if (kits.Count == 0)
        {
            throw new InputException(
                new SourceLine(layout.Path), "--page draws the kit's terminals, and no board here is a kit. Add kit = true to a [[board]], or leave --page out.");
        }

        OutputFile.WriteText(path, [layout.Path], writer => KitPage.Write(layout, kits, writer));
    }

    private static void ShowKit(Invocation invocation, KitSheet sheet)
    {
        BoardPlan board = sheet.Board;
        foreach (WiringTable table in sheet.Tables)
        {
            Show(invocation, board, table);
        }

        foreach (string note in sheet.Notes)
        {
            Note(invocation, board, note);
        }

        invocation.Text.Line(sheet.CostInWords);
        invocation.Emit(new BenchEvent(0, "cost", ("board", board.Name), ("euros", (double)sheet.Euros), ("eurosPerSection", (double?)sheet.EurosPerSection)));
    }

    private static void ShowHandWired(Invocation invocation, BoardPlan board, BoardCircuits circuits)
    {
        Show(invocation, board, Pins(board.Pins, circuits));
        Show(invocation, board, Channels(board.Pins, circuits));
        Show(invocation, board, Outputs(circuits.Outputs));
        Show(invocation, board, WiringTable.OfStopSections(circuits.Outputs.Stops));
        if (circuits.Outputs.Stops.Any())
        {
            Note(invocation, board, WiringTable.WhereToGap);
        }

        Show(invocation, board, WiringTable.OfCircuits(circuits.Counts));
        Show(invocation, board, WiringTable.OfParts(circuits.Counts));
        foreach (string note in circuits.Notes)
        {
            Note(invocation, board, note);
        }

        decimal total = PartsList.Euros(circuits.Counts);
        invocation.Text.Line($"{KitSheet.Unbuilt} The parts of {board.Name} cost roughly {total:0} euros.");
        invocation.Emit(new BenchEvent(0, "cost", ("board", board.Name), ("euros", (double)total)));
    }

    private static WiringTable Pins(PinTable pins, BoardCircuits circuits) => new(
        "Pins",
        "pin",
        ["gpio", "name", "circuit", "purpose"],
        [.. pins.Pins.Select(pin => new object?[] { pin.Gpio, pin.Name, circuits.CircuitOf(pin.Name), circuits.SourceOf(pin.Name) ?? pin.Purpose })]);

    private static WiringTable Channels(PinTable pins, BoardCircuits circuits) => new(
        "Multiplexer channels",
        "channel",
        ["multiplexer", "channel", "input", "name", "circuit", "purpose"],
        [
            .. from input in pins.Inputs
               where !input.IsDirect
               let multiplexer = pins.Pins.First(pin => pin.Gpio == input.Gpio).Name
               let purpose = circuits.SourceOf(input.Name) ?? input.Purpose
               orderby multiplexer, input.Address
               select new object?[] { multiplexer, input.Address, pins.InputIndex(input.Name), input.Name, circuits.CircuitOf(input.Name), purpose },
        ]);

    private static WiringTable Outputs(OutputCircuits outputs) => new(
        "Outputs",
        "output",
        ["register", "terminal", "name", "circuit", "purpose"],
        [
            .. from load in outputs.Loads
               let place = outputs.PlaceOf(load.Output)
               let circuit = load.Circuits.Count == 0 ? null : string.Join(" and ", load.Circuits)
               select new object?[] { place?.Register, place?.Terminal, load.Output, circuit, load.Purpose },
        ]);

    private static void Note(Invocation invocation, BoardPlan board, string note)
    {
        invocation.Text.Line(note);
        invocation.Emit(new BenchEvent(0, "note", ("board", board.Name), ("text", note)));
    }

    private static void Show(Invocation invocation, BoardPlan board, WiringTable table)
    {
        // Scripts get every board's rows in one stream, so each of theirs names its board.
        Study study = invocation.WantsJson
            ? new(table.Title, table.Event, ["board", .. table.Headings], [.. table.Rows.Select(row => (object?[])[board.Name, .. row])])
            : new($"{table.Title} of {board.Name}", table.Event, table.Headings, table.Rows) { Labels = table.Labels };
        if (study.Rows.Count > 0)
        {
            invocation.Show(study);
        }
    }
}
