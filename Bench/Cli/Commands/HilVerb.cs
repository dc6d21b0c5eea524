using System.CommandLine;
using Spectre.Console;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Commands;

internal sealed class HilVerb : Verb
{
    private readonly Argument<string> _plan = new("PLAN") { Description = "The test plan." };
    private readonly GeneratorOptions _generator = new();
    private readonly Option<bool> _manual = new("--manual") { Description = "Say what to set on any generator, or to do to a kit, and wait for Enter." };
    private readonly Option<bool> _virtual = new("--virtual") { Description = "Use a virtual generator and a virtual board." };
    private readonly Option<bool> _show = new("--show") { Description = "Check the plan and print its wiring and steps, without running it." };
    private readonly Option<string> _port = new("--port") { Description = "The board's USB serial port.", HelpName = "DEVICE" };
    private readonly Option<string> _commandPort = new("--command-port") { Description = "The adapter on the board's command port.", HelpName = "DEVICE" };
    private readonly Option<string> _junit = new("--junit") { Description = "Write the result as JUnit XML.", HelpName = "FILE" };
    private readonly Option<string> _report = new("--report") { Description = "Write the result as text, with all that the board reported.", HelpName = "FILE" };

    protected override Command Describe()
    {
        Command command = new("hil", "Test a board with a signal generator or a sound card, or a kit by hand.") { _plan };
        Option[] options = [.. _generator.All, _manual, _virtual, _show, _port, _commandPort, _junit, _report];
        Array.ForEach(options, command.Add);
        return command;
    }

    protected override int Execute(Invocation invocation)
    {
        TestPlan plan = PlanReader.Load(invocation.Get(_plan));
        if (_generator.Kind(invocation) is { } kind)
        {
            GeneratorFit.Require(plan, kind);
        }

        if (invocation.Get(_show))
        {
            PrintWiring(invocation, plan);
            PrintSteps(invocation, plan);
            return ExitStatus.Done;
        }

        CheckOptions(invocation, plan);
        PrintWiring(invocation, plan);
        return Conclude(invocation, invocation.Get(_virtual) ? RunVirtual(invocation, plan) : RunReal(invocation, plan));
    }

    private void PrintWiring(Invocation invocation, TestPlan plan)
    {
        invocation.Text.Heading(plan.Name);
        foreach (string line in _generator.Wiring(invocation, plan))
        {
            invocation.Text.Line($"- {line}");
            invocation.Emit(new BenchEvent(0, "wiring", ("text", line)));
        }

        invocation.Text.Line();
    }

    private static void PrintSteps(Invocation invocation, TestPlan plan)
    {
        HandWork before = HandWork.AtRest;
        foreach (PlanStep step in plan.Steps)
        {
            string settings = step.Work is { } work
                ? string.Join(' ', PromptedHands.Orders(plan.Board, before, work))
                : string.Join("; ", step.Channels.Select((wave, index) => $"channel {index + 1}: {wave.Description}")) + (step.Command is null ? "" : $"; send {step.Command}");
            before = step.Work ?? before;
            invocation.Text.Line(step.Name);
            invocation.Text.Line($"    {settings}");
            invocation.Emit(new BenchEvent(0, "planned", ("name", step.Name), ("text", settings)));
        }
    }

    private static PlanResult Run(Invocation invocation, TestPlan plan, IGenerator? generator, BoardConnection connection)
    {
        using Interruption interruption = new(invocation.Stop);
        PlanRunner runner = new(plan, generator, connection);
        double seconds = 0;
        runner.StepEnded += step =>
        {
            invocation.Text.Line(PlanReport.Headline(step), step.Outcome switch { Outcome.Passed => Color.Green, Outcome.Skipped => Color.Grey, _ => Color.Red });
            invocation.Emit(new BenchEvent(
                Railway.Time.FromSeconds(seconds += step.Seconds), "step", ("name", step.Name), ("outcome", Words.Kebab(step.Outcome)), ("problem", step.Problem.Length == 0 ? null : step.Problem)));
            foreach (string problem in PlanReport.Problems(step))
            {
                invocation.Errors.Line($"{Words.Kebab(step.Outcome)}: {problem}", Color.Red);
            }
        };
        return runner.Run(interruption.Token);
    }

    private void CheckOptions(Invocation invocation, TestPlan plan)
    {
        (bool simulated, bool manual) = (invocation.Get(_virtual), invocation.Get(_manual));
        (bool port, bool commandPort) = (invocation.Get(_port) is not null, invocation.Get(_commandPort) is not null);
        string? problem = plan.IsByHand && (_generator.IsConnected(invocation) || simulated == manual)
            ? "a kit is tested by hand, with no generator. Choose one of --manual and --virtual."
            : !plan.IsByHand && _generator.Problem(invocation, plan, simulated, manual) is { } ofGenerator ? ofGenerator
            : simulated && (port || commandPort) ? "--virtual has a board of its own. Leave out --port and --command-port."
            : !simulated && !port ? "name the board's serial port, as in --port COM3 or --port /dev/ttyUSB0."
            : !simulated && plan.SendsCommands && !commandPort ? "this plan sends commands to the board. Name the adapter on its command port with --command-port."
            : null;
        if (problem is not null)
        {
            throw new InputException(problem);
        }
    }

    private PlanResult RunVirtual(Invocation invocation, TestPlan plan) =>
        _generator.RunVirtual(invocation, plan, (generator, connection) => Run(invocation, plan, generator, connection));

    private PlanResult RunReal(Invocation invocation, TestPlan plan) => plan.IsByHand
        ? RunOnBoard(invocation, plan, null)
        : _generator.RunReal(invocation, plan, invocation.Get(_manual), generator => RunOnBoard(invocation, plan, generator));

    private PlanResult RunOnBoard(Invocation invocation, TestPlan plan, IGenerator? generator)
    {
        using SerialLine console = new(invocation.Get(_port)!, SerialLine.ConsoleBaud);
        using SerialLine? commands = invocation.Get(_commandPort) is { } device ? new SerialLine(device, SerialLine.CommandBaud) : null;
        void Say(string line) => invocation.Errors.Line(line);
        BoardConnection connection = new(console, commands, () =>
        {
            if (!console.TryRestartBoard())
            {
                Say("This port cannot restart the board. Press its EN button now.");
            }
        });
        return Run(invocation, plan, generator, connection with { Hands = plan.IsByHand ? new PromptedHands(plan.Board, Console.In, Say) : null });
    }

    private int Conclude(Invocation invocation, PlanResult result)
    {
        invocation.Text.Line(PlanReport.Summary(result));
        invocation.Emit(new BenchEvent(
            Railway.Time.FromSeconds(result.Steps.Sum(step => step.Seconds)), "summary", [.. Enum.GetValues<Outcome>().Select(outcome => (Words.Kebab(outcome), (object?)result.Count(outcome)))]));
        string[] inputs = [result.Plan.Path, result.Plan.Layout.Path];
        if (invocation.Get(_junit) is { } junit)
        {
            OutputFile.Write(junit, inputs, stream => JUnitReport.Write(result, stream));
        }

        if (invocation.Get(_report) is { } report)
        {
            OutputFile.WriteText(report, inputs, writer => PlanReport.Write(result, writer));
        }

        return result.Passed ? ExitStatus.Done : result.Count(Outcome.Error) > 0 ? ExitStatus.BadInput : ExitStatus.Failed;
    }
}
