namespace Wayside.Bench.Workshop.Failures;

/// <summary>What some circuits must do. The first rule that holds gives the finding, and none may hold for sound circuits.</summary>
/// <param name="Circuits">Those whose parts are to fail.</param>
/// <param name="First">The scene in which the supply is watched.</param>
internal sealed record Study(string[] Circuits, Scene First, params Rule[] Rules)
{
    private const double BrownOutVolts = 2.5;
    private const double HighestVolts = 3.6;

    /// <summary>The faults that are tried on top of an unnoticed one, to learn whether it has taken a defence away.</summary>
    public Func<Fault, bool> IsSecondFault { get; init; } = fault => fault.SticksOn;

    public Finding Judge(Trial trial)
    {
        try
        {
            double[] supply = [.. Enumerable.Range(0, First.Phases).Select(phase => trial.Volts(First, "v3", phase))];
            return supply.Max() switch
            {
                < BrownOutVolts => new(Verdict.Safe, "the processor has no supply, so the check relay drops"),
                > HighestVolts => new(Verdict.Hole, "the processor's supply is beyond its rating"),
                _ => Rules.FirstOrDefault(rule => rule.Holds(trial))?.Finding ?? Finding.Works,
            };
        }
        catch (InvalidDataException error)
        {
            return new(Verdict.Unfinished, error.Message);
        }
    }
}
