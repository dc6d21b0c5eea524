using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Judges the lines of a detecting board's console, which the monitor, MQTT and the panel go by.</summary>
internal sealed class ConsoleJudge
{
    // Time for the detectors to have seen a train, and for the reset's answer to be printed.
    private const long SeenTime = Time.Second;

    private readonly World _world;
    private readonly DetectionJudge _detection;
    private readonly SafetyJudge _judge;
    private readonly Listener _sections;
    private readonly Listener _heartbeat;

    public ConsoleJudge(World world, DetectionJudge detection, SafetyJudge judge)
    {
        _world = world;
        _detection = detection;
        _judge = judge;
        _sections = new Listener(Outputs.SectionLine, detection.Sections, detection, judge);
        _heartbeat = new Listener(Outputs.Heartbeat, detection.Sections, detection, judge);
    }

    public void Take(long at, string line)
    {
        switch (line.Split(' '))
        {
            case ["board", ..]:
                _sections.Clear = 0;
                break;
            case ["section", var state, .. var name] when IndexOf(string.Join(' ', name)) is >= 0 and int section:
                _sections.Believe(section, state == "clear");
                _sections.Judge(at);
                break;
            case ["alive", var bits, ..] when int.TryParse(bits, out int clear):
                _heartbeat.Clear = clear;
                _heartbeat.Judge(at);
                _sections.Judge(at);
                break;
            case ["reset", "accepted"]:
                JudgeReset(at);
                break;
        }
    }

    // The other systems take a reset with trains standing, and their relays show whether that was safe.
    private static bool ResetMeansEmpty(DetectionPlan plan) =>
        plan is BlockPlan { Scheme: BlockSchemeKind.Counted } block && (!block.Follows || block.Detectors == DetectorKind.Loop);

    private int IndexOf(string section) => Array.IndexOf(_detection.Board.Plan.Settings.Sections, section);

    // Over a train that a fault hides, a reset is the operator's word alone.
    private void JudgeReset(long at)
    {
        DetectionPlan plan = _detection.Board.Plan.Detection!;
        bool InBlock(double position) => plan.Sections.Any(section => section.Stretch.Contains(position));
        bool Inside(Train train) => InBlock(train.Front) && InBlock(train.Rear);
        if (ResetMeansEmpty(plan) && !_judge.Faults.BrokenWithin(SeenTime, at) && _world.TrainsOnTrack.Any(Inside)
            && _detection.Sections.Take(plan.Sections.Count).FirstOrDefault(section => section.HeldLongerThan(SeenTime, at)) is { } held)
        {
            _judge.FalseClearOn(_detection.Board)(at, Outputs.Reset, held.Name);
        }
    }
}
