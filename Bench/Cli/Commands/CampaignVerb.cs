using System.CommandLine;
using Spectre.Console;
using Wayside.Bench.Files;
using Wayside.Bench.Simulation.Campaigns;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Commands;

/// <summary>A command that runs seeded traffic, and saves each run that goes wrong as a scenario.</summary>
internal abstract class CampaignVerb : Verb
{
    private int _saved;

    protected Option<int> SeedOption { get; } = new("--seed") { Description = "The first seed of the traffic.", HelpName = "N", DefaultValueFactory = _ => 1 };

    protected Option<string> Folder { get; } = new("--output") { Description = "Where to write the scenarios that replay failures.", HelpName = "FOLDER", DefaultValueFactory = _ => "failures" };

    protected int Seed(Invocation invocation) => invocation.InRange(SeedOption, 0, 1_000_000_000);

    /// <summary>Reports the first failure of each subject, and returns how many subjects failed.</summary>
    protected int Report(Invocation invocation, string kind, IEnumerable<Outcome> outcomes)
    {
        Outcome[] failures = [.. outcomes.Where(outcome => outcome.Problem is not null).DistinctBy(outcome => outcome.Faults == "" ? $"{outcome.Traffic.Seed}" : outcome.Subject)];
        foreach (Outcome failure in failures)
        {
            Report(invocation, kind, new Failure(failure.Subject, failure.Problem!, failure.Traffic.Seed, failure.Traffic.Layout.Path, failure.Replay));
        }

        return failures.Length;
    }

    protected void Report(Invocation invocation, string kind, Failure failure)
    {
        string path = Save(invocation, kind, failure);
        invocation.Text.Line($"{failure.Subject}: {failure.Problem}. Seed {failure.Seed}, {path}{ChipArguments(invocation)}", Color.Red);
        invocation.Emit(new BenchEvent(0, "failure", ("kind", kind), ("faults", failure.Subject), ("problem", failure.Problem), ("seed", failure.Seed), ("scenario", path)));
    }

    private string Save(Invocation invocation, string kind, Failure failure)
    {
        string folder = invocation.Get(Folder)!;
        string layout = failure.LayoutPath;
        string path;
        do
        {
            path = Path.Combine(folder, $"{kind}-{++_saved}.toml");
        }
        while (File.Exists(path));

        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"--output: the folder {Words.Printable(folder)} cannot be made ({error.Message}). Name another.");
        }

        string scenario = failure.Replay(Path.GetRelativePath(folder, layout).Replace('\\', '/'));
        string heading = $"# To replay this on the same chips: wayside run {Quoted(path)}{ChipArguments(invocation)}\n";
        OutputFile.WriteText(path, [layout], writer => writer.Write(heading + scenario));
        return path;
    }

    // Without --chip vref, each board's reference comes from the seed, which is in the scenario.
    private string ChipArguments(Invocation invocation) =>
        (invocation.Get(CostsPath) is { } costs ? $" {CostsPath.Name} {Quoted(costs)}" : "")
        + string.Concat((invocation.Get(ChipOption) ?? []).Select(setting => $" {ChipOption.Name} {Quoted(setting)}"));

    // A comment cannot hold a control character.
    private static string Quoted(string argument) =>
        argument.All(character => char.IsLetterOrDigit(character) || "=._-/".Contains(character))
            ? argument
            : $"\"{string.Concat(argument.Select(character => char.IsControl(character) ? '?' : character))}\"";

    /// <param name="Replay">Writes its scenario, given the path from there to the layout.</param>
    protected sealed record Failure(string Subject, string Problem, int Seed, string LayoutPath, Func<string, string> Replay);
}
