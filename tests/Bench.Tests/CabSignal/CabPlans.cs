using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.CabSignal;

/// <summary>Track plans with the cab signal. Sections are 1.5 m long, and points 0.5 m.</summary>
internal static class CabPlans
{
    public const string Wheel = "wheel_pulse = 0.002";
    public const string Curve = "stop = 'curve'";

    public static string Oval { get; } = Section("A") + Section("B") + Section("C") + Section("D", "next = 'A'");

    /// <summary>Facing points, with a buffer stop at the end of each leg.</summary>
    public static string Fork { get; } = Section("In", "start = 'buffer'") + Section("Points", "points = 'P'\nnext = ['Long', 'Short']", 0.5)
        + Section("Long", "end = 'buffer'", 2.5) + Section("Short", "end = 'buffer'", 1);

    /// <summary>Trailing points, whose normal leg is the side that trains do not come from.</summary>
    public static string Merge { get; } = Section("In", "start = 'buffer'") + Section("Points", "points = 'P'\nfrom = ['Side', 'In']", 0.5)
        + Section("Out", "end = 'buffer'") + Section("Side", "start = 'buffer'");

    /// <summary>One board detects the sections and works any signals, a second sends, and a third is the vehicle's.</summary>
    public static string Layout(string track, string detected, string? sent = null, string rules = "", string signals = "", string receiver = Wheel) =>
        $"{Opening}[cab_signal]\nspeeds = [0.15, 0.3, 0.5]\n{rules}\n{track}{Board("detector", detected, signals)}"
        + $"[[board]]\nname = 'sender'\n[board.cab_transmitter]\nsections = ['{(sent ?? detected).Replace(" ", "', '")}']\n"
        + $"[[board]]\nname = 'cab'\nfirmware = 'on-board'\n[board.cab_receiver]\n{receiver}\n";

    public static string Fitted(string section) => Train("T", section, "board = 'cab'");
}
