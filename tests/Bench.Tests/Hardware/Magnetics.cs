namespace Wayside.Bench.Tests.Hardware;

/// <summary>Textbook inductances and resistances. Lengths are in metres.</summary>
internal static class Magnetics
{
    public const double Permeability = 4e-7 * Math.PI;

    private const double CopperOhmMetres = 1.72e-8;

    public static double Ohms(double length, double diameter) => CopperOhmMetres * length / (Math.PI * diameter * diameter / 4);

    /// <summary>Neumann's integral for two rings on one axis, by the arithmetic-geometric mean.</summary>
    public static double BetweenRings(double radius, double otherRadius, double apart)
    {
        double arithmetic = double.Hypot(radius + otherRadius, apart);
        double geometric = double.Hypot(radius - otherRadius, apart);
        double sum = 0;
        for (int step = 0; step < 8; step++)
        {
            sum += Math.Pow(2, step) * Math.Pow((arithmetic - geometric) / 2, 2);
            (arithmetic, geometric) = ((arithmetic + geometric) / 2, Math.Sqrt(arithmetic * geometric));
        }

        return Permeability * Math.PI * sum / (2 * arithmetic);
    }

    /// <summary>The two-wire formula for a long loop, whose turns lie in a bundle of this geometric mean radius.</summary>
    public static double OfLongLoop(int turns, double length, double width, double bundleRadius) =>
        turns * turns * Permeability / Math.PI * (length + width) * Math.Log(width / bundleRadius);

    public static double OfRingCore(int turns, double outside, double inside, double height, double relativePermeability) =>
        turns * turns * Permeability * relativePermeability * height * Math.Log(outside / inside) / Math.Tau;
}
