using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.CabPlans;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway.CabSignal;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>A loop that a pick-up hears from within one circuit: that circuit's own, or a neighbour's.</summary>
/// <param name="Shifts">What turns a position in the circuit into the loop's own, for each end at which the rails lead on to it.</param>
internal sealed record CabCoupling(CabLoop Loop, double[] Shifts)
{
    /// <summary>With the points as they lie now. A leg that they do not lead to only leaks, as does a parallel road.</summary>
    public static CabCoupling[] Around(Section circuit, World world)
    {
        TrackPlan plan = world.Scenario.Layout.Line.Plan;
        double[] ShiftsTo(Section section) => section == circuit ? [0] :
        [
            .. Directions.Both
                .Where(direction => plan.Next(circuit, direction, world.Pointwork.Leads) == section)
                .Select(direction => direction.Opposite().EndOf(section) - direction.EndOf(circuit)),
        ];
        return
        [
            .. from section in CabCodes.NeighboursOf(circuit, plan).Append(circuit)
               let loop = world.Trackside.CabLoops[section.Index]
               where loop is not null
               orderby section.Index
               select new CabCoupling(loop, ShiftsTo(section)),
        ];
    }

    /// <summary>From 0, where it only leaks, to 1 over the loop itself.</summary>
    public double At(double position)
    {
        double coupling = 0;
        foreach (double shift in Shifts)
        {
            coupling = Math.Max(coupling, Loop.Coupling(position + shift));
        }

        return coupling;
    }
}
