using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;
using static Wayside.Bench.Tests.Counting.Ovals;

namespace Wayside.Bench.Tests.Budgets;

/// <summary>Checking a plan must take work in proportion to its size. Bytes allocated stand for work, because they do not vary from run to run.</summary>
[TestClass]
public sealed class PlanGrowthTests
{
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void Ten_times_the_sections_take_about_ten_times_the_reading(bool signalled)
    {
        string small = Stations(20, signalled);
        string large = Stations(200, signalled);

        Assert.IsInRange(8, 12.5, Allocated(() => Trial.LayoutOf(large)) / Allocated(() => Trial.LayoutOf(small)));
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void The_rest_of_a_layout_adds_little_to_measuring_one_board(bool signalled)
    {
        Layout small = Trial.LayoutOf(Stations(20, signalled));
        Layout large = Trial.LayoutOf(Stations(200, signalled));
        static void Measure(Layout layout) => Assert.IsNull(BoardBudget.Measure(layout, layout.Boards[7], CostTable.Default).Problem);

        // Each section still has its weather, and each set of points its blades.
        double added = Allocated(() => Measure(large)) - Allocated(() => Measure(small));
        Assert.IsLessThan(350, added / (large.Line.Sections.Count - small.Line.Sections.Count));
    }

    [TestMethod]
    public void A_board_among_others_has_its_signals_cleared_and_passed()
    {
        Layout layout = Trial.LayoutOf(Stations(4, signalled: true));
        BoardBudget budget = BoardBudget.Measure(layout, layout.Boards[1], CostTable.Default);

        Assert.IsTrue(budget.Reactions.All(reaction => reaction.Taken > 0), string.Join('\n', budget.Reactions));
        Assert.Contains(reaction => reaction.Cause == Reaction.SignalStops, budget.Reactions);
    }

    // The first run fills the caches.
    private static double Allocated(Action work)
    {
        work();
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    // A ring of stations, each with its own board, three plain sections, a set of points and a siding.
    private static string Stations(int count, bool signalled) =>
        Limits + string.Concat(Enumerable.Range(0, count).Select(number => Station(number, (number + 1) % count, signalled)));

    private static string Station(int number, int next, bool signalled)
    {
        string[] plain = [$"A{number}", $"B{number}", $"C{number}"];
        string track = string.Concat(plain.Select(name => Section(name, 1.2)))
            + Section($"P{number}", 0.4, $"from = {List($"C{number} Y{number}")}\nnext = \"A{next}\"")
            + Section($"Y{number}", 1.2, "start = \"buffer\"");
        string signals = string.Concat(plain.Select(name => $"[[signal]]\nname = \"S{name}\"\nafter = \"{name}\"\n"));
        string board = $"[[board]]\nname = \"{number}\"\n[board.occupancy]\ncontacts = {List($"{string.Join(' ', plain)} P{number} Y{number}")}\n";
        return signalled ? $"{track}{signals}{board}{Signals}signals = {List($"SA{number} SB{number} SC{number}")}\n" : track + board;
    }
}
