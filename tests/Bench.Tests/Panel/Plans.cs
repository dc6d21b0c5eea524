using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.Panel;

/// <summary>Track plans to draw.</summary>
internal static class Plans
{
    private const string Down = "facing = 'down'";

    /// <summary>A passing loop on a single line that is signalled both ways.</summary>
    public static string PassingLoop { get; } = Opening
        + Section("West", "start = 'open'") + Section("WJ", "points = 'P1'\nnext = ['Main', 'Loop']", 0.4)
        + Section("Main", "next = 'EJ'", 2) + Section("Loop", "next = 'EJ'", 2)
        + Section("EJ", "points = 'P2'\nfrom = ['Main', 'Loop']", 0.4)
        + Section("Single") + Section("East", "end = 'open'")
        + Signal("B", "Main", "aspects = 2") + Signal("C", "Loop", "aspects = 2") + Signal("D", "East", Down + "\naspects = 2")
        + Signal("E", "Main", Down + "\naspects = 2") + Signal("F", "Loop", Down + "\naspects = 2")
        + "[[two_way]]\nname = 'Line'\nsections = ['EJ', 'Single']\n"
        + Board("detectors", "West WJ Main Loop EJ Single East", "") + Board("signals", "", "B C D E F");

    /// <summary>The oval starts in the middle of its loop, and closes through the reverse leg of the points of its siding.</summary>
    public static string OvalWithLoop { get; } = Opening
        + Section("Main", "next = 'J2'") + Section("Loop", "next = 'J2'") + Section("J2", "from = ['Main', 'Loop']") + Section("East")
        + Section("J3", "next = ['Siding', 'North']") + Section("Siding", "end = 'buffer'") + Section("North") + Section("West")
        + Section("J1", "next = ['Main', 'Loop']") + Detector("East");

    /// <summary>Two ovals with a crossover each way and a shed road, and a third oval by itself.</summary>
    public static string DoubleOval { get; } = Opening
        + Section("A1") + Section("A2") + Section("X1", "next = ['A3', 'Y1']") + Section("A3") + Section("A4") + Section("A5")
        + Section("X2", "from = ['A5', 'Y2']\nnext = 'X3'") + Section("X3", "next = ['A1', 'Shed']") + Section("Shed", "end = 'buffer'")
        + Section("B1") + Section("Y1", "from = ['B1', 'X1']") + Section("B2") + Section("Y2", "next = ['B3', 'X2']")
        + Section("B3", "next = 'B1'")
        + Section("Tram 1") + Section("Tram 2", "next = 'Tram 1'") + Detector("A1");

    /// <summary>Two lines with a crossover of two sets of points, and another with a section between its points.</summary>
    public static string Crossovers { get; } = Opening
        + Section("U1", "start = 'open'") + Section("UA", "next = ['U2', 'DA']") + Section("U2") + Section("UB", "from = ['U2', 'Link']")
        + Section("U3", "end = 'open'") + Section("D1", "start = 'open'") + Section("DA", "from = ['D1', 'UA']") + Section("D2")
        + Section("D3")
        + Section("DB", "next = ['D4', 'Link']") + Section("D4", "end = 'buffer'") + Section("Link") + Detector("U1");

    /// <summary>Sidings that leave one after another, from the straight line or each from the diverging leg of the one before.</summary>
    public static string Ladder(int sidings, bool fromDivergingLegs = false) => Opening + Section("In", "start = 'open'")
        + string.Concat(Enumerable.Range(1, sidings).Select(number =>
            Section($"P{number}", fromDivergingLegs ? $"next = ['Road {number}', 'P{number + 1}']"
                : $"next = ['P{number + 1}', 'Road {number}']")
            + Section($"Road {number}", "end = 'buffer'")))
        + Section($"P{sidings + 1}", "end = 'buffer'") + Detector("In");

    /// <summary>Ends of sections joined at random, which gives plans that nobody would build.</summary>
    public static string Tangle(int count, Random random)
    {
        int[] kinds = [.. Enumerable.Range(0, count).Select(_ => random.Next(4))];
        int[] starts = [.. Enumerable.Range(0, count).SelectMany(index => Enumerable.Repeat(index, kinds[index] == 0 ? 2 : 1))];
        int[] ends = [.. Enumerable.Range(0, count).SelectMany(index => Enumerable.Repeat(index, kinds[index] == 1 ? 2 : 1))];
        random.Shuffle(starts);
        random.Shuffle(ends);
        (int From, int To)[] joins = [.. ends.Zip(starts).Where(join => join.First != join.Second).Distinct()];
        string End(string key, string free, IEnumerable<int> joined) =>
            joined.ToArray() is [_, ..] some ? $"{key} = [{string.Join(", ", some.Select(index => $"'T{index}'"))}]\n"
                : $"{free} = 'buffer'\n";
        string Joins(int index) => End("next", "end", joins.Where(join => join.From == index).Select(join => join.To))
            + End("from", "start", joins.Where(join => join.To == index).Select(join => join.From));
        return Opening + string.Concat(Enumerable.Range(0, count).Select(index => Section($"T{index}", Joins(index)))) + Detector("T0");
    }

    private static string Detector(string section) => Board("board", section, "");
}
