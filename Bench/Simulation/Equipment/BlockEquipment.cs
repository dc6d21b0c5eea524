using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>A counted block's loops or other detectors, and the keyed carrier of its check points.</summary>
public sealed class BlockEquipment : DetectorEquipment
{
    private readonly Harness _harness;
    private readonly World _world;

    public BlockEquipment(BlockPlan plan, Harness harness, World world)
        : base(harness, world)
    {
        _harness = harness;
        _world = world;
        foreach (Section section in plan.DetectedSections)
        {
            Stretch lessGaps = new(section.Stretch.From + (plan.LoopGap / 2), section.Stretch.To - (plan.LoopGap / 2));
            TrackSpan loop = world.Scenario.Layout.Line.Plan.Lay(section, lessGaps);
            Connect(
                BlockPlan.SectionInput(section),
                plan.Detectors == DetectorKind.Loop ? new LoopReceiver(loop, LoopReceiver.HeadFilter) : Presence(plan.Detectors, new TrackSpan(section.Stretch)));
            if (plan.HearsTails)
            {
                Connect(BlockPlan.SectionTailInput(section), new LoopReceiver(loop, LoopReceiver.TailFilter));
            }
        }

        foreach (CheckPoint point in plan.CheckPoints)
        {
            if (plan.Keyed)
            {
                ConnectKeyed(point.HeadInput, new(point.Span, LoopReceiver.CheckInFilter));
                ConnectKeyed(point.TailInput, new(point.Span, LoopReceiver.TailFilter));
            }
            else
            {
                Connect(point.HeadInput, Presence(plan.CheckPointKind, point.Span));
            }

            if (plan.Guarded)
            {
                Connect(point.GuardInput, new PresenceDetector(point.Guard));
            }
        }

        foreach (PresenceDetector detector in Detectors.OfType<PresenceDetector>().Where(_ => plan.Proved))
        {
            detector.IsTestedFromTrack = plan.ProvesSupply;
            Key(detector, detector.Supply is not null && !plan.ProvesSupply ? hertz => hertz > 0 ? 1 : 0 : null);
        }
    }

    private PresenceDetector Presence(DetectorKind kind, TrackSpan span) =>
        new(span) { Supply = kind == DetectorKind.CurrentTransformer ? _world.Trackside.Booster : null };

    private void ConnectKeyed(string input, LoopReceiver receiver)
    {
        Connect(input, receiver);
        Key(receiver, hertz => LoopReceiver.FullSignal * receiver.Filter.Gain(hertz));
    }

    // A contact, and a transformer that is tested from the track, have no level that depends on the carrier.
    private void Key(Detector detector, Func<double, double>? levelAtHertz)
    {
        OutputLine key = _harness.Output(BlockPlan.KeyPin);
        double level = levelAtHertz is null ? 1 : 0;
        key.Changed += at => detector.SetStandingSignal(at, key.High ? level : 0);
        if (levelAtHertz is not null)
        {
            OutputLine carrier = _harness.Output(BlockPlan.CarrierPin);
            carrier.Changed += at =>
            {
                level = levelAtHertz(carrier.Hertz);
                detector.SetStandingSignal(at, key.High ? level : 0);
            };
        }
    }
}
