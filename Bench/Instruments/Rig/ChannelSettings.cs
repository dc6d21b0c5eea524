using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>What a channel's front panel shows.</summary>
public sealed record ChannelSettings
{
    public bool On { get; init; }

    public bool HighImpedance { get; init; }

    /// <summary>SIN, SQU, ARB or DC.</summary>
    public string Shape { get; init; } = "SIN";

    public double Hertz { get; init; } = 1000;

    public double Span { get; init; } = 5;

    public double Offset { get; init; }

    public double Degrees { get; init; }

    /// <summary>From -1 to 1. It is empty until one has been loaded.</summary>
    public IReadOnlyList<double> Table { get; init; } = [];

    /// <summary>Null where the table's frequency is set instead.</summary>
    public double? SampleRate { get; init; }

    /// <summary>The blocks so far of a table whose last block has not come.</summary>
    internal IReadOnlyList<double> Arriving { get; init; } = [];

    internal Waveform Output()
    {
        double gain = HighImpedance ? 1 : 2;
        (double middle, double peak) = (gain * Offset, gain * Span / 2);
        return !On ? new Steady(0) : Shape switch
        {
            "SIN" => new Sine(middle - peak, middle + peak, Hertz, Degrees),
            "SQU" => new Square(middle - peak, middle + peak, Hertz),
            "ARB" when Table.Count > 0 => new Arbitrary([.. Table.Select(point => middle + (peak * point))], SampleRate / Table.Count ?? Hertz),
            _ => new Steady(middle),
        };
    }
}
