using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Plans;

namespace Wayside.Bench.Cli.Wiring.Kit;

/// <summary>What a kit's builder has to choose, apart from the wires: ribbons, the jumper, and the parts of each stop section.</summary>
internal static class KitFittings
{
    public const string Jumper = "ECHO";

    /// <summary>The label of the controller's socket for a board's ribbon.</summary>
    public static string Socket(KitUnit unit) => $"{(unit.Kind == KitUnitKind.Detector ? "DETECTOR" : "OUTPUT")} {unit.Number}";

    public static int Ways(KitUnit unit) => unit.Kind == KitUnitKind.Detector ? 10 : 16;

    public static IEnumerable<(KitUnit Unit, string Text)> Of(KitPlan kit) =>
    [
        (KitUnit.Controller, $"put the jumper {Jumper} in position {kit.OutputBoards}, which is the number of output boards"),
        .. kit.Units.Skip(1).Select(unit => (unit, $"a {Ways(unit)}-way ribbon to the controller's socket {Socket(unit)}")),
        .. kit.Signals.SelectMany(signal => OfSignal(kit, signal), (signal, text) => (kit.SignalTerminal(signal, "RED").Unit, text)),
    ];

    private static IEnumerable<string> OfSignal(KitPlan kit, Signal signal)
    {
        string Label(string word) => kit.SignalTerminal(signal, word).Label;
        string Parts(StopKind kind) => string.Join(' ', KitParts.StopSectionsOn(kit.SignalTerminal(signal, "FEEDER"))
            .Where(placed => placed.Circuit == OutputCircuits.StopCircuit(signal with { Stop = kind }))
            .SelectMany(placed => placed.Designators));

        string diodes = $"the diodes {Parts(StopKind.Abc)}";
        string resistors = $"the resistors {Parts(StopKind.Cut)}";
        yield return signal.Stop switch
        {
            StopKind.Abc => $"signal {signal.Name} stops trains by \"abc\", so fit {diodes} and leave out {resistors}",
            StopKind.Cut => $"signal {signal.Name} stops trains by \"cut\", so fit {resistors} and leave out {diodes}",
            _ => $"signal {signal.Name} has no stop section, so leave out {diodes} and {resistors}",
        };
        if (signal.Stop != StopKind.None && signal.Facing == Direction.Down)
        {
            yield return $"signal {signal.Name} faces down, so {Label("FEEDER")} and {Label("STOP RAIL")} swap, as the terminals' table has them";
        }

        if (signal.Aspects == 2)
        {
            yield return $"signal {signal.Name} has two aspects, so its green lamp goes on {Label("YELLOW")}, and {Label("GREEN")} stays empty";
        }
    }
}
