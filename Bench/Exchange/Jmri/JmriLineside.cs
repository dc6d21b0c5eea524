using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Exchange.Jmri;

/// <summary>Gives a mast an aspect when some sensors are inactive and another is not. Unknown is not inactive, so it restricts.</summary>
internal sealed record AspectRule(string Aspect, IReadOnlyList<string> Inactive, string? NotInactive);

/// <param name="Logix">The system name of the Logix that holds its rules.</param>
internal sealed record JmriSignal(JmriItem Mast, string Logix, IReadOnlyList<AspectRule> Rules);

/// <param name="Feedback">The sensors that are active for thrown and for closed, or null if the turnout has a topic of its own.</param>
internal sealed record JmriPoints(JmriItem Turnout, (string Thrown, string Closed)? Feedback);

/// <summary>The rows of JMRI's tables that stand for signals, points and two-way stretches.</summary>
internal sealed class JmriLineside
{
    private const int FirstSignalHold = 16;
    private const int FirstWayOutput = 24;

    public List<JmriSignal> Signals { get; } = [];

    public List<JmriPoints> Points { get; } = [];

    /// <summary>A C/MRI node's holds and directions.</summary>
    /// <param name="first">The number of its output bit 0.</param>
    public static IEnumerable<JmriItem> Outputs(BoardPlan board, int first)
    {
        SignalsPlan? plan = board.Part<SignalsPlan>();
        foreach ((int index, Signal signal) in (plan?.Signals ?? []).Index())
        {
            yield return new JmriItem($"CT{first + FirstSignalHold + index}", $"{signal.Name} hold at stop");
        }

        foreach ((int index, TwoWay stretch) in (plan?.TwoWays ?? []).Index())
        {
            yield return new JmriItem($"CT{first + FirstWayOutput + (2 * index)}", $"{stretch.Name} ask for up");
            yield return new JmriItem($"CT{first + FirstWayOutput + (2 * index) + 1}", $"{stretch.Name} ask for down");
        }
    }

    /// <summary>Adds masts and turnouts that follow a board's input bits, and returns the sensors of those bits.</summary>
    /// <param name="first">The number of its input bit 0.</param>
    public List<JmriItem> FollowInputs(BoardPlan board, string prefix, int first)
    {
        LinesideBits bits = new(board);
        List<JmriItem> sensors = [];
        string Sensor(int bit, string userName)
        {
            sensors.Add(new JmriItem($"{prefix}{first + bits.FirstHostInput + bit}", userName));
            return sensors[^1].SystemName;
        }

        foreach ((Signal signal, int bit) in bits.Signals)
        {
            string stop = Sensor(bit, $"{signal.Name} at stop");
            string notProceed = Sensor(bit + 1, $"{signal.Name} not at proceed");
            AddSignal(signal, "vsm", new("Stop", [], stop), new("Approach", [stop], notProceed), new("Clear", [stop, notProceed], null));
        }

        foreach ((Points points, int bit) in bits.Points)
        {
            (string, string) feedback = (Sensor(bit, $"{points.Name} not normal"), Sensor(bit + 1, $"{points.Name} not reverse"));
            Sensor(bit + 2, $"{points.Name} locked");
            Points.Add(new JmriPoints(new JmriItem($"IT:wayside:{Addresses.Of(points)}", $"{points.Name} points"), feedback));
        }

        foreach ((TwoWay stretch, int bit) in bits.TwoWays)
        {
            Sensor(bit, $"{stretch.Name} not up");
            Sensor(bit + 1, $"{stretch.Name} not down");
        }

        return sensors;
    }

    /// <summary>Adds the masts and turnouts that have topics of their own, and returns the sensors.</summary>
    /// <param name="offline">The sensor of the monitor's last will, which is all that a broker can say when the monitor dies.</param>
    public List<JmriItem> FollowTopics(TrackPlan plan, string offline)
    {
        foreach (Signal signal in plan.Signals)
        {
            AddSignal(signal, "mqm", new AspectRule("Stop", [], offline));
        }

        Points.AddRange(plan.Points.Select(points => new JmriPoints(new JmriItem($"MT{Addresses.Of(points)}", $"{points.Name} points"), null)));
        return
        [
            .. plan.Points.Select(points => new JmriItem($"MS{Addresses.Locked(points)}", $"{points.Name} locked")),
            .. plan.TwoWays.Select(stretch => new JmriItem($"MS{Addresses.NotUp(stretch)}", $"{stretch.Name} not up")),
            .. plan.TwoWays.Select(stretch => new JmriItem($"MS{Addresses.NotDown(stretch)}", $"{stretch.Name} not down")),
        ];
    }

    private void AddSignal(Signal signal, string kind, params AspectRule[] rules) => Signals.Add(new JmriSignal(
        new JmriItem($"IF${kind}:basic:one-searchlight(${Addresses.Of(signal)})", $"{signal.Name} lineside signal"),
        $"IX:wayside:{Addresses.Of(signal)}",
        rules));
}
