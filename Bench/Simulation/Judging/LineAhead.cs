using Wayside.Bench.Layouts;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>What a plain line ahead of a cab circuit allows, by the layout's rules. <see cref="WayAhead"/> does that for a track plan.</summary>
internal sealed class LineAhead(Line line)
{
    private readonly Dictionary<(int Circuit, int Clear), int> _steps = [];

    /// <summary>The sections beyond a circuit, up to the first that is blocked.</summary>
    public int ClearCount(Section circuit, Func<Section, bool> isBlocked)
    {
        int clear = 0;
        while (clear < line.Cab.LookAhead
            && (Beyond(circuit, clear) is { } section ? !isBlocked(section) : line.Cab.End == LineEnd.Open))
        {
            clear++;
        }

        return clear;
    }

    public int Step(Section circuit, int clear)
    {
        if (!_steps.TryGetValue((circuit.Index, clear), out int step))
        {
            step = line.Cab.StepFor(line.Sections, circuit.Index, clear);
            _steps[(circuit.Index, clear)] = step;
        }

        return step;
    }

    /// <summary>The section that follows so many clear ones, or null beyond the end of the line.</summary>
    public Section? Beyond(Section circuit, int clear) => line.Sections.ElementAtOrDefault(circuit.Index + 1 + clear);
}
