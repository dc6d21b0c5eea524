using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>Finds the contact by which a board learns a fact: on the points, or on another board.</summary>
internal static class FactContacts
{
    /// <summary>Whether it is closed now. That of a board which is left out of the run never is.</summary>
    public static Func<bool> Of(Fact fact, World world)
    {
        if (fact.IsOfPoints)
        {
            PointsMachine points = world.Pointwork[fact.Subject];
            PointsLie lie = fact.Kind == FactKind.Normal ? PointsLie.Normal : PointsLie.Reverse;
            return () => points.Lie == lie;
        }

        // The other board may not have been built yet.
        Lazy<(BenchBoard? Board, int Relay)> output = new(() => world.Boards
            .Where(board => board.Plan.Firmware == Layouts.FirmwareKind.Wayside)
            .Select(board => (Board: (BenchBoard?)board, Relay: board.IndexOfRelay(fact.Output)))
            .FirstOrDefault(each => each.Relay > 0));
        return () => output.Value.Board?.OutputClosed(output.Value.Relay, world.Now) == true;
    }
}
