namespace Wayside.Bench.Tests.TrackPlans;

/// <summary>Writes the parts of a layout with a track plan, and of its scenario.</summary>
internal static class PlanText
{
    public const string Opening = "format = 2\n[line]\nspeed = 0.5\nlongest_train = 0.6\nbraking = 0.5\nthrow_time = 0.8\n";

    /// <summary>Two tracks that come together, with plain track between one of the signals and the points.</summary>
    public static string Junction { get; } = Opening
        + Section("Main", "start = 'open'") + Section("Approach") + Section("Points", "points = 'P'\nfrom = ['Approach', 'Branch']", 0.4)
        + Section("Out") + Section("Last", "end = 'buffer'") + Section("Branch", "start = 'buffer'")
        + Signal("A", "Main") + Signal("B", "Branch") + Signal("C", "Out");

    /// <summary>A single line between two tracks, signalled both ways.</summary>
    public static string SingleLine { get; } = Opening
        + Section("West") + Section("1T") + Section("2T") + Section("East")
        + Signal("UpIn", "West") + Signal("UpOut", "2T") + Signal("DownIn", "East", "facing = 'down'") + Signal("DownOut", "1T", "facing = 'down'");

    public static string Section(string name, string keys = "", double length = 1.5) => $"[[section]]\nname = '{name}'\nlength = {length}\n{keys}\n";

    public static string Signal(string name, string after, string keys = "", string stop = "abc") =>
        $"[[signal]]\nname = '{name}'\nafter = '{after}'\nstop = '{stop}'\n{keys}\n";

    /// <param name="sections">Names with spaces between them, as are <paramref name="signals"/>.</param>
    public static string Board(string name, string sections, string signals, string keys = "") => $"[[board]]\nname = '{name}'\n{keys}\n"
        + (sections.Length == 0 ? "" : $"[board.occupancy]\ntransformers = {List(sections)}\n")
        + (signals.Length == 0 ? "" : $"[board.signals]\nsignals = {List(signals)}\n");

    public static string Train(string name, string section, string keys = "") => $"[[train]]\nname = '{name}'\nsection = '{section}'\nspeed = 0.5\n{keys}\n";

    public static string Throw(double at, string points, string to, bool byHand = false) =>
        $"[[action]]\nat = {at}\nkind = 'throw'\npoints = '{points}'\nto = '{to}'\nby_hand = {(byHand ? "true" : "false")}\n";

    public static string Fault(double at, string kind, string keys = "") => $"[[fault]]\nat = {at}\nkind = '{kind}'\n{keys}\n";

    public static string Shows(string signal, string aspect, double from, double until) =>
        $"[[expect]]\nevent = 'signal'\nname = '{signal}'\naspect = '{aspect}'\nat = {from}\nuntil = {until}\n";

    private static string List(string names) => $"[{string.Join(", ", names.Split(' ').Select(name => $"'{name}'"))}]";
}
