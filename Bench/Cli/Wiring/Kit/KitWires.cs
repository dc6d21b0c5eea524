using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>Every wire that goes into one of a kit's screw terminals.</summary>
internal sealed class KitWires
{
    private static readonly KitUnit Controller = KitUnit.Controller;

    private readonly Layout _layout;
    private readonly BoardPlan _board;
    private readonly KitPlan _kit;

    public KitWires(Layout layout, BoardPlan board, KitPlan kit)
    {
        _layout = layout;
        _board = board;
        _kit = kit;
        All =
        [
            .. Supplies(), .. Track(), .. Host(), .. PlainOutputs(), .. Contacts(), .. board.Sections.SelectMany(OfSection), .. CheckPoints(),
            .. kit.Signals.SelectMany(Lamps), .. Stops.Where(signal => !board.Sections.Contains(signal.Berth)).SelectMany(StopInOthersSection),
            .. kit.Points.SelectMany(OfPoints),
        ];
    }

    public IReadOnlyList<KitWire> All { get; }

    /// <summary>Each terminal in use and where its wire goes, board by board.</summary>
    public IEnumerable<(KitTerminal Terminal, string To)> ByTerminal =>
        from wire in All
        from terminal in wire.Terminals
        orderby terminal.Unit.Kind, terminal.Unit.Number, terminal.Number
        select (terminal, wire.From(terminal));

    private IEnumerable<Signal> Stops => _kit.Signals.Where(signal => signal.Stop != StopKind.None);

    private static string StopRail(Signal signal) => $"the stop rail of signal {signal.Name}";

    private static string Feeder(Section section) => $"the feeder of {section.Name}";

    // The diodes are fitted one way round. A train that goes down has the gapped rail on its other side, so their two ends swap.
    private KitTerminal FeederEnd(Signal signal) => _kit.SignalTerminal(signal, signal.Facing == Direction.Up ? "FEEDER" : "STOP RAIL");

    private KitTerminal RailEnd(Signal signal) => _kit.SignalTerminal(signal, signal.Facing == Direction.Up ? "STOP RAIL" : "FEEDER");

    private IEnumerable<KitWire> Supplies()
    {
        yield return new([Controller.Terminal("+12V")], "plus of an isolated 12 V DC supply");
        yield return new([Controller.GroundAfter("+12V")], "minus of that supply");
        if (_board.Pins.Has(PinNames.Mains))
        {
            yield return new([Controller.Terminal("AC")], "an isolated winding of 9 to 24 V AC, never the mains itself");
            yield return new([Controller.GroundAfter("AC")], "the other end of that winding");
        }
    }

    private IEnumerable<KitWire> Track()
    {
        KitUnit[] detectors = [.. _kit.Units.Where(unit => unit.Kind == KitUnitKind.Detector)];
        KitUnit[] live = [.. Stops.Select(signal => _kit.SignalTerminal(signal, "RELAY").Unit).Prepend(Controller).Distinct()];
        KitUnit[] onBus = Stops.Any() ? [Controller, .. detectors] : detectors;
        if (onBus.Length > 0)
        {
            yield return new([.. onBus.Select(unit => unit.Terminal("BUS"))], "the booster's wire for the gapped rail", Destination.Booster);
        }

        if (detectors.Length > 0)
        {
            yield return new([.. detectors.Select(unit => unit.Terminal("COMMON"))], "the other rail, which the booster feeds directly", Destination.CommonRail);
        }

        if (Stops.Any())
        {
            yield return new([.. live.Select(unit => unit.Terminal("LIVE"))]);
        }
    }

    private KitWire[] Host() => _board.Part<HostPlan>() is null ? [] :
    [
        new([Controller.Terminal("485 A")], "wire A of the host's RS-485 bus"),
        new([Controller.Terminal("485 B")], "wire B of the host's RS-485 bus"),
        new([Controller.GroundAfter("485 B")], "the ground of the host's RS-485 bus"),
    ];

    private IEnumerable<KitWire> PlainOutputs()
    {
        if (_kit.PlainOutputs.Count > 0)
        {
            yield return new([Controller.Terminal("FED")], "the plus side of each load on an OUT");
        }

        foreach ((int index, string output) in _kit.PlainOutputs.Index())
        {
            string[] readers = [.. KitParts.ReadersOf(output, _board, _layout).Select(reader => $"the output-contact of {output} for board {reader.Name}")];
            string when = _board.Sections.Any(section => section.Name == output) ? "clear" : "on";
            string load = readers.Length > 0 ? string.Join(" and ", readers) : $"if wanted, an LED with 1 kilohm, lit while {output} is {when}";
            yield return new([Controller.Terminal($"OUT {index + 1}")], load);
        }
    }

    private IEnumerable<KitWire> Contacts()
    {
        if (_kit.Contacts.Count > 0)
        {
            yield return new([Controller.Terminal("CONTACT FEED")], "the other side of each contact on an IN");
        }

        BoardCircuits circuits = new(_board, _layout.Boards);
        foreach ((int index, string input) in _kit.Contacts.Index())
        {
            string purpose = _board.Pins.Inputs[_board.Pins.InputIndex(input)].Purpose;
            yield return new([Controller.Terminal($"IN {index + 1}")], circuits.SourceOf(input) is { } source ? $"the {source}" : purpose);
        }
    }

    // A train at a green signal draws its current through the relay, so that wire passes through the section's transformer too.
    private KitWire[] OfSection(Section section)
    {
        KitTerminal Channel(string word) => _kit.DetectorTerminal(BlockPlan.SectionInput(section), word);
        return _layout.Line.Plan.Signals.FirstOrDefault(signal => signal.Berth == section && signal.Stop != StopKind.None) switch
        {
            null => [new([Channel("FEED")], Feeder(section), Destination.Rail)],
            var own when _kit.Signals.Contains(own) =>
            [
                new([Channel("FEED"), FeederEnd(own)], Feeder(section), Destination.Rail),
                new([Channel("RELAY"), _kit.SignalTerminal(own, "RELAY")]),
                new([Channel("STOP"), RailEnd(own)], StopRail(own), Destination.StopRail),
            ],
            var others =>
            [
                new([Channel("FEED")], Feeder(section), Destination.Rail),
                new([Channel("RELAY")], RelayOnOtherBoard(others)),
                new([Channel("STOP")], StopRail(others), Destination.StopRail),
            ],
        };
    }

    private string RelayOnOtherBoard(Signal signal) => _layout.Boards.FirstOrDefault(board => board.Kit?.Signals.Contains(signal) == true) is { } other
        ? $"board {other.Name}, {other.Kit!.SignalTerminal(signal, "RELAY").Place}"
        : $"the stop section's relay of signal {signal.Name}";

    private KitWire[] StopInOthersSection(Signal signal)
    {
        string relayWire = _layout.DetectorOf(signal.Berth) switch
        {
            null => StopRail(signal),
            { Kit: { } kit } other => $"board {other.Name}, {kit.DetectorTerminal(BlockPlan.SectionInput(signal.Berth), "RELAY").Place}",
            _ => $"{StopRail(signal)}, through any transformer of {signal.Berth.Name}",
        };
        return
        [
            new([FeederEnd(signal)], Feeder(signal.Berth), Destination.Rail),
            new([RailEnd(signal)], StopRail(signal), Destination.StopRail),
            new([_kit.SignalTerminal(signal, "RELAY")], relayWire),
        ];
    }

    private IEnumerable<KitWire> CheckPoints() =>
        from block in _board.Systems.OfType<BlockPlan>()
        from point in block.CheckPoints
        let place = point.Name == block.Sections[0].Name ? $"before {block.Sections[0].Name}" : $"after {block.Sections[^1].Name}"
        select new KitWire([_kit.DetectorTerminal(point.HeadInput, "FEED")], $"the feeder of the check point {place}", Destination.Rail);

    // The lamp on YELLOW is lit in place of red, and that on GREEN in place of yellow.
    private IEnumerable<KitWire> Lamps(Signal signal)
    {
        KitWire Lamp(string word, string colour, Destination lamp) =>
            new([_kit.SignalTerminal(signal, word)], $"the {colour} lamp of signal {signal.Name}", lamp);

        yield return new([_kit.SignalTerminal(signal, "LAMPS +")], $"the common anode of signal {signal.Name}", Destination.LampSupply);
        yield return Lamp("RED", "red", Destination.RedLamp);
        if (signal.Aspects == 3)
        {
            yield return Lamp("YELLOW", "yellow", Destination.YellowLamp);
        }

        yield return Lamp(signal.Aspects == 3 ? "GREEN" : "YELLOW", "green", Destination.GreenLamp);
    }

    private KitWire[] OfPoints(Points points)
    {
        KitWire Wire(string label, string outside) => new([_kit.UnitOf(points).Terminal(label)], outside, Destination.Points);
        return
        [
            Wire("ORDER IN", $"the wire that starts the motor of points {points.Name}, from its control"),
            Wire("ORDER OUT", $"the same wire, on to the motor of points {points.Name}"),
            Wire("CONTACT FEED", $"the common of the two contacts of points {points.Name}"),
            Wire("NORMAL", Fact.Lies(points, PointsLie.Normal).Purpose),
            Wire("REVERSE", Fact.Lies(points, PointsLie.Reverse).Purpose),
        ];
    }
}
