namespace Wayside.Bench.Workshop.Drawing;

/// <summary>Picks the symbol for a part by its designator, its model's nodes and its description. What has none is a box.</summary>
internal static class Symbols
{
    private const string Resistor = "M0 0h14m0-5h32v10h-32zM46 0h14";
    private const string Diode = "M0 0h23m0-7v14l14-7zM37-7v14m0-7h23";
    private const string Bipolar = "M0 0h22m0-14v28m0-20l18-10v-14M22 6l18 10v14";
    private const string Mosfet = "M0 0h18m0-12v24m6-27v8m0 3v8m0 3v8M24-11h16v-19M24 11h16M40 30v-30h-16";

    public static Symbol Of(Part part, string sides) => (part.Kind, part.Pins.Count) switch
    {
        _ when part.Value == Part.Supply => Boxes.Supply(part),
        _ when sides.Length > 0 => Boxes.Of(part, sides),
        ("R", 2) => TwoLeads(part, Resistor),
        ("RV", 2) => TwoLeads(part, Resistor + "M20 9L40-9m-3-3l6 6", part.Pins[0].Number, part.Pins[1].Number),
        ("F", 2) => TwoLeads(part, Resistor + "M14 0h32"),
        ("L", 2) => TwoLeads(part, "M0 0h10a5 6 0 0 1 10 0a5 6 0 0 1 10 0a5 6 0 0 1 10 0a5 6 0 0 1 10 0h10"),
        ("C", 2) when part.Is("electrolytic") => TwoLeads(part, "M0 0h26m0-9v18M37-9q-6 9 0 18M34 0h26", "+"),
        ("C", 2) => TwoLeads(part, "M0 0h26m0-9v18m8 0v-18m0 9h26"),
        ("D", 2) when part.Is("both ways") => TwoLeads(part, "M0 0h16m0-7v14l28-14v14zM27-9l3 2v14l3 2M44 0h16"),
        ("D", 2) => TwoLeads(part, Diode + DiodeTrim(part), "", "K"),
        ("S", 2) => TwoLeads(part, "M0 0h16l26-9M44 0h16", part.Pins[0].Number, part.Pins[1].Number),
        ("S", 3) => Shape(part, "M0 0h52M80-20h-24v8M80 20h-24v-8", new(10, -20, 70, 20), new(0, 0), new(80, -20), new(80, 20)),
        ("TP", 1) => Shape(part, "M0 0h24a4 4 0 1 1 0 .1", new(10, -4, 32, 4), new Point(0, 0)),
        ("Q", 3) => Transistor(part),
        ("K", _) when Windings.Relay(part) is Symbol relay => relay,
        ("T", 4 or 6 or 8) => Windings.Transformer(part),
        ("U", _) when Integrated(part) is Symbol symbol => symbol,
        _ => Boxes.Of(part, part.Sides),
    };

    private static string DiodeTrim(Part part) =>
        part.Is("LED") ? "M24-10l6-6m-3 0h3v3M31-9l6-6m-3 0h3v3"
        : part.Is("Zener") || part.Is("clamp") ? "M37-7h-4"
        : part.Is("Schottky") ? "M37-7h3v2M37 7h-3v-2"
        : "";

    private static Symbol TwoLeads(Part part, string path, string firstMark = "", string secondMark = "") => new(
        path,
        [new Lead(part.Pins[0], new(0, 0), Point.Left, firstMark), new Lead(part.Pins[1], new(60, 0), Point.Right, secondMark)],
        [new Box(10, -5, 50, 5), new Box(22, part.Is("LED") ? -16 : -9, 38, 9)]);

    private static Symbol Transistor(Part part)
    {
        string path = part.Pins[1].Node == "gate"
            ? Mosfet + (part.Is("P-") ? "M40 0l-6-3v6z" : "M24 0l6-3v6z")
            : Bipolar + (part.Is("PNP") ? "M25 8l8 .5m-8-.5l4.5 6.5" : "M40 16l-8-.5m8 .5l-4.5-6.5");
        return new Symbol(path, [Named(0, new(40, -30), Point.Up), Named(1, new(0, 0), Point.Left), Named(2, new(40, 30), Point.Down)], [new Box(10, -20, 42, 20)]);

        Lead Named(int index, Point at, Point outward) =>
            new(part.Pins[index], at, outward, $"{char.ToUpperInvariant(part.Pins[index].Node[0])} {part.Pins[index].Number}");
    }

    private static Symbol? Integrated(Part part) => part.Nodes switch
    {
        "plus minus out" => Gate(part, "M0 0h14M0 40h14m0-52v64l54-32zM68 20h12M18 4h8m-4-4v8M18 36h8") with
        {
            Body = [new Box(10, -12, 32, 52), new Box(32, 0, 50, 40), new Box(50, 10, 70, 30)],
            Nook = new Point(38, 50),
        },
        "a b out" when part.Is("NOR") => Gate(part, "M0 0h20M0 40h20M16-6q16 26 0 52q32 0 44-26q-12-26-44-26M60 20a3 3 0 1 1 0 .1M66 20h14"),
        "a b out" when part.Is(" AND") => Gate(part, "M0 0h18M0 40h18m0-46v52h22a26 26 0 0 0 0-52zM66 20h14"),
        "a out" => Shape(
            part,
            "M0 0h26m0-13v26l26-13z" + (part.Is("inverter") ? "M52 0a4 4 0 1 1 0 .1M60 0h20" : "M52 0h28"),
            new(10, -13, 70, 13),
            new(0, 0),
            new(80, 0)),
        "cathode anode reference" => Shape(part, "M0 0v23m-7 4v-4h14M0 23l7 14h-14zM0 37v23M-30 30h26", new(-20, 10, 8, 50), new(0, 0), new(0, 60), new(-30, 30)),
        "y1 y0 select z" => Shape(
            part, "M0 0h22M0 40h22M22 36L58 20h22M40 60v-12m0-5v-5m0-4v-4", new(10, 0, 70, 50), new(0, 0), new(0, 40), new(40, 60), new(80, 20)),
        "anode cathode collector emitter" => Shape(
            part,
            "M0 0h26v23m-7 0h14l-7 14zM19 37h14m-7 0v23h-26M100 0h-24v16l-14 9m0-9v28m0-9l14 9v16h24M76 44l-7-.5m7 .5l-4-5.5"
                + "M38 26h16l-4-3m4 3l-4 3M38 35h16l-4-3m4 3l-4 3M14-8h72v76h-72z",
            new(10, -8, 90, 68),
            [new(0, 0), new(0, 60), new(100, 0), new(100, 60)]),
        _ => null,
    };

    private static Symbol Gate(Part part, string path) => Shape(part, path, new(10, -6, 70, 46), new(0, 0), new(0, 40), new(80, 20));

    private static Symbol Shape(Part part, string path, Box body, params Point[] ends) =>
        new(path, [.. part.Pins.Zip(ends, (pin, at) => new Lead(pin, at, body.SideOf(at), pin.Number))], [body]);
}
