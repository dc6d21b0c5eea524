using static Wayside.Bench.Workshop.Failures.Rule;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>Every study watches the processor's supply. These add the other rails.</summary>
internal static class Supplies
{
    // The plug-in supply limits its current.
    private static readonly Scene Powered = new("Rboard v3 0 33\nRloads loads 0 100\nRtrack v10 0 200", "v10 v12 loads", 1, 1e-3, 100e-6)
    {
        Rails = """
            Vplug plug 0 {12 * (1 + 0.1 * supply)}
            Rplug plug supply 0.5
            place power-supply
            place ten-volt-supply
            place controller
            """,
    };

    public static Study[] Studies { get; } =
    [
        new(
            ["power-supply", "ten-volt-supply", "controller"],
            Powered,
            Latent("track circuits are fed more strongly than when they were calibrated", trial => trial.Volts(Powered, "v10", 0) > 10.5),
            Safe("track circuits have no feed, and show trains", trial => trial.Volts(Powered, "v10", 0) < 8),
            Safe("the outputs have no supply", trial => trial.Volts(Powered, "loads", 0) < 8)),
    ];
}
