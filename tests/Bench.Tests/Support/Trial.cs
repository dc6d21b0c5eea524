using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Judging;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Support;

/// <summary>A scenario run through the whole firmware, with every event kept.</summary>
internal sealed class Trial
{
    private Verdict? _verdict;

    public Trial(Scenario scenario, CostTable? costs = null)
        : this(scenario, new ChipModel(costs ?? CostTable.Default))
    {
    }

    public Trial(Scenario scenario, ChipModel chip)
    {
        World = new World(scenario, chip);
        World.Happened += Events.Add;
    }

    public Trial(string layout, double seconds, string scenario = "", CostTable? costs = null)
        : this(ScenarioOf(layout, seconds, scenario), costs)
    {
    }

    public World World { get; }

    public List<BenchEvent> Events { get; } = [];

    public BenchBoard Board => World.Boards[0];

    /// <summary>Runs whatever is left of the scenario.</summary>
    public Verdict Verdict => _verdict ??= Verdict.Of(World);

    public static Layout LayoutOf(string text) => LayoutReader.Read(TomlSection.Parse(text, "layout.toml"));

    public static Scenario ScenarioOf(string layout, double seconds, string scenario)
    {
        Layout read = LayoutOf(layout);
        return ScenarioReader.Read(TomlSection.Parse($"layout = \"layout.toml\"\nduration = {seconds}\n{scenario}", "scenario.toml"), _ => read);
    }

    public static string Example(string name) => File.ReadAllText(Checkout.PathOf($"examples/{name}.toml"));

    /// <summary>The sections 1T, 2T and so on.</summary>
    public static string Sections(int count, double length) => string.Concat(Enumerable.Range(1, count).Select(number => $"[[section]]\nname = \"{number}T\"\nlength = {length}\n"));

    public static string SectionList(int count) => $"[{string.Join(", ", Enumerable.Range(1, count).Select(number => $"\"{number}T\""))}]";

    /// <summary>Runs to the end, and fails the test on any false clear or unmet expectation.</summary>
    public Trial Passes()
    {
        Assert.IsTrue(Verdict.Passed, string.Join('\n', [.. Verdict.Failures, Log()]));
        return this;
    }

    public BenchEvent[] Of(string kind) => [.. Events.Where(benchEvent => benchEvent.Kind == kind)];

    public string[] Values(string kind, string field) => [.. Of(kind).Select(benchEvent => $"{benchEvent[field]}")];

    /// <summary>The times at which a section or relay changed to the given state, not counting the start.</summary>
    public double[] Changes(string name, bool restrictive) =>
    [
        .. Events.Where(change => change.At > 0 && Equals(change["name"], name) && (Equals(change["occupied"], restrictive) || Equals(change["up"], !restrictive)))
            .Select(change => change.Seconds),
    ];

    public bool AllClear() => World.Scenario.Layout.Line.Sections.All(section => World.ShowsOccupied(section) == false);

    public bool AllOccupied() => World.Scenario.Layout.Line.Sections.All(section => World.ShowsOccupied(section) == true);

    public string Log() => string.Join('\n', Events.Where(benchEvent => benchEvent.Kind is not ("mains" or "telegram" or "position" or "status")).TakeLast(50)
        .Select(benchEvent => $"{benchEvent.Seconds:0.000} {benchEvent.Kind} {EventText.Fields(benchEvent.Fields)}"));
}
