using System.Diagnostics;
using System.Globalization;

namespace Wayside.Bench.Workshop;

/// <summary>Runs the circuit simulator, for the tests and for the command `failures`.</summary>
internal static class Ngspice
{
    public const string UsualOptions = "method=gear rshunt=1e10";

    /// <summary>Returns all that it prints. It is stopped if it outlasts <paramref name="patience"/>.</summary>
    public static string Run(string netlist, string folder, TimeSpan? patience = null)
    {
        using Process process = Process.Start(new ProcessStartInfo("ngspice", "-b")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        })!;
        using Timer timer = new(_ => process.Kill(), null, patience ?? Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        process.StandardInput.Write(netlist);
        process.StandardInput.Close();
        return process.StandardOutput.ReadToEnd() + errors.Result;
    }

    /// <summary>One analysis, with the parts of models.lib. The waves end early if the solver gave up part of the way.</summary>
    /// <exception cref="InvalidDataException">It gave no result.</exception>
    public static Wave[] Simulate(string circuit, string analysis, string[] probes, string options = UsualOptions, TimeSpan? patience = null)
    {
        string netlist = $"""
            rig
            {HardwareFolder.Read("models.lib")}
            {circuit}
            .option {options}
            .control
            set num_threads=1
            set wr_singlescale
            {analysis}
            wrdata waves.txt {string.Join(' ', probes)}
            quit
            .endc
            .end

            """;
        using TemporaryFolder folder = new();
        string output = Run(netlist, folder.Root, patience);
        string file = Path.Combine(folder.Root, "waves.txt");
        double[][] rows = File.Exists(file) ? [.. File.ReadLines(file).Select(Numbers)] : [];
        if (rows.Length == 0 || rows[^1].Length <= probes.Length)
        {
            throw new InvalidDataException($"ngspice gave no result: {output}");
        }

        double[] scale = [.. rows.Select(row => row[0])];
        return [.. probes.Select((_, probe) => new Wave(scale, [.. rows.Select(row => row[probe + 1])]))];
    }

    private static double[] Numbers(string line) =>
        [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
}
