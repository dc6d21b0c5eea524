using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Campaigns;

namespace Wayside.Bench.Cli.Starting;

/// <summary>The commented file of a starting layout, with its sections shared evenly among some wayside boards.</summary>
internal sealed class StartingText(Choices choices, int boards)
{
    private const string VehicleBoard = """

        # Every train carries a board like this, which sends a head signal from one end and a tail signal from the other.
        [[board]]
        name = "loco"
        firmware = "on-board"

        [board.train_signals]

        """;

    private const string SignalsHeading = """

        # Each signal stands at the end of a section, and the last part of that section stops trains for it.
        # "abc" is asymmetric DCC, which each decoder must be set up to obey. "cut" cuts the feed. See docs/guides/signals.md.
        """;

    private bool IsOval => choices.Shape == Shape.Oval;

    public string Write() => string.Concat(
    [
        Opening(),
        "\n# The sections lie end to end, in this order. Give each its own name and its real length.",
        .. Enumerable.Range(0, choices.Sections).Select(Section),
        IsOval ? SignalsHeading : "",
        .. Enumerable.Range(0, IsOval ? choices.Sections : 0).Select(Signal),
        .. Enumerable.Range(0, boards).Select(Board),
        choices.Detection == Detection.Loop ? VehicleBoard : "",
    ]).ReplaceLineEndings("\n");

    private static string SectionName(int index) => $"{index + 1}T";

    private static string SignalName(int index) => $"S{index + 1}";

    private static string ListOf(IEnumerable<string> names) => $"[{string.Join(", ", names.Select(name => $"\"{name}\""))}]";

    private string Section(int index)
    {
        string entry = TomlText.Entry("section", ("name", SectionName(index)), ("length", choices.SectionLength));
        return IsOval && index == choices.Sections - 1 ? $"{entry}next = \"{SectionName(0)}\"  # this closes the oval\n" : entry;
    }

    private string Signal(int index) => TomlText.Entry(
        "signal",
        ("name", SignalName(index)),
        ("after", SectionName(index)),
        ("stop", choices.Detection == Detection.CurrentTransformer ? "abc" : "cut"));

    // These two end a line for ReplaceLineEndings, and are not among the control characters that TomlText escapes.
    private string NameKey() =>
        TomlText.Keys(("name", choices.Name)).TrimEnd('\n').Replace("\u2028", "\\u2028").Replace("\u2029", "\\u2029");

    private string Opening() => $"""
        # A starting layout for Wayside. Lengths are in metres, and times in seconds.
        # Run "wayside check" on it after every change. docs/reference/layouts.md lists the keys.
        format = {FileFormat.Version}  # a key that is left out takes its safe value
        {NameKey()}

        # Detection relies on these two limits, so no train may exceed either.
        [line]
        speed = {choices.Speed}  # metres a second, as measured on the model and not to scale
        longest_train = {choices.LongestTrain}
        {(IsOval ? "braking = 0.5  # metres a second squared, which every train must manage in a stop section\n" : "")}
        """;

    private string Board(int index)
    {
        int first = FirstSectionOf(index);
        int[] indices = [.. Enumerable.Range(first, FirstSectionOf(index + 1) - first)];
        string sections = ListOf(indices.Select(SectionName));
        string detection = choices.Detection == Detection.TrackCircuits ? TrackCircuits(sections)
            : IsOval ? Occupancy(sections)
            : CountedBlock(sections);
        string signals = IsOval ? $"\n\n[board.signals]\nsignals = {ListOf(indices.Select(SignalName))}" : "";
        return $"""

            # One ESP32. "wayside wiring" lists the pins that it is given, and a [board.pins] table can fix them.
            [[board]]
            name = "{(boards == 1 ? "main" : $"board-{index + 1}")}"

            {detection}{signals}
            {(choices.Host == Host.Cmri ? HostLink(index) : "")}
            """;
    }

    // Rounding up gives the first board the most sections.
    private int FirstSectionOf(int board) => ((board * choices.Sections) + boards - 1) / boards;

    private static string TrackCircuits(string sections) => $"""
        # A train's axles join the two outer rails. Calibrate with the track empty. See docs/guides/three-rail.md.
        [board.track_circuits]
        sections = {sections}
        track = "three-rail"
        # release = 0.6  # raise it if dirty wheels lose contact for over half a second
        """;

    private string HowDetected() => choices.Detection switch
    {
        Detection.Loop => "A loop along each section hears the signals that a train sends from its two ends.",
        Detection.Contact => "Each section's contact must stay closed while any part of a train is in it.",
        _ => "Each section's feeder passes through a transformer. Every vehicle must draw some current.",
    };

    private string Occupancy(string sections) => $"""
        # {HowDetected()}
        [board.occupancy]
        {(choices.Detection == Detection.Contact ? "contacts" : "transformers")} = {sections}
        """;

    private string CountedBlock(string sections)
    {
        string defence = choices.Detection switch
        {
            Detection.Loop => "guards = true  # a contact at each end of the block sees a train that sends nothing",
            Detection.Contact => "proved = true  # a test signal makes a dead contact or a cut wire read as occupied",
            _ => "proved = true  # a test signal shows a dead transformer, and a booster that is off",
        };
        return $"""
            # {HowDetected()}
            # The block also needs a check point just outside each of its ends. See docs/guides/two-rail.md.
            [board.counted_block]
            sections = {sections}
            detectors = "{Words.Kebab(choices.Detection)}"
            {defence}
            """;
    }

    private string HostLink(int index) => $"""

        # A C/MRI node for JMRI or Rocrail. Everything is held at stop until the host polls it. See docs/guides/host-links.md.
        [board.host]
        protocol = "cmri"
        address = {index}
        {(boards > 1 ? "rs485 = true  # the boards share one bus" : "# rs485 = true  # for a bus that other nodes share")}

        """;
}
