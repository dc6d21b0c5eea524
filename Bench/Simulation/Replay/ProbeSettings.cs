using Wayside.Bench.Captures;
using Wayside.Bench.Files;

namespace Wayside.Bench.Simulation.Replay;

/// <summary>The user's --scale and --shift, each for a column or for the input that it feeds.</summary>
public sealed record ProbeSettings(IReadOnlyList<(string Column, double Factor)> Scales, IReadOnlyList<(string Column, double Volts)> Shifts)
{
    public static ProbeSettings None { get; } = new([], []);

    /// <summary>The probe of each input that is fed.</summary>
    internal Dictionary<string, Probe> Fit(Capture capture, IReadOnlyDictionary<string, int> fed)
    {
        Dictionary<int, double> scales = ByColumn("--scale", Scales, capture, fed);
        Dictionary<int, double> shifts = ByColumn("--shift", Shifts, capture, fed);
        return scales.ContainsValue(0)
            ? throw new InputException("--scale: a factor of 0 leaves no signal. Give another, such as 0.1.")
            : fed.ToDictionary(pair => pair.Key, pair => new Probe(scales.GetValueOrDefault(pair.Value, 1), shifts.GetValueOrDefault(pair.Value)));
    }

    private static Dictionary<int, double> ByColumn(
        string option, IReadOnlyList<(string Name, double Value)> given, Capture capture, IReadOnlyDictionary<string, int> fed)
    {
        Dictionary<int, double> values = [];
        foreach ((string name, double value) in given)
        {
            int column = Find(name, capture, fed);
            string columnName = Words.Printable(capture.Columns[column].Name);
            if (!fed.Values.Contains(column))
            {
                throw new InputException($"{option}: column \"{columnName}\" feeds no input. Give it one with --map.");
            }

            if (!values.TryAdd(column, value))
            {
                throw new InputException($"{option}: column \"{columnName}\" is given twice. Give it one value.");
            }
        }

        return values;
    }

    private static int Find(string name, Capture capture, IReadOnlyDictionary<string, int> fed)
    {
        string? input = fed.Keys.FirstOrDefault(known => Words.Fold(known) == Words.Fold(name));
        if (input is null)
        {
            return capture.FindColumn(name);
        }

        return capture.ColumnNamed(name) is int named && fed.Values.Contains(named) ? named : fed[input];
    }
}
