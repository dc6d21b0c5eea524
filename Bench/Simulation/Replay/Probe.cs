namespace Wayside.Bench.Simulation.Replay;

/// <summary>What stands between a column and the pin: its values are multiplied, and then shifted.</summary>
public sealed record Probe(double Scale = 1, double ShiftVolts = 0)
{
    public double Apply(double value) => (value * Scale) + ShiftVolts;
}
