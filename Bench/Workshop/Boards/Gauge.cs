namespace Wayside.Bench.Workshop.Boards;

/// <summary>How wide a net's tracks and vias are, in millimetres.</summary>
/// <param name="Reach">How many cells of the grid they claim on each side of their own, to stay clear of any other gauge.</param>
internal sealed record Gauge(double Width, double ViaDiameter, double ViaDrill, int Reach)
{
    /// <summary>Between any two nets, as in the boards' rules.</summary>
    public const double Clearance = 0.2;

    /// <summary>Passes between the pins of an IC or a ribbon header, and its via fits between two tracks.</summary>
    public static Gauge Signal { get; } = new(0.25, 0.6, 0.3, 0);

    public static Gauge Supply { get; } = new(1, 1.2, 0.6, 1);

    /// <summary>The wall of its via holds as much copper as 2 mm of track.</summary>
    public static Gauge Traction { get; } = new(2.4, 2.4, 1.2, 2);
}
