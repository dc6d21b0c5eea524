using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation.Campaigns.Plans;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>
/// A seeded evening of running trains, as a scenario: power-up with trains standing, one reset, and then following,
/// reversing and shunting, with dirty wheels and short circuits throughout.
/// </summary>
public sealed class Evening
{
    private readonly Logbook _logbook;

    /// <summary>Goes on starting workings for <paramref name="seconds"/>, and ends with the line empty.</summary>
    public Evening(Layout layout, int seed, double seconds)
    {
        if (layout.Line.Sections.Count == 0)
        {
            throw new InputException(new SourceLine(layout.Path), "this layout has no track to run trains on. Add a [[section]].");
        }

        RefusePlan(layout);
        Layout = layout;
        Seed = seed;
        Random random = new(seed);
        Rehearsal rehearsal = new(layout, random);
        new Workings(layout, rehearsal, random).FillEvening(seconds);
        _logbook = rehearsal.Logbook;
        Seconds = rehearsal.Seconds;
    }

    public Layout Layout { get; }

    public int Seed { get; }

    public double Seconds { get; }

    /// <summary>Whether every section is in a block that sees every vehicle, and so should need no second reset.</summary>
    public static bool Suits(Layout layout) => layout.Line.Sections.Count > 0 && !PlanTraffic.Suits(layout.Line)
        && layout.Line.Sections.All(section =>
            layout.DetectorOf(section)?.Part<BlockPlan>() is { Follows: true, Detectors: not DetectorKind.Loop });

    /// <summary>Its workings reverse and shunt wherever they like, which needs one straight line and no signals to obey.</summary>
    public static void RefusePlan(Layout layout)
    {
        if (PlanTraffic.Suits(layout.Line))
        {
            throw new InputException(
                new SourceLine(layout.Path), "an evening's shunting needs a plain line with no signals. Use --traffic orderly for this layout.");
        }
    }

    /// <summary>The scenario file of the first <paramref name="seconds"/>.</summary>
    public string Text(string layoutPath, double seconds) =>
        TomlText.Keys(("format", 1), ("layout", layoutPath), ("duration", seconds), ("seed", Seed), ("supervised", false))
        + _logbook.Text(seconds);

    /// <param name="more">Entries to add to the file.</param>
    public Scenario Scenario(string more = "") =>
        ScenarioReader.Read(TomlSection.Parse(Text("layout.toml", Seconds) + more, $"seed {Seed}"), _ => Layout);
}
