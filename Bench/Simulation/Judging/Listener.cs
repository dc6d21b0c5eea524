using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>
/// What someone believes who follows one kind of a board's messages. A dead board says nothing, and its listeners have
/// time-outs for that. So a belief is judged whenever the board shows that it is alive.
/// </summary>
internal sealed class Listener(string output, IEnumerable<Occupation> places, DetectionJudge detection, SafetyJudge judge)
{
    /// <summary>What a message may take beyond the relay's time: it waits for spare time, behind others.</summary>
    public const long MessageTime = 250 * Time.Millisecond;

    private readonly ClearClaim[] _claims =
        [.. places.Select(place => new ClearClaim(output, place, judge.FalseClearOn(detection.Board)))];

    /// <summary>The places believed clear, one bit each.</summary>
    public int Clear { get; set; }

    public void Believe(int place, bool clear) => Clear = clear ? Clear | (1 << place) : Clear & ~(1 << place);

    public void Judge(long now)
    {
        if (judge.Faults.StalledWithin(detection.Board, MessageTime, now))
        {
            return;
        }

        long allowed = detection.Allowed(judge.Faults.Lately(now)) + MessageTime;
        for (int place = 0; place < _claims.Length; place++)
        {
            _claims[place].Judge(now, (Clear & (1 << place)) != 0, allowed);
        }
    }
}
