using System.Text.RegularExpressions;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The relay drive with every part that sets a time at one end of its tolerance.</summary>
/// <param name="Slowness">1 for the slowest parts, -1 for the quickest, and 0 for the circuit as it is drawn.</param>
/// <param name="Volts">The supply.</param>
internal sealed record RelayCorner(int Slowness, double Volts)
{
    public const string Name = "relay_corner";

    // What makes each slower. A smaller top resistor raises its timer's threshold.
    private static readonly (string Parts, double Tolerance)[] Spreads =
    [
        ("R5|R13", -0.01),
        ("R6|R7|R8|R9|R10|R11|R14|R15|R16|R17|R18|R19|C4|C7", 0.01),
        ("C5|C8", 0.05),
        ("C3|C6", 0.1),
        ("C1|C2", 0.2),
    ];

    public static RelayCorner Nominal { get; } = new(0, 12);

    public string Netlist()
    {
        string circuit = Rig.Read("relay-drive", "circuit.cir").Replace("relay_drive", Name);
        foreach ((string parts, double tolerance) in Spreads)
        {
            circuit = Regex.Replace(circuit, $@"(?m)^((?:{parts}) \w+ \w+) (\S+)", $"$1 {{$2 * {1 + (Slowness * tolerance)}}}");
        }

        // The data sheet gives no least time and no greatest release voltage, so the quickest relay is a guess.
        return Slowness switch
        {
            > 0 => circuit.Replace("LM339", "LM339 bias=0").Replace("SFS2-DC12V", "guided_relay ohms=440"),
            < 0 => circuit.Replace("LM339", "LM339 bias=250n").Replace("SFS2-DC12V", "guided_relay ohms=360 release=0.5 pace=0.1"),
            _ => circuit,
        };
    }
}
