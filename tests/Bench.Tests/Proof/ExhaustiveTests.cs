namespace Wayside.Bench.Tests.Proof;

/// <summary>The counting code against every situation of the abstract railway. See docs/reference/exhaustive-check.md.</summary>
[TestClass]
public sealed class ExhaustiveTests
{
    private static bool Full => Environment.GetEnvironmentVariable("WAYSIDE_FULL_SEARCH") is not null;

    public static IEnumerable<object[]> Sizes => Full
        ? [[4, 3, Detection.OverlappingLoops], [4, 3, Detection.Contacts]]
        :
        [
            [4, 2, Detection.OverlappingLoops],
            [4, 2, Detection.Contacts],
            [2, 3, Detection.OverlappingLoops],
            [2, 3, Detection.LoopsWithGaps],
            [3, 3, Detection.Contacts],
            [2, 3, Detection.Contacts],
            [1, 3, Detection.OverlappingLoops],
            [1, 3, Detection.Contacts],
        ];

    [TestMethod]
    [DynamicData(nameof(Sizes))]
    public void No_single_fault_gives_a_false_clear_outside_the_listed_limits(int sections, int trains, Detection detection)
    {
        Setting setting = WithOneFault(sections, trains, detection);

        // The largest search fits in memory only one fault at a time. Each of those repeats the states with no fault.
        IEnumerable<int> shares = Full && setting.Loops ? Enumerable.Range(0, setting.Inputs).SelectMany(input => new[] { Setting.Dead(input), Setting.StuckOn(input) }) : [setting.Faults];
        (long faulty, long sound) = (0, 0);
        foreach (Search search in shares.Select(faults => Holds(setting with { Faults = faults })))
        {
            (faulty, sound) = (faulty + search.FaultyStates, search.States - search.FaultyStates);
            Assert.IsGreaterThanOrEqualTo(Math.Min(sections, trains), search.MostTrains);
        }

        Console.WriteLine($"{faulty + sound} states in all, {sound} with no fault");
    }

    [TestMethod]
    public void Proved_contacts_have_no_limits_to_excuse()
    {
        Setting setting = new(4, Full ? 3 : 2, Detection.Contacts, false) { Proved = true };

        Assert.IsGreaterThan(0, Holds(setting).FaultyStates);
        Assert.IsNotNull(new Search(setting with { Proved = false }).Counterexample);
    }

    [TestMethod]
    [DataRow(Detection.OverlappingLoops)]
    [DataRow(Detection.LoopsWithGaps)]
    public void Nor_does_it_for_a_train_that_reverses_quickly(Detection detection) => Holds(WithOneFault(4, 1, detection) with { QuickReversals = true });

    [TestMethod]
    [DataRow(Detection.OverlappingLoops, true)]
    [DataRow(Detection.LoopsWithGaps, true)]
    [DataRow(Detection.OverlappingLoops, false)]
    [DataRow(Detection.Contacts, false)]
    public void Orderly_traffic_always_gets_through_and_leaves_the_block_clear(Detection detection, bool keyed)
    {
        for (int sections = 1; sections <= 4; sections++)
        {
            Search search = Holds(new Setting(sections, 3, detection, keyed) { Orderly = true, MostFaults = 0 });
            Assert.IsGreaterThanOrEqualTo((sections + 1) / 2, search.MostTrains);
        }
    }

    private static Setting WithOneFault(int sections, int trains, Detection detection) => new(sections, trains, detection, detection != Detection.Contacts)
    {
        Excused = Limits.All,

        // A gap is as good as a dead loop, so a stuck one beside it is a second fault. LimitTests shows it.
        Faults = detection == Detection.LoopsWithGaps ? ~Enumerable.Range(0, sections).Sum(Setting.StuckOn) : -1,
    };

    private static Search Holds(Setting setting)
    {
        Search search = new(setting);
        Console.WriteLine($"{setting}: {search.States} states, {search.BlockStates} of the block, {search.StepsIntoLimits} steps into limits");
        Assert.IsNull(search.Counterexample, search.Counterexample);
        return search;
    }
}
