using MathNet.Numerics.LinearAlgebra;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>A winding on the ferrite rod of hardware/coils.md. The rod is cut into slices, each magnetised by the winding and by the others.</summary>
internal sealed class RodCoil
{
    public const double Length = 31.75e-3;

    private const double Radius = 9.45e-3 / 2;
    private const double WoundLength = 20e-3;
    private const double RelativePermeability = 2_000;
    private const int Slices = 32;
    private const double Pitch = Length / Slices;

    // Enamel and loose winding add this much to a wire's diameter.
    private const double Packing = 1.2;

    // For one ampere: where each slice is along the rod, and its magnetic moment.
    private readonly (double Along, double Moment)[] _dipoles;

    public RodCoil(int turns, double wire)
    {
        double layers = Math.Ceiling(turns * wire * Packing / WoundLength);
        double radius = Radius + (layers * wire * Packing / 2);
        int wound = Enumerable.Range(0, Slices).Count(IsWound);
        Vector<double> winding = Vector<double>.Build.Dense(Slices, slice => IsWound(slice) ? (double)turns / wound : 0);
        Vector<double> fluxInAir = Mutuals(Radius, radius) * winding;

        // A slice's flux is that of its own magnetisation, and the ring current that stands for it must also account for that flux.
        double ownFlux = Magnetics.Permeability * Math.PI * Radius * Radius / Pitch * RelativePermeability / (RelativePermeability - 1);
        Vector<double> rings = (Matrix<double>.Build.DenseDiagonal(Slices, ownFlux) - Mutuals(Radius, Radius)).Solve(fluxInAir);

        Henries = (winding * (Mutuals(radius, radius) * winding)) + (rings * fluxInAir);
        Ohms = Magnetics.Ohms(turns * Math.Tau * radius, wire);
        Vector<double> moments = Math.PI * ((Radius * Radius * rings) + (radius * radius * winding));
        _dipoles = [.. moments.Select((moment, slice) => (Along(slice), moment))];
    }

    public double Henries { get; }

    public double Ohms { get; }

    /// <summary>The mutual inductance with one long wire, when the rod lies across it. Its middle is this far above and aside.</summary>
    public double LyingOver(double above, double aside) =>
        _dipoles.Sum(dipole => dipole.Moment * Field(above, aside + dipole.Along));

    /// <summary>The same with one turn of a long flat loop, when the rod stands over its centre line.</summary>
    public double StandingOver(double above, double width) =>
        _dipoles.Sum(dipole => dipole.Moment * 2 * Field(width / 2, above + dipole.Along));

    /// <summary>The field of one ampere in a long wire, along an axis that passes it at this distance.</summary>
    private static double Field(double distance, double along) =>
        Magnetics.Permeability / Math.Tau * distance / ((distance * distance) + (along * along));

    private static double Along(int slice) => ((slice + 0.5) * Pitch) - (Length / 2);

    private static bool IsWound(int slice) => Math.Abs(Along(slice)) < WoundLength / 2;

    // A ring is taken to be Pitch / 2 pi from itself, which makes a row of rings add up to a sheet of current.
    private static Matrix<double> Mutuals(double radius, double otherRadius) => Matrix<double>.Build.Dense(
        Slices, Slices, (row, column) => Magnetics.BetweenRings(radius, otherRadius, row == column ? Pitch / Math.Tau : (row - column) * Pitch));
}
