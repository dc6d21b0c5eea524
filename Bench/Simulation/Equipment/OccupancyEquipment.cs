using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>A transformer or a contact for each section, and the test signal through them. A transformer's comes from the track.</summary>
internal sealed class OccupancyEquipment : DetectorEquipment
{
    public OccupancyEquipment(OccupancyPlan plan, Harness harness, World world)
        : base(harness, world)
    {
        OutputLine key = harness.Output(OccupancyPlan.KeyPin);
        foreach (Section section in plan.Sections)
        {
            bool transformer = plan.Transformers.Contains(section);
            PresenceDetector detector = new(section.Stretch) { Supply = transformer ? world.Trackside.Booster : null, IsTestedFromTrack = transformer };
            Connect(BlockPlan.SectionInput(section), detector);
            key.Changed += at => detector.SetStandingSignal(at, key.High ? 1 : 0);
        }
    }
}
