using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>How long a signal's stop section must be.</summary>
internal static class StopSections
{
    // ZIMO's MX decoders take about half a second to notice the asymmetry, as they leave the factory.
    private const double DecoderSeconds = 0.6;

    // A locomotive with a cut feed runs on a little, on its capacitors.
    private const double RunOnSeconds = 0.2;
    private const double MarginMetres = 0.05;

    public static double ReadLength(TomlSection table, StopKind kind, Section berth, Line line)
    {
        if (kind == StopKind.None)
        {
            return table.Has("stop_length")
                ? throw table.Error("stop_length", "this signal has no stop section. Add stop = \"abc\" or \"cut\", or remove this line.")
                : 0;
        }

        double needed = Needed(kind, line);
        string reason = $"A locomotive {line.Locomotive:0.###} m long, at {line.Speed:0.###} m/s and braking at {line.Braking:0.###} m/s², needs {needed:0.##} m.";
        double length = table.OptionalNumber("stop_length", 0.01, 10_000) ?? needed;
        if (length < needed)
        {
            throw table.Error("stop_length", $"the stop section is too short. {reason} Lengthen it, or lower speed or raise braking in [line].");
        }

        return length <= berth.Stretch.Length + 1e-9 ? length : throw table.Error(
            table.Has("stop_length") ? "stop_length" : "stop",
            $"a stop section of {length:0.###} m does not fit into section \"{berth.Name}\". {reason} Lengthen the section, or lower speed or raise braking in [line].");
    }

    // Until its last wheel is in, a locomotive takes its power from the track behind.
    private static double Needed(StopKind kind, Line line)
    {
        double braking = line.Speed * line.Speed / (2 * line.Braking);
        double unbraked = line.Speed * (kind == StopKind.Abc ? DecoderSeconds : RunOnSeconds);
        return Math.Ceiling(Math.Round(100 * (line.Locomotive + unbraked + braking + MarginMetres), 6)) / 100;
    }
}
