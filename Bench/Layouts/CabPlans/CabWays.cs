using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.CabSignal;

namespace Wayside.Bench.Layouts.CabPlans;

/// <summary>Finds every way that one circuit of a track plan can give a train.</summary>
internal sealed class CabWays
{
    private readonly Line _line;
    private readonly Section _circuit;
    private readonly CabSteps _steps;
    private readonly List<CabWay> _found = [];

    private CabWays(Line line, Section circuit)
    {
        _line = line;
        _circuit = circuit;
        _steps = new CabSteps(line);
    }

    /// <summary>The longest first.</summary>
    public static IReadOnlyList<CabWay> From(Section circuit, Line line)
    {
        CabWays ways = new(line, circuit);
        if (ways._steps.IsStoppingPlace(circuit))
        {
            ways.Keep([], []);
        }

        ways.Extend([], [], line.Cab.LookAhead);
        return [.. ways._found.OrderByDescending(way => way.Clear.Count)];
    }

    // Only places to stop in use up the look-ahead, so that points never hide the track beyond them.
    private void Extend(Section?[] clear, Fact[] needs, int stopsLeft)
    {
        if (stopsLeft == 0 || clear.Length == CabFormat.FieldMask)
        {
            return;
        }

        Section? last = clear.Length == 0 ? _circuit : clear[^1];
        foreach (Section? next in Onward(last).Where(next => next is null || (next != _circuit && !clear.Contains(next))))
        {
            Section?[] longer = [.. clear, next];
            Fact[] more = last is null || next is null ? needs : [.. needs, .. NeedsOfMove(last, next)];
            bool stops = next is null || _steps.IsStoppingPlace(next);
            if (stops)
            {
                Keep(longer, more);
            }

            Extend(longer, more, stops ? stopsLeft - 1 : stopsLeft);
        }
    }

    private IEnumerable<Section?> Onward(Section? last)
    {
        TrackEnd? end = last is null ? TrackEnd.Open : _line.Plan.EndOf(last, Direction.Up);
        return end is null ? [.. _line.Plan.Beyond(last!, Direction.Up)]
            : end == TrackEnd.Open && _line.Cab.End == LineEnd.Open ? [null]
            : [];
    }

    private IEnumerable<Fact> NeedsOfMove(Section from, Section into)
    {
        yield return Fact.Clear(into);
        if (_line.Plan.SignalAfter(from, Direction.Up) is { } signal)
        {
            yield return Fact.Go(signal);
        }

        if (_line.Plan.PointsIn(from) is { Facing: Direction.Up } facing)
        {
            yield return Fact.Lies(facing, facing.LieFor(into));
        }

        if (_line.Plan.PointsIn(into) is { Facing: Direction.Down } trailing)
        {
            yield return Fact.Lies(trailing, trailing.LieFor(from));
        }
    }

    private void Keep(Section?[] clear, Fact[] needs)
    {
        _found.Add(new CabWay(clear, needs, _steps.StepFor(_circuit, clear)));
        if (_found.Count > SentCircuit.MostWays)
        {
            throw new InputException(_circuit.Source, $"the cab signal of section \"{_circuit.Name}\" would have to choose among more than "
                + $"{SentCircuit.MostWays} places to stop a train. Lower look_ahead in [cab_signal], or put a longer section between the sets of points ahead.");
        }
    }
}
