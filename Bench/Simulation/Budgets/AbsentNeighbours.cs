using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>Works the contacts of the boards that a workload leaves out. Open contacts would keep every signal at stop, which is no work.</summary>
internal static class AbsentNeighbours
{
    public static void StandIn(World world)
    {
        HashSet<string> present = [.. world.Boards.SelectMany(board => board.Plan.Relays)];
        foreach (BenchBoard board in world.Boards)
        {
            foreach (Fact fact in board.Plan.Part<SignalsPlan>()?.Watched.Where(fact => !fact.IsOfPoints && !present.Contains(fact.Output)) ?? [])
            {
                board.Harness.ConnectFedContact(fact.Input, IsTrue(fact, board.Plan, world));
            }
        }
    }

    private static Func<bool> IsTrue(Fact fact, BoardPlan reader, World world)
    {
        Line line = world.Scenario.Layout.Line;
        switch (fact.Kind)
        {
            case FactKind.Clear:
                Section section = line.Section(fact.Subject, reader.Source);
                return () => !world.HasTrainIn(section.Stretch);
            case FactKind.Up or FactKind.Down:
                TwoWay stretch = line.Plan.TwoWays.First(each => each.Name == fact.Subject);
                return () => world.Pointwork.SwitchOf(stretch) == (fact.Kind == FactKind.Up ? Way.Up : Way.Down);
            default:
                return () => true;
        }
    }
}
