using System.Text.RegularExpressions;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>Circuits of hardware/ on a 12 V supply, wired to a test's sources and loads. Each one that the wiring names is included.</summary>
internal sealed partial class Rig(string wiring)
{
    public const double LogicVolts = 3.3;

    public const string UsualSupply = """
        Vsupply v12 0 12
        Xsupply v12 supply_loads power_supply
        Xten ten_volt_supply
        Xcontroller controller
        * Without this hint ngspice may start from a point at which the rails have not settled.
        .nodeset v(v3)=3.3 v(v5)=5
        """;

    /// <summary>A planted fault: a pattern in the netlists, and what replaces it.</summary>
    public (string Pattern, string Replacement)? Fault { get; init; }

    /// <summary>What powers the rails. A test of the supply itself, or of a whole board, brings its own.</summary>
    public string Supply { get; init; } = UsualSupply;

    public static IEnumerable<string> Circuits => HardwareFolder.Circuits;

    public static string Read(string circuit, string file) => File.ReadAllText(Checkout.PathOf($"hardware/{circuit}/{file}"));

    public static string Square(double hertz, double duty = 0.5, double low = 0, double high = LogicVolts) => $"PULSE({low} {high} 0 100n 100n {(duty / hertz) - 100e-9} {1 / hertz})";

    /// <summary>A pin that starts low and changes at each of the times.</summary>
    public static string Toggles(IEnumerable<double> seconds) =>
        $"PWL(0 0{string.Concat(seconds.Select((at, edge) => $"\n+ {at} {edge % 2 * LogicVolts} {at + 1e-6} {(edge + 1) % 2 * LogicVolts}"))})";

    /// <summary>The worst that track carries: 24 V as DC either way, as AC, and as DCC.</summary>
    public static (string Source, double Seconds, double Step)[] Traction { get; } =
    [
        ("PWL(0 0 10u 24 1m 24 1.01m -24)", 2e-3, 2e-6),
        ("SIN(0 34 50)", 20e-3, 10e-6),
        (Square(8_620, low: -24, high: 24), 2e-3, 2e-6),
    ];

    public Wave[] Transient(double seconds, double step, params string[] probes)
    {
        Wave[] waves = Run($"tran {step} {seconds} 0 {step}", probes);
        Assert.AreEqual(seconds, waves[0].Scale[^1], step, "The simulation stopped early.");
        return waves;
    }

    public Wave[] Sweep(double fromHertz, double toHertz, params string[] probes) => Run($"ac dec 200 {fromHertz} {toHertz}", probes);

    private Wave[] Run(string analysis, string[] probes)
    {
        string whole = $"{Supply}\n{wiring}";
        string circuits = string.Concat(Circuits.Where(name => Words().Matches(whole).Any(word => word.Value == name.Replace('-', '_'))).Select(name => Read(name, "circuit.cir")));
        if (Fault is var (pattern, replacement))
        {
            Assert.MatchesRegex(pattern, circuits);
            circuits = Regex.Replace(circuits, pattern, replacement);
        }

        Needs.Program("ngspice");
        return Ngspice.Simulate(circuits + whole, analysis, probes);
    }

    [GeneratedRegex(@"\w+")]
    private static partial Regex Words();
}
