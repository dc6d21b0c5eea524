using Wayside.Bench.VirtualBoard.Peripherals;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>Takes a circuit's volts through the model of the ADC, and then through the firmware's thresholds.</summary>
internal sealed class RealChip(int reference)
{
    private readonly Converter _converter = new(0, reference);
    private readonly byte[] _bands = InputLevels.Bands(new AdcLine(reference));

    /// <summary>The two ends of Espressif's range, and its middle.</summary>
    public static RealChip[] All { get; } = [new(1000), new(1100), new(1200)];

    public int Reference => reference;

    public AdcLine Line { get; } = new(reference);

    /// <summary>What every chip makes of all these voltages, or "mixed".</summary>
    public static string Band(params double[] volts) =>
        All.SelectMany(chip => volts.Select(chip.BandOf)).Distinct().ToArray() is [var only] ? only : "mixed";

    public int Counts(double volts) => (int)Math.Round(_converter.Counts(volts));

    private string BandOf(double volts) => _bands[Counts(volts) >> InputLevels.BandShift] switch
    {
        InputLevels.LowBand => "low",
        InputLevels.HighBand => "high",
        InputLevels.RailedBand => "failed",
        _ => "neither",
    };
}
