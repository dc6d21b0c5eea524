using Wayside.Bench.Railway.Detectors;

namespace Wayside.Bench.Simulation.Wiring;

/// <summary>A voltage that a board reads. Until something is connected, it rests.</summary>
public sealed class AnalogueInput
{
    public Func<long, double> Source { get; set; } = _ => EnvelopeDetector.RestVolts;

    public double? StuckVolts { get; set; }

    /// <summary>Another input that it is shorted to.</summary>
    internal AnalogueInput? Joined { get; set; }

    public double VoltsAt(long at) => StuckVolts ?? (Joined is null ? Source(at) : (Source(at) + Joined.Source(at)) / 2);

    /// <summary>Connects a contact, wired so that both of its states are inside the ADC's range.</summary>
    public void ConnectContact(Func<long, bool> isHigh) => Source = at => isHigh(at) ? EnvelopeDetector.FullVolts : EnvelopeDetector.RestVolts;
}
