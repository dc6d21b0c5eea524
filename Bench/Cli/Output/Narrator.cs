using Spectre.Console;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.Simulation.Tracing;

namespace Wayside.Bench.Cli.Output;

/// <summary>Runs worlds one after another, and tells what happens as events or as diagrams and charts.</summary>
internal sealed class Narrator(Invocation invocation, bool everyEvent)
{
    private readonly Terminal _text = invocation.Text;
    private Verdict? _total;

    /// <summary>The length of the worlds played so far.</summary>
    public long Elapsed => Time.FromSeconds(_total?.Seconds ?? 0);

    public static string Describe(BenchEvent benchEvent) => $"{benchEvent.Seconds,9:0.000} s  {benchEvent.Kind} {EventText.Fields(benchEvent.Fields)}";

    public Verdict Play(World world)
    {
        long offset = Elapsed;
        _text.Heading(world.Scenario.Name);
        TimeChart? chart = invocation.WantsJson ? null : new TimeChart(world, ChartText.Columns);
        world.Happened += benchEvent =>
        {
            invocation.Emit(benchEvent with { At = benchEvent.At + offset });
            Tell(world, benchEvent);
        };

        Verdict verdict = Verdict.Of(world);
        _text.Line();
        foreach (string line in chart is null ? [] : ChartText.Draw(chart))
        {
            _text.Line(line);
        }

        _total = _total?.Plus(verdict) ?? verdict;
        return verdict;
    }

    /// <summary>Passes on an event of a railway that is running live.</summary>
    public void Relay(BenchEvent benchEvent)
    {
        invocation.Emit(benchEvent);
        Tell(benchEvent);
    }

    /// <summary>Gives the totals and returns the exit status.</summary>
    public int Conclude(Verdict? verdict = null, (string, object?)[]? moreTotals = null)
    {
        Verdict total = verdict ?? _total!;
        foreach (string failure in total.Failures)
        {
            invocation.Errors.Line(failure, Color.Red);
        }

        BenchEvent summary = total.Summary();
        invocation.Emit(summary with { Fields = [.. summary.Fields, .. moreTotals ?? []] });
        _text.Line();
        _text.Line($"Simulated {total.Seconds:0.#} s. {total.TrainsArrived} of {total.Trains} trains finished their moves. "
            + $"{total.Expectations - total.Failures.Count} of {total.Expectations} expectations were met.");
        _text.Line($"With nothing at fault, every train was shown within {total.LongestReactionSeconds * 1000:0} ms of modelled time.");
        if (total.Signals is { Passed: > 0 } signals)
        {
            _text.Line($"Trains passed a lineside signal {Files.Words.Count(signals.Passed, "time")}. "
                + $"With nothing at fault, it went to stop within {signals.LongestReactionSeconds * 1000:0} ms.");
        }

        _text.Line($"False proceeds against ground truth: {total.FalseProceeds}", total.FalseProceeds == 0 ? Color.Green : Color.Red);
        _text.Line($"False clears against ground truth: {total.FalseClears}", total.FalseClears == 0 ? Color.Green : Color.Red);
        return total.Passed ? ExitStatus.Done : ExitStatus.Failed;
    }

    private void Tell(World world, BenchEvent benchEvent)
    {
        if (benchEvent.Kind == "note")
        {
            _text.Line();
            _text.Line($"{benchEvent.Seconds:0.0} s: {benchEvent["text"]}", Color.Yellow);
            foreach (string line in TrackDiagram.Draw(world))
            {
                _text.Line(line);
            }
        }
        else
        {
            Tell(benchEvent);
        }
    }

    private void Tell(BenchEvent benchEvent)
    {
        if (benchEvent.Kind.StartsWith("false-", StringComparison.Ordinal))
        {
            _text.Line(Describe(benchEvent), Color.Red);
        }
        else if (everyEvent || benchEvent.Kind is "halted" or "incident")
        {
            _text.Line(Describe(benchEvent));
        }
    }
}
