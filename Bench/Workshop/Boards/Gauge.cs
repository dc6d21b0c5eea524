namespace Wayside.Bench.Workshop.Boards;

/// <summary>How wide a net's tracks and vias are, in millimetres.</summary>
internal sealed record Gauge(double Width, double ViaDiameter, double ViaDrill)
{
    /// <summary>Between any two nets, as in the boards' rules.</summary>
    public const double Clearance = 0.2;

    /// <summary>Passes between the pins of an IC or a ribbon header.</summary>
    public static Gauge Signal { get; } = new(0.3, 0.8, 0.4);

    public static Gauge Supply { get; } = new(1, 1.2, 0.6);

    /// <summary>The wall of its via holds as much copper as 2 mm of track.</summary>
    public static Gauge Traction { get; } = new(2.4, 2.4, 1.2);

    /// <summary>How many cells of the grid a track claims on each side of its own.</summary>
    public int Reach { get; } = ReachOf(Width);

    public int ViaReach { get; } = ReachOf(ViaDiameter);

    private static int ReachOf(double width) => (int)Math.Ceiling((((width + Clearance) / Grid.Pitch) - 1) / 2);
}
