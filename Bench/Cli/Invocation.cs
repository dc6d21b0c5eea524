using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli;

/// <summary>One use of the tool: its arguments, and where its output goes.</summary>
internal sealed class Invocation(ParseResult parsed, TextReader input, TextWriter output, TextWriter error, CancellationToken stop)
{
    public static Option<bool> Json { get; } = new("--json") { Description = "Write one JSON object a line, and nothing else.", Recursive = true };

    public bool WantsJson { get; } = parsed.GetValue(Json);

    /// <summary>For people. With --json it goes nowhere.</summary>
    public Terminal Text { get; } = new(parsed.GetValue(Json) ? TextWriter.Null : output);

    /// <summary>For progress and failures.</summary>
    public Terminal Errors { get; } = new(error);

    /// <summary>Where the answers to questions come from.</summary>
    public TextReader Input => input;

    public CancellationToken Stop => stop;

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetRequiredValue(argument);

    public T? Optional<T>(Argument<T> argument) => parsed.GetValue(argument);

    public bool Has(Option option) => parsed.GetResult(option) is { Implicit: false };

    /// <summary>Tells people and scripts of a loopback port that has been opened.</summary>
    public void Listening(string service, string description, int port)
    {
        Emit(new BenchEvent(0, "listening", ("service", service), ("port", port)));
        Text.Line($"{description}: {(service == "panel" ? "http://" : "")}127.0.0.1:{port}");
    }

    public T InRange<T>(Option<T> option, T least, T most)
        where T : struct, IComparable<T> => Checked(option, Get(option), least, most);

    /// <summary>Null for an option that was left out.</summary>
    public T? InRange<T>(Option<T?> option, T least, T most)
        where T : struct, IComparable<T> => Get(option) is { } value ? Checked(option, value, least, most) : null;

    public int MainsHertz(Option<int?> option) => (Get(option) ?? 50) is (50 or 60) and int hertz ? hertz : throw new InputException($"{option.Name} must be 50 or 60.");

    /// <summary>Writes a whole file to standard output, as it is.</summary>
    public void Document(string text) => output.Write(text);

    /// <summary>For scripts. Without --json it goes nowhere.</summary>
    public void Emit(BenchEvent benchEvent)
    {
        if (WantsJson)
        {
            output.Write(EventJson.Of(benchEvent) + "\n");
        }
    }

    private static T Checked<T>(Option option, T value, T least, T most)
        where T : struct, IComparable<T> =>
        value.CompareTo(least) >= 0 && value.CompareTo(most) <= 0 ? value : throw new InputException($"{option.Name} must be from {least} to {most}, not {value}.");
}
