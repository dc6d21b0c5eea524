using Wayside.Bench.Layouts;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>Watches an evening for the first thing that is unsafe, or that would send the operator to the reset button.</summary>
internal sealed class EveningWatch
{
    // Beyond a section's own release delay.
    private const double ReleaseSeconds = 3;

    private const double OpensAtSeconds = Workings.ResetSeconds + 1;
    private const long Glance = 20 * Time.Millisecond;

    private readonly World _world;
    private readonly Stretch _watched;
    private readonly double _patience;
    private readonly Dictionary<string, double> _checkRelayDownAt = [];
    private double _busyAt = OpensAtSeconds;
    private double _interruptedAt = OpensAtSeconds;

    public EveningWatch(World world)
    {
        _world = world;
        _watched = Places.WatchedBy(world.Scenario.Layout);
        _patience = PatienceSeconds(world.Scenario.Layout);
        world.Happened += Observe;
        world.Ticked += Look;
    }

    public string? Problem { get; private set; }

    /// <summary>The [[expect]] that the problem breaks, so that a replay fails too. A false clear needs none.</summary>
    public string Expectation { get; private set; } = "";

    /// <summary>How long a board may take to show that all is well again.</summary>
    public static double PatienceSeconds(Layout layout) =>
        ReleaseSeconds + layout.Boards.Max(board => board.Detection?.ReleaseSeconds ?? 0);

    private void Observe(BenchEvent happening)
    {
        switch (happening.Kind)
        {
            case "false-clear" or "false-proceed":
                Problem ??= Availability.Describe(happening);
                break;
            case "halted":
            case "fault" when happening["reason"] is not ("none" or "starting"):
            case "disturbed" when happening.Seconds > OpensAtSeconds:
                Forbid(happening, "reason");
                break;
            case "reset" when happening["outcome"] is not ("accepted" or "not-needed"):
                Forbid(happening, "outcome");
                break;
            case "relay" when happening["name"] is BoardPlan.CheckRelay:
                _checkRelayDownAt[(string)happening["board"]!] = happening["up"] is true ? double.PositiveInfinity : happening.Seconds;
                break;
        }
    }

    private void Look(long now)
    {
        if (now % Glance != 0)
        {
            return;
        }

        double seconds = _world.Seconds;
        bool off = !_world.Trackside.Booster.On;
        _busyAt = off || _world.HasTrainIn(_watched) ? Math.Max(_busyAt, seconds) : _busyAt;
        _interruptedAt = off || _world.TrainsOnTrack.Any(train => train.DroppedOut) ? Math.Max(_interruptedAt, seconds) : _interruptedAt;
        if (seconds > _busyAt + _patience)
        {
            RequireClearLine(seconds);
        }

        if (seconds > _interruptedAt + _patience)
        {
            RequireCheckRelays(seconds);
        }
    }

    private void RequireClearLine(double seconds)
    {
        if (_world.Scenario.Layout.Line.Sections.FirstOrDefault(section => _world.ShowsOccupied(section) == true) is { } held)
        {
            Fail(
                $"{held.Name} shows occupied on an empty line at {seconds:0.0} s",
                [("event", "section"), ("name", held.Name), ("occupied", false), ("at", seconds)]);
        }
    }

    private void RequireCheckRelays(double seconds)
    {
        foreach (BenchBoard board in _world.Boards)
        {
            string name = board.Plan.Name;
            if (board.Plan.Sections.Count > 0 && seconds > _checkRelayDownAt.GetValueOrDefault(name) + _patience)
            {
                Fail(
                    $"the check relay of {name} stays down with the booster on and every train heard at {seconds:0.0} s",
                    [("event", "relay"), ("board", name), ("name", BoardPlan.CheckRelay), ("up", true), ("at", seconds)]);
            }
        }
    }

    private void Forbid(BenchEvent happening, string field) => Fail(
        Availability.Describe(happening),
        [("event", happening.Kind), (field, happening[field]), ("count", 0)]);

    private void Fail(string problem, (string, object?)[] expectation)
    {
        if (Problem is null)
        {
            Problem = problem;
            Expectation = TomlText.Entry("expect", expectation);
        }
    }
}
