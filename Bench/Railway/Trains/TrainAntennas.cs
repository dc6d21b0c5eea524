namespace Wayside.Bench.Railway.Trains;

/// <summary>The frequency that each end of a train sends; 0 is silence.</summary>
public sealed class TrainAntennas
{
    public double FrontHertz { get; set; }

    public double RearHertz { get; set; }

    /// <summary>An end where the train has parted has no antenna.</summary>
    public bool FrontFitted { get; set; } = true;

    public bool RearFitted { get; set; } = true;

    /// <summary>A failed transmitter at the end that leads.</summary>
    public bool HeadFailed { get; set; }

    public bool TailFailed { get; set; }
}
