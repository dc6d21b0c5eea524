namespace Wayside.Bench.Workshop.Failures;

/// <summary>One simulation of a circuit among its surroundings, as a row of equal phases.</summary>
/// <param name="Wiring">
/// SPICE lines, and lines such as "place contact-input input=level". Those join each port to the net of its own name unless they give another.
/// A fault strikes the first circuit of its kind that is placed.
/// The nets light_red, light_yellow and light_green have a volt for each milliampere in such LEDs.
/// </param>
/// <param name="Probes">The nets that the rules look at.</param>
/// <param name="Dwell">The seconds that each phase lasts.</param>
/// <param name="Step">The solver's longest step.</param>
internal sealed record Scene(string Wiring, string Probes, int Phases, double Dwell, double Step)
{
    /// <summary>The lowest and highest supplies: 12 V and 10 %, 10 V and 5 V and 5 %, and the DevKit's 3.3 V and 2 %. A short pulls each down.</summary>
    private const string UsualRails = """
        V12 source12 0 {12 * (1 + 0.1 * supply)}
        R12 source12 v12 0.2
        B10 source10 0 V = min({10 * (1 + 0.05 * supply)}, v(v12))
        R10 source10 v10 0.2
        B5 source5 0 V = min({5 * (1 + 0.05 * supply)}, v(v12))
        R5 source5 v5 0.2
        B3 source3 0 V = min({3.3 * (1 + 0.02 * supply)}, v(v5))
        R3 source3 v3 0.2
        """;

    public string Rails { get; init; } = UsualRails;

    /// <summary>A net that takes one of the voltages in each phase.</summary>
    public static string Levels(string net, params IEnumerable<double> volts) =>
        $"V{net} {net} 0 PWL({string.Concat(volts.Select((level, phase) => $"\n+ {{{phase} * dwell + 1u}} {level} {{{phase + 1} * dwell}} {level}"))})";

    /// <summary>A pin of the processor, with a 0 or a 1 for each phase.</summary>
    public static string Pin(string net, string bits) => $"{Levels($"{net}_wanted", Bits(bits))}\n{Driver(net)}";

    /// <summary>A pin of the processor that gives a square wave, in the phases that have a 1.</summary>
    public static string Carrier(string net, double hertz, string bits, double duty = 0.5) => $"""
        {Levels($"{net}_on", Bits(bits))}
        V{net}_wave {net}_wave 0 PULSE(0 1 0 100n 100n {(duty / hertz) - 100e-9} {1 / hertz})
        B{net}_wanted {net}_wanted 0 V = v({net}_on) * v({net}_wave)
        {Driver(net)}
        """;

    /// <summary>A contact or a load, which is there in the phases that have a 1.</summary>
    public static string Contact(string from, string to, string bits, double ohms = 0.1) =>
        $"{Levels($"{from}_to_{to}", Bits(bits))}\nB{from}_to_{to} {from} {to} I = v({from}, {to}) * v({from}_to_{to}) / {ohms}";

    public static string Driver(string net) => $"B{net}_pin {net}_pin 0 V = v(v3) * v({net}_wanted)\nR{net}_pin {net}_pin {net} 40";

    public static IEnumerable<double> Bits(string bits) => bits.Where(char.IsDigit).Select(bit => (double)(bit - '0'));
}
