using System.CommandLine;
using System.ComponentModel;

namespace Wayside.Bench.Workshop.Failures;

internal static class FailuresCommand
{
    public static Command Create()
    {
        Argument<string[]> circuits = new("CIRCUIT") { Description = "Folders of hardware/. With none, all that are tried." };
        Command command = new("failures", "Fails each part in turn, runs the corners, and compares the holes with hardware/holes.csv.") { circuits };
        command.SetAction(parsed => Run(parsed.GetValue(circuits) ?? [], Console.Out, Console.Error));
        return command;
    }

    public static int Run(string[] circuits, TextWriter output, TextWriter error)
    {
        if (circuits.Except(Catalogue.Tried).FirstOrDefault() is { } other)
        {
            error.WriteLine(Catalogue.Untried.TryGetValue(other, out string? reason)
                ? $"{other} is not tried. {reason}"
                : $"There is no study of {other}. Choose from {string.Join(", ", Catalogue.Tried)}.");
            return 2;
        }

        try
        {
            Report report = new(new Analysis(Catalogue.Studies, Analysis.FromFolder), [.. HardwareFolder.Rows("holes.csv")], output);
            int status = report.Print(circuits.Length == 0 ? Catalogue.Tried : circuits);
            foreach ((string circuit, string reason) in Catalogue.Untried.Where(_ => circuits.Length == 0))
            {
                output.WriteLine($"not tried: {circuit}. {reason}");
            }

            return status;
        }
        catch (Exception trouble) when (trouble is NotSupportedException or Win32Exception or AggregateException)
        {
            Exception cause = trouble is AggregateException several ? several.InnerExceptions[0] : trouble;
            error.WriteLine(cause is Win32Exception ? "ngspice could not be started. Install it, and put it on the PATH." : cause.Message);
            return 2;
        }
    }
}
