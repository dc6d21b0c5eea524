namespace Wayside.Bench.Tests.Hardware;

/// <summary>The counted block's loop of hardware/coils.md, under H0 track. Depths are from the middle of the rails, in metres.</summary>
internal static class UprightLoop
{
    public const double UpperDepth = 12e-3;
    public const double LowerDepth = 27e-3;
    public const double Length = 2;
    public const double Wire = 0.5e-3;

    /// <summary>The manual asks for the loop to lie this near the centre line. All of it is taken to be off to the same side.</summary>
    public const double Misalignment = 1e-3;

    /// <summary>A section is fed in its middle, so a train's current runs along half of it at most.</summary>
    public const double FedLength = Length / 2;

    public const double NextTrack = 50e-3;

    private const double HalfGauge = 17.3e-3 / 2;
    private const double AntennaHeight = 10e-3;
    private const double CheckPointAntennaBelow = 14e-3;

    public static RodCoil Antenna { get; } = CoilTable.Rod("Antenna");

    public static double Henries => Magnetics.OfLongLoop(1, Length, LowerDepth - UpperDepth, Wire / 2);

    public static double ToCheckPointAntenna =>
        Antenna.LyingOver(CheckPointAntennaBelow, 0) - Antenna.LyingOver(CheckPointAntennaBelow + LowerDepth - UpperDepth, 0);

    public static double ToOneRail => FedLength * ToRail(HalfGauge);

    public static double ToTrain(double aside = 0, double higher = 0) =>
        Antenna.LyingOver(AntennaHeight + higher + UpperDepth, aside) - Antenna.LyingOver(AntennaHeight + higher + LowerDepth, aside);

    /// <summary>The mutual inductance with a current that goes out in one rail and back in the other.</summary>
    public static double ToRails(double aside = Misalignment) => FedLength * (ToRail(HalfGauge - aside) - ToRail(HalfGauge + aside));

    /// <summary>The same on a curve, as a share of whole rings. The loop lies towards the outer rail, which is the worse side.</summary>
    public static double ToCurvedRails(double radius)
    {
        double ToRing(double rail) =>
            Magnetics.BetweenRings(rail, radius + Misalignment, UpperDepth) - Magnetics.BetweenRings(rail, radius + Misalignment, LowerDepth);
        return FedLength / (Math.Tau * radius) * (ToRing(radius + HalfGauge) - ToRing(radius - HalfGauge));
    }

    private static double ToRail(double aside) =>
        Magnetics.Permeability / Math.Tau * Math.Log(double.Hypot(aside, LowerDepth) / double.Hypot(aside, UpperDepth));
}
