using System.Collections.Concurrent;

namespace Wayside.Bench.Workshop.Failures;

/// <summary>Prints the table, and holds it against the list of known holes.</summary>
/// <param name="holes">The rows of hardware/holes.csv: circuit, part, failure and consequence.</param>
internal sealed class Report(Analysis analysis, IReadOnlyList<string[]> holes, TextWriter output)
{
    private readonly List<string> _problems = [];
    private readonly List<string> _totals = [];
    private readonly List<Finding> _all = [];

    /// <summary>Returns the exit status.</summary>
    public int Print(IReadOnlyList<string> circuits)
    {
        foreach (string circuit in circuits)
        {
            output.WriteLine(circuit);
            Finding[] findings = PrintFaults(circuit);
            int working = TryCorners(circuit);
            _all.AddRange(findings);
            _totals.Add($"{Totals(circuit, findings)}{working,6} of {Corner.All.Length}");
        }

        output.WriteLine($"\n{"circuit",-24}{"faults",11}{string.Concat(Enum.GetValues<Verdict>().Select(verdict => $"{Word(verdict),11}"))}  corners work");
        _totals.ForEach(output.WriteLine);
        output.WriteLine(Totals("all", _all));
        _problems.ForEach(output.WriteLine);
        return _problems.Count == 0 ? 0 : 1;
    }

    private static string Word(Verdict verdict) => verdict.ToString().ToLowerInvariant();

    private static string Totals(string name, IReadOnlyList<Finding> findings) => $"{name,-24}{findings.Count,11}"
        + string.Concat(Enum.GetValues<Verdict>().Select(verdict => $"{findings.Count(finding => finding.Verdict == verdict),11}"));

    private static Finding[] InParallel<T>(T[] cases, Func<T, Finding> judge) =>
        [.. Partitioner.Create(cases, loadBalance: true).AsParallel().AsOrdered().Select(judge)];

    private Finding[] PrintFaults(string circuit)
    {
        Fault[] faults = analysis.FaultsOf(circuit);
        Finding[] findings = InParallel(faults, analysis.Try);
        HashSet<string> listed = [.. holes.Where(row => row[0] == circuit).Select(row => $"{row[1]} {row[2]}")];
        foreach ((Fault fault, Finding finding) in faults.Zip(findings))
        {
            output.WriteLine($"  {fault.Part.Name,-5}{fault.Name,-26}{Word(finding.Verdict),-11}{finding.Reason}");
            if (finding.Verdict == Verdict.Unfinished)
            {
                _problems.Add($"unfinished: {circuit} {fault}: {finding.Reason}");
            }
            else if (finding.Verdict == Verdict.Hole && !listed.Remove(fault.ToString()))
            {
                _problems.Add($"unlisted hole: {circuit},{fault.Part.Name},{fault.Name}: {finding.Reason}. Mend it, or add it to hardware/holes.csv.");
            }
        }

        _problems.AddRange(listed.Select(hole => $"not a hole: {circuit} {hole}. Take it out of hardware/holes.csv."));
        return findings;
    }

    private int TryCorners(string circuit)
    {
        Finding[] findings = InParallel(Corner.All, corner => analysis.Try(circuit, corner));
        Finding nominal = analysis.Try(circuit, Corner.Nominal);
        _problems.AddRange(nominal == Finding.Works ? [] : [$"does not work: {circuit}, as drawn: {nominal.Reason}"]);
        _problems.AddRange(Corner.All.Zip(findings).Where(each => each.Second != Finding.Works)
            .Select(each => $"does not work: {circuit}, with {each.First}: {each.Second.Reason}"));
        return findings.Count(finding => finding == Finding.Works);
    }
}
