using System.CommandLine;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Cli.Commands;

/// <summary>One of the tool's commands.</summary>
internal abstract class Verb
{
    protected Argument<string> LayoutPath { get; } = new("LAYOUT") { Description = "The layout file." };

    protected Option<string> BoardName { get; } = new("--board") { Description = "The board's name in the layout.", HelpName = "NAME", Required = true };

    protected Option<string> CostsPath { get; } = new("--costs") { Description = "A board's saved start-up log, whose costs replace the estimates.", HelpName = "FILE" };

    /// <summary>Every command that has <see cref="CostsPath"/> is given this too.</summary>
    protected Option<string[]> ChipOption { get; } = new("--chip")
    {
        Description = "Set every virtual ESP32: vref is its ADC's reference (1000 to 1200 mV), and slow multiplies every cost. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public Command Build(Func<ParseResult, Invocation> invocationOf)
    {
        Command command = Describe();
        if (command.Options.Contains(CostsPath))
        {
            command.Options.Insert(command.Options.IndexOf(CostsPath) + 1, ChipOption);
        }

        foreach (Option option in command.Options)
        {
            OptionValues.UseFor(option);
        }

        command.SetAction(parsed => Execute(invocationOf(parsed)));
        return command;
    }

    protected abstract Command Describe();

    /// <summary>Returns the exit status.</summary>
    protected abstract int Execute(Invocation invocation);

    /// <summary>The files that an output must not replace: those given, and the cost table.</summary>
    protected string[] Inputs(Invocation invocation, params string?[] paths) => [.. paths.Append(invocation.Get(CostsPath)).OfType<string>()];

    protected ChipModel Chip(Invocation invocation) =>
        ChipSettings.Apply(invocation.Get(ChipOption) ?? [], invocation.Get(CostsPath) is { } path ? CostTable.Load(path) : CostTable.Default);
}
