using System.Numerics;

namespace Wayside.Bench.Workshop;

/// <summary>One simulated quantity, against seconds or hertz.</summary>
internal sealed record Wave(double[] Scale, double[] Values)
{
    public double At(double point)
    {
        int found = Array.BinarySearch(Scale, point);
        int after = Math.Clamp(found < 0 ? ~found : found, 1, Scale.Length - 1);
        return double.Lerp(Values[after - 1], Values[after], (point - Scale[after - 1]) / (Scale[after] - Scale[after - 1]));
    }

    /// <summary>Evenly spaced values, because the simulator's own steps crowd round edges.</summary>
    public double[] Between(double from, double to) => [.. Enumerable.Range(0, 4001).Select(step => At(double.Lerp(from, to, step / 4001.0)))];

    public double[] Crossings(double level) =>
    [
        .. Enumerable.Range(1, Scale.Length - 1)
            .Where(index => Values[index - 1] < level != Values[index] < level)
            .Select(index => double.Lerp(Scale[index - 1], Scale[index], (level - Values[index - 1]) / (Values[index] - Values[index - 1]))),
    ];

    /// <summary>The peak and phase of one frequency, over the run's last period of <paramref name="lowest"/> hertz.</summary>
    public Complex Tone(double hertz, double lowest)
    {
        double from = Scale[^1] - (1 / lowest);
        double[] values = Between(from, Scale[^1]);
        return values.Select((value, step) => value * Complex.FromPolarCoordinates(2.0 / values.Length, -Math.Tau * hertz * (from + (step / lowest / values.Length)))).Aggregate(Complex.Add);
    }
}
