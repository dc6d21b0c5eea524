using Wayside.Bench.Layouts;

namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>Two signals whose ways can meet. They may both be off only while their ways are apart.</summary>
internal sealed class ConflictJudge(AspectJudge first, AspectJudge second, SafetyJudge judge)
{
    private bool _conflicting;

    /// <param name="allowed">The time to answer points that have just joined the two ways.</param>
    public void Tick(long now, long allowed)
    {
        bool conflicting = first.IsOff && second.IsOff
            && now - Math.Max(first.WayChangedAt, second.WayChangedAt) >= allowed
            && Meet();
        if (conflicting && !_conflicting)
        {
            judge.FalseProceed(second.Head.Board, now, Outputs.SignalConflict, $"{first.Head.Signal.Name} and {second.Head.Signal.Name}");
        }

        _conflicting = conflicting;
    }

    private bool Meet()
    {
        foreach (Section section in first.Way.Sections)
        {
            if (Array.IndexOf(second.Way.Sections, section) >= 0)
            {
                return true;
            }
        }

        return false;
    }
}
