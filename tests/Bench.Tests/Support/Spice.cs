using System.Globalization;
using System.Text.RegularExpressions;
using Wayside.Bench.Workshop;

namespace Wayside.Bench.Tests.Support;

/// <summary>Runs a netlist in ngspice, and collects every line of the form "name = number" that it prints.</summary>
internal static partial class Spice
{
    public static Dictionary<string, double> Run(string netlist, string? folder = null)
    {
        Needs.Program("ngspice");
        string output = Ngspice.Run(netlist, folder ?? Path.GetTempPath());
        Dictionary<string, double> results = Result().Matches(output)
            .GroupBy(match => match.Groups[1].Value)
            .ToDictionary(name => name.Key, name => double.Parse(name.Last().Groups[2].Value, CultureInfo.InvariantCulture));
        Assert.IsNotEmpty(results, output);
        return results;
    }

    [GeneratedRegex(@"^(\S+)\s*=\s*([-+]?\d[\d.]*(?:e[-+]?\d+)?)", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Result();
}
