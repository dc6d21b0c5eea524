namespace Wayside.Bench.Tests.Hardware;

/// <summary>Netlist lines and planted faults that the tests of a board's outputs share.</summary>
internal static class OutputRig
{
    /// <summary>A contact that stays as it is.</summary>
    public static string Contact(string from, string to, bool closed) => closed ? $"R{from}{to} {from} {to} 0.05" : $"C{from}{to} {from} {to} 2p";

    /// <summary>An output that stays as it is. Its nodes are NAME, for its load, and NAME_readback.</summary>
    public static string Switch(string name, bool closed) => $"X{name} {(closed ? "v3" : "0")} {name} {name}_readback output_switch";

    public static (string, string) Opened(string designator) => ($@"(?m)^{designator} .*$", "");

    public static (string, string) Shorted(string part) => ($@"(?m)^{part.Split(' ')[0]} (\w+ \w+) {part.Split(' ')[1]}$", "Rshort $1 0.01");

    /// <summary>The values at which a rig with steady sources rests.</summary>
    public static double[] Steady(this Rig rig, params string[] probes) => [.. rig.Transient(1e-4, 20e-6, probes).Select(wave => wave.Values[^1])];
}
