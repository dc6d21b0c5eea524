using System.Diagnostics;
using System.Text;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Serial;

namespace Wayside.Bench.Instruments.Plans;

/// <summary>A board's console, its command port if that is wired, and the way to start it afresh.</summary>
public sealed record BoardConnection(IByteLine Console, IByteLine? Commands, Action Restart)
{
    /// <summary>The time of a virtual board, which may fall behind the computer's. Null for a real one.</summary>
    public Func<long>? Clock { get; init; }

    /// <summary>Whoever works on a kit's terminals. Null for a plan with a generator.</summary>
    public IHands? Hands { get; init; }
}

/// <summary>Runs a plan. Each step builds on those before it, so the first that does not pass ends the run.</summary>
/// <param name="generator">Null for a plan that is done by hand.</param>
public sealed class PlanRunner(TestPlan plan, IGenerator? generator, BoardConnection connection)
{
    private readonly List<StepResult> _results = [];
    private string _identity = "not known";

    public event Action<StepResult>? StepEnded;

    public PlanResult Run(CancellationToken cancellation)
    {
        try
        {
            Attempt(generator is null ? "Restart the board" : "Prepare the generator", () =>
            {
                _identity = generator?.Prepare(cancellation) ?? "none";
                connection.Restart();
            });
            using BoardListener board = new(connection.Console, plan.Board, connection.Clock);
            foreach (PlanStep step in plan.Steps)
            {
                RunStep(step, board, cancellation);
            }
        }
        finally
        {
            Attempt(generator is null ? "Switch the booster off" : "Switch the outputs off", () =>
            {
                generator?.SwitchOff();
                connection.Hands?.SwitchOff();
            });
        }

        return new PlanResult(plan, _identity, _results);
    }

    private static StepResult Measure(string name, Func<string?> work)
    {
        long start = Stopwatch.GetTimestamp();
        StepResult result;
        try
        {
            result = work() is { } problem ? new(name, Outcome.Failed, Problem: problem) : new(name, Outcome.Passed);
        }
        catch (EquipmentException error)
        {
            result = new(name, Outcome.Error, Problem: error.Message);
        }
        catch (OperationCanceledException)
        {
            result = new(name, Outcome.Interrupted, Problem: "the run was interrupted");
        }

        return result with { Seconds = Stopwatch.GetElapsedTime(start).TotalSeconds };
    }

    private void RunStep(PlanStep step, BoardListener board, CancellationToken cancellation)
    {
        if (_results.Exists(earlier => earlier.Outcome != Outcome.Passed))
        {
            Record(new StepResult(step.Name, Outcome.Skipped));
            return;
        }

        // The first step owns whatever the board has printed since it started.
        long start = ReferenceEquals(step, plan.Steps[0]) ? 0 : board.Now;
        StepResult result = Measure(step.Name, () =>
        {
            generator?.Play(step.Channels, cancellation);
            if (step.Work is { } work)
            {
                (connection.Hands ?? throw new EquipmentException("nobody is there to work on the kit.")).Arrange(work, cancellation);
            }

            if (step.Command is { } command)
            {
                (connection.Commands ?? throw new EquipmentException("the board's command port is not connected.")).Write(Encoding.UTF8.GetBytes(command + "\r\n"));
            }

            return new StepJudge(board, start, cancellation).Judge(step);
        });
        Record(result with { Reports = [.. board.Reports().Where(report => report.At >= start).Select(report => report with { At = report.At - start })] });
    }

    private void Attempt(string name, Action work) => Record(Measure(name, () =>
    {
        work();
        return null;
    }));

    private void Record(StepResult result)
    {
        _results.Add(result);
        StepEnded?.Invoke(result);
    }
}
