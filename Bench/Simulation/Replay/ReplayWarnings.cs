using System.Globalization;
using Wayside.Bench.Captures;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Simulation.Replay;

/// <summary>Reasons why a replay may show nothing, or something other than what the user meant.</summary>
internal static class ReplayWarnings
{
    // The ESP32's absolute limits: 0.3 V beyond either rail.
    private const double LowestVolts = -0.3;
    private const double HighestVolts = 3.6;

    /// <summary>The times are those that the firmware may need from power-up; see docs/reference/figures.md.</summary>
    public static IEnumerable<string> TooShort(Capture capture, IEnumerable<string> inputs) => inputs
        .Select(input => input switch
        {
            CabReceiverPlan.PickUpInput => (Seconds: 2.6, Task: "lock and decode a first aspect"),
            DelayLineRules.InputA or DelayLineRules.InputB => (Seconds: 1, Task: "lock and find a first position"),
            PinNames.Mains => (Seconds: 1, Task: "lock to the mains"),
            _ => (Seconds: 1, Task: "start and settle"),
        })
        .Where(need => capture.DurationSeconds < need.Seconds)
        .OrderByDescending(need => need.Seconds)
        .Take(1)
        .Select(need => $"this recording lasts {capture.DurationSeconds:G3} s, which may be too short: allow the board {need.Seconds} s to {need.Task}. "
            + "Record for longer, with a slower timebase.");

    /// <param name="atPin">Takes a value of the column to the volts that the input is given.</param>
    public static IEnumerable<string> Volts(BoardPlan plan, string input, CaptureColumn column, Func<double, double> atPin)
    {
        double low = Math.Min(atPin(column.Minimum), atPin(column.Maximum));
        double high = Math.Max(atPin(column.Minimum), atPin(column.Maximum));

        // A capacitor takes the steady part away from an audio input, so only the swing counts there.
        bool fits = plan.Pins.AudioInputs.Contains(input) ? high - low <= HighestVolts - LowestVolts : low >= LowestVolts && high <= HighestVolts;
        if (!fits)
        {
            string effect = plan.Pins.DigitalInputs.Contains(input) ? "The replay puts a comparator before it, as a real board would need." : "It will clip.";
            yield return $"column \"{Words.Printable(column.Name)}\" gives input \"{input}\" {low:G4} to {high:G4} V, and no pin can take that: "
                + $"a pin works from 0 to 3.3 V. {effect} For a probe, a divider or a bias, use --scale {input}=FACTOR and --shift {input}=VOLTS.";
        }
    }

    /// <summary>With channel 1 off, the second column is channel 3.</summary>
    public static IEnumerable<string> PlaceForChannel(Capture capture, string input, string given)
    {
        if (int.TryParse(given, CultureInfo.InvariantCulture, out int number)
            && capture.ColumnsOfChannel(number) is [int channel] && capture.ColumnsOfChannel(0) is [] && channel != capture.FindColumn(given))
        {
            yield return $"{number} counts columns, so \"{Words.Printable(capture.Columns[capture.FindColumn(given)].Name)}\" feeds \"{input}\". "
                + $"For channel {number}, write --map {input}=ch{number}.";
        }
    }
}
