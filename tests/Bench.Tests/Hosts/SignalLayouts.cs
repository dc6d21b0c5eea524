using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hosts;

/// <summary>Small signalled railways for the tests of the console and the host links.</summary>
internal static class SignalLayouts
{
    public const string Cmri = "\n[board.host]\nprotocol = \"cmri\"\naddress = 0\n";

    public const string DccEx = "\n[board.host]\nprotocol = \"dcc-ex\"\n";

    public const string TwoTrains = """
        [[train]]
        name = "Goods"
        section = "West"
        speed = 0.25
        [[train]]
        name = "Express"
        section = "East"
        speed = 0.5

        """;

    /// <summary>The two-way stretch "Single", with a signal at each end of it.</summary>
    public const string SingleLine = """
        format = 2
        [line]
        speed = 0.5
        longest_train = 0.8
        braking = 0.4
        [[section]]
        name = "A"
        length = 2
        start = "buffer"
        [[section]]
        name = "B"
        length = 2
        [[section]]
        name = "C"
        length = 2
        end = "buffer"
        [[signal]]
        name = "Up"
        after = "A"
        [[signal]]
        name = "Down"
        after = "C"
        facing = "down"
        [[two_way]]
        name = "Single"
        sections = ["B"]
        [[board]]
        name = "signals"
        [board.occupancy]
        transformers = ["C", "A", "B"]
        [board.signals]

        """;

    public static string Oval => Trial.Example("oval");

    /// <summary>A ring of eight sections with a two-aspect signal after each, which needs more inputs than an SMINI has.</summary>
    public static string Ring =>
        $"format = 2\n[line]\nspeed = 0.5\nlongest_train = 0.8\nbraking = 0.4\n{Trial.Sections(8, 2)}next = \"1T\"\n"
        + string.Concat(Enumerable.Range(1, 8).Select(number => $"[[signal]]\nname = \"S{number}\"\nafter = \"{number}T\"\naspects = 2\n"))
        + $"[[board]]\nname = \"signals\"\n[board.occupancy]\ntransformers = {Trial.SectionList(8)}\n[board.signals]\n";

    /// <summary>The oval with its signals on a second board, which detects nothing.</summary>
    public static string OvalOnTwoBoards => Oval.Replace("[board.signals]", "[[board]]\nname = \"lamps\"\n[board.signals]", StringComparison.Ordinal);

    /// <summary>The oval with another system on two of its sections, before the proved ones on the same board.</summary>
    public static string OvalWith(string system, string options) => Oval.Replace("\"North\", \"West\", \"South\"", "\"South\"", StringComparison.Ordinal)
        + $"\n[board.{system}]\nsections = [\"North\", \"West\"]\n{options}\n";

    public static string Standing(string section) => $"[[train]]\nname = 'T'\nsection = '{section}'\nmoves = [{{ run = 0.01 }}]\n";

    public static string Switch(double seconds, string way) => $"[[action]]\nat = {seconds}\nkind = 'direction'\ntwo_way = 'Single'\nto = '{way}'\n";

    /// <summary>What the lamps show, in the order of the plan.</summary>
    public static string Lamps(this Trial trial) =>
        string.Join(' ', trial.World.Scenario.Layout.Line.Plan.Signals.Select(signal => trial.World.Trackside.Signals[signal].Aspect));
}
