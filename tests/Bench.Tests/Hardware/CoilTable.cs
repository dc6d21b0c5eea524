using System.Globalization;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>A row of the winding table in hardware/coils.md, in metres, henries and ohms.</summary>
internal sealed record CoilTable(int Turns, double Wire, double Henries, double Ohms)
{
    public static CoilTable Row(string coil)
    {
        string line = File.ReadLines(Checkout.PathOf("hardware/coils.md")).First(line => line.StartsWith($"| {coil} |", StringComparison.Ordinal));
        double[] figures = [.. line.Split('|', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)[^4..].Select(Figure)];
        return new CoilTable((int)figures[0], figures[1], figures[2], figures[3]);
    }

    public static RodCoil Rod(string coil) => new(Row(coil).Turns, Row(coil).Wire);

    private static double Figure(string cell)
    {
        string[] words = cell.Split(' ');
        double scale = words is [_, "mm" or "mH"] ? 1e-3 : words is [_, "µH"] ? 1e-6 : 1;
        return scale * double.Parse(words[0], CultureInfo.InvariantCulture);
    }
}
