using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Railway;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>What the judge knows of the faults that have been injected.</summary>
internal sealed class FaultRecord
{
    private readonly List<Fault> _present = [];
    private readonly Dictionary<string, long> _stalledUntil = [];
    private long _lastRepair = -60 * Time.Second;

    /// <summary>Whether anything has been broken in this run, repaired or not.</summary>
    public bool AnySoFar { get; private set; }

    public void Change(long now, Fault fault, bool present)
    {
        // A press of the button breaks nothing, so it buys the equipment no time.
        if (fault.Kind == FaultKind.ResetOverTrain)
        {
            return;
        }

        AnySoFar = true;
        if (!present)
        {
            _present.Remove(fault);
            _lastRepair = now;
            return;
        }

        _present.Add(fault);
        if (fault.Kind == FaultKind.Overrun)
        {
            _stalledUntil[fault.Board!] = Time.FromSeconds(fault.UntilSeconds);
        }
    }

    public bool Lately(long now) => _present.Count > 0 || now - _lastRepair < SafetyJudge.FaultReactionTime;

    /// <summary>Whether a fault other than a restart, which leaves nothing broken, is present or was within this time.</summary>
    public bool BrokenWithin(long time, long now) =>
        _present.Exists(fault => fault.Kind != FaultKind.Reboot) || now - _lastRepair < time;

    public bool HasContactStuckClosed(Points points) => _present.Exists(fault => fault.Kind == FaultKind.ContactStuckClosed
        && (fault.Target == Fact.Lies(points, PointsLie.Normal).Input || fault.Target == Fact.Lies(points, PointsLie.Reverse).Input));

    /// <summary>Whether a board's processor has stood still within this time. What it says next may be from before.</summary>
    public bool StalledWithin(BenchBoard board, long time, long now) =>
        _stalledUntil.TryGetValue(board.Plan.Name, out long until) && now - until < time;
}
