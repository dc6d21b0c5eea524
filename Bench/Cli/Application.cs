using System.CommandLine;
using Wayside.Bench.Cli.Commands;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments;

namespace Wayside.Bench.Cli;

public static class Application
{
    /// <summary>Runs a command with nobody to answer its questions, which then take their defaults.</summary>
    public static int Run(string[] arguments, TextWriter output, TextWriter error, CancellationToken stop = default) =>
        RunWithInput(arguments, TextReader.Null, output, error, stop);

    public static int RunWithInput(
        string[] arguments, TextReader input, TextWriter output, TextWriter error, CancellationToken stop = default)
    {
        // Services report from their own threads. Each line and each event is a single write.
        (output, error) = (TextWriter.Synchronized(output), TextWriter.Synchronized(error));
        RootCommand root = new("Runs Wayside's firmware against a simulated railway, and prepares it for real boards.") { Invocation.Json };
        IEnumerable<Verb> verbs = typeof(Verb).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Verb)) && !type.IsAbstract).Select(type => (Verb)Activator.CreateInstance(type)!);
        foreach (Verb verb in verbs)
        {
            root.Add(verb.Build(result => new Invocation(result, input, output, error, stop)));
        }

        // With no replacer, a name that starts with "@" is a name, and not a file of more arguments.
        ParseResult parsed = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors.Count == 0
                ? parsed.Invoke(new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false })
                : throw UsageError(parsed, arguments[0]);
        }
        catch (Exception failure) when (((failure as AggregateException)?.Flatten().InnerException ?? failure) is (InputException or EquipmentException) and var problem)
        {
            error.WriteLine($"error: {problem.Message}");
            return ExitStatus.BadInput;
        }
    }

    private static InputException UsageError(ParseResult parsed, string first)
    {
        Command command = parsed.CommandResult.Command;
        string problems = string.Join(" ", parsed.Errors.Select(problem => problem.Message));
        if (command is not RootCommand)
        {
            return new InputException($"{problems} See \"wayside {command.Name} --help\".");
        }

        string cure = Words.Nearest(first, command.Subcommands.Select(known => known.Name)) is { } nearest ? $"Did you mean \"{nearest}\"?" : "See \"wayside --help\".";
        return new InputException(first.StartsWith('-') ? $"{problems} {cure}" : $"there is no command called \"{Words.Printable(first)}\". {cure}");
    }
}
