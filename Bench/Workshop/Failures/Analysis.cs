using System.Collections.Concurrent;

namespace Wayside.Bench.Workshop.Failures;

/// <summary>Tries a circuit's faults and corners in every study that it is in, and keeps the worst finding of each.</summary>
/// <param name="circuitText">Gives a circuit's netlist by the name of its folder.</param>
internal sealed class Analysis(IReadOnlyList<Study> studies, Func<string, string> circuitText)
{
    private readonly Trial _sound = new(circuitText, Corner.Nominal);
    private readonly ConcurrentDictionary<(Study, string), Finding> _findings = new();

    public static string FromFolder(string circuit) => HardwareFolder.Read($"{circuit}/circuit.cir");

    public Fault[] FaultsOf(string circuit) => FailureModes.Of(circuit, Netlist.Parse(circuitText(circuit)));

    public Finding Try(Fault fault) => Worst(fault.Circuit, study => Alone(study, fault) == Finding.Works ? Paired(study, fault) : Alone(study, fault));

    public Finding Try(string circuit, Corner corner) =>
        Worst(circuit, study => _findings.GetOrAdd((study, $"{corner.Supply} {corner.Parts} {corner.Seed}"), _ => study.Judge(new(circuitText, corner))));

    private Finding Worst(string circuit, Func<Study, Finding> judge) => studies
        .Where(study => study.Circuits.Contains(circuit))
        .Select(judge)
        .MaxBy(finding => (finding.Verdict, finding != Finding.Works))!;

    private Finding Alone(Study study, Fault fault) => _findings.GetOrAdd((study, $"{fault.Circuit} {fault}"), _ => Judge(study, fault));

    private Finding Paired(Study study, Fault fault)
    {
        IEnumerable<Fault> seconds = study.Circuits.SelectMany(FaultsOf).Where(study.IsSecondFault)
            .Where(second => (second.Circuit, second.Part.Name) != (fault.Circuit, fault.Part.Name) && Alone(study, second).Verdict < Verdict.Hole);
        foreach (Fault second in seconds)
        {
            Finding both = Judge(study, fault, second);
            if (both.Verdict >= Verdict.Hole)
            {
                return new(both.Verdict == Verdict.Hole ? Verdict.Latent : both.Verdict, $"with {second.Circuit} {second} too, {both.Reason}");
            }
        }

        return Finding.Works;
    }

    private Finding Judge(Study study, params Fault[] faults) => study.Judge(new(circuitText, Corner.Nominal, faults) { Sound = _sound });
}
