using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Budgets;
using Wayside.Bench.VirtualBoard;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Cli.Starting;

/// <summary>
/// A layout that passes "check". Drafts are put to the reader and the budgets, so their rules are not repeated here.
/// </summary>
internal sealed record StartingLayout(string Text, Layout Layout)
{
    public const int LongestSectionMetres = 100;

    /// <summary>Uses the fewest boards that have the pins and the time for their sections.</summary>
    public static StartingLayout For(Choices choices)
    {
        IEnumerable<int> boardCounts = Enumerable.Range(1, BoardSettings.MostSections).Reverse()
            .Select(sectionsEach => (choices.Sections + sectionsEach - 1) / sectionsEach)
            .Distinct();
        return boardCounts.Select(boards => Draft(choices, boards)).FirstOrDefault(draft => draft?.KeepsUp() == true)
            ?? throw new InputException("no board can serve these sections. Lower --length or --speed.");
    }

    /// <summary>The shortest section that this detection allows with these trains, to the centimetre.</summary>
    public static double ShortestSection(Choices choices)
    {
        int refused = 0;
        int accepted = LongestSectionMetres * 100;
        while (accepted - refused > 1)
        {
            int middle = (refused + accepted) / 2;
            Choices smallest = choices with { Sections = Choices.FewestSections(choices.Shape), SectionLength = middle / 100.0 };
            bool fits = Draft(smallest, boards: 1)?.HoldsWaitingTrains() == true;
            (refused, accepted) = fits ? (refused, middle) : (middle, accepted);
        }

        return accepted / 100.0;
    }

    private static StartingLayout? Draft(Choices choices, int boards)
    {
        string text = new StartingText(choices, boards).Write();
        try
        {
            return new StartingLayout(text, LayoutReader.Read(TomlSection.Parse(text, "draft.toml")));
        }
        catch (InputException)
        {
            return null;
        }
    }

    // A slow train stops as soon as its locomotive is in a stop section. Its tail must by then have left the section behind.
    private bool HoldsWaitingTrains() => Layout.Line.Plan.Signals.All(signal =>
        signal.Berth.Stretch.Length - signal.StopLength + Layout.Line.Locomotive > Layout.Line.LongestTrain);

    private bool KeepsUp() =>
        Layout.Boards.AsParallel().All(board => BoardBudget.Measure(Layout, board, CostTable.Default).Problem is null);
}
