using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Lineside;

/// <summary>Where a train is going on a track plan, as the points now lie.</summary>
internal static class TrainOnPlan
{
    // A train that stands exactly at a boundary has not crossed it.
    private const double JustInsideMetres = 1e-6;

    public static Direction Going(this Train train) => (Direction)train.Heading;

    /// <summary>The position of the place so many metres behind the end that goes first.</summary>
    public static double BehindLead(this Train train, double metres) => train.BehindFront(train.RearLeads ? train.Length - metres : metres);

    /// <summary>The section that has the end which goes first, or null off the layout.</summary>
    public static Section? LeadSection(this World world, Train train) =>
        world.Scenario.Layout.Line.SectionAt(train.BehindLead(JustInsideMetres));

    /// <summary>The metres from its leading end to the far end of the section that this is in.</summary>
    public static double MetresLeftIn(this Train train, Section section) =>
        Math.Abs(train.Going().EndOf(section) - train.BehindLead(JustInsideMetres)) - JustInsideMetres;

    /// <summary>This section and those that follow it, once round at the most.</summary>
    public static IEnumerable<Section> Onward(this World world, Section? first, Direction direction)
    {
        TrackPlan plan = world.Scenario.Layout.Line.Plan;
        Section? section = first;
        for (int count = 0; section is not null && count < plan.Sections.Count; count++)
        {
            yield return section;
            section = plan.Next(section, direction, world.Pointwork.Leads);
        }
    }

    /// <summary>This section and those that follow it, as far as the next signal.</summary>
    public static IEnumerable<Section> ToNextSignal(this World world, Section? first, Direction direction)
    {
        foreach (Section section in world.Onward(first, direction))
        {
            yield return section;
            if (world.Scenario.Layout.Line.Plan.SignalAfter(section, direction) is not null)
            {
                yield break;
            }
        }
    }

    /// <summary>Whether the train carries a cab receiver, and the section has a loop for it.</summary>
    public static bool HasCabSignalIn(this World world, Train train, Section section) => world.Trackside.CabLoops[section.Index] is not null
        && world.Scenario.Layout.Boards.Any(board => board.Name == train.Plan.Board && board.Part<CabReceiverPlan>() is not null);
}
