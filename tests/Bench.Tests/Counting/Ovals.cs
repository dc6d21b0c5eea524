using Wayside.Bench.Files;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Counting;

/// <summary>Track plans for the detection systems, for trains of 0.5 m at 0.5 m/s. Each ends in the table of its first board.</summary>
internal static class Ovals
{
    public const string Limits = "format = 2\n[line]\nspeed = 0.5\nlongest_train = 0.5\nbraking = 0.5\n";
    public const string Board = "[[board]]\nname = \"board\"\n";
    public const string Signals = "[board.signals]\n";
    public const string Transformers = "detectors = \"current-transformer\"\n";

    /// <summary>The sections 1T, 2T and so on, of 1.2 m each. Positions jump from the last to the first.</summary>
    public static string Ring(int sections, string signals = "") =>
        $"{Limits}{Trial.Sections(sections, 1.2)}next = \"1T\"\n{signals}{Board}";

    public static string SignalAfterEach(int sections, string options) =>
        string.Concat(Enumerable.Range(1, sections).Select(number => $"[[signal]]\nname = \"S{number}\"\nafter = \"{number}T\"\n{options}\n"));

    /// <summary>The example oval, with its points, siding and four signals, and with no systems on its board.</summary>
    public static string WithSiding() => Trial.Example("oval").Split("[[board]]")[0] + Board;

    /// <summary>A line that is open at the start of Main. Its points lead to two legs, which end at buffer stops.</summary>
    public static string Fork() => Limits + Section("Main", 1.2, "start = \"open\"") + Section("Points", 0.2, "next = [\"Left\", \"Right\"]")
        + Section("Left", 2, "end = \"buffer\"") + Section("Right", 2, "end = \"buffer\"") + Board;

    public static string Section(string name, double length, string more = "") => $"[[section]]\nname = \"{name}\"\nlength = {length}\n{more}\n";

    /// <param name="names">With spaces between them.</param>
    public static string List(string names) => $"[{string.Join(", ", names.Split(' ').Select(name => $"\"{name}\""))}]";

    public static string Block(string names, string options = Transformers) => $"[board.counted_block]\nsections = {List(names)}\n{options}";

    public static string Train(string name, string section, string more = "", double speed = 0.5) =>
        $"[[train]]\nname = \"{name}\"\nsection = \"{section}\"\nspeed = {speed}\n{more}\n";

    public static string ResetAt(double at) => $"[[action]]\nat = {at}\nkind = \"reset\"\nboard = \"board\"\n";

    public static string Throw(string points) => $"[[action]]\nat = 0\nkind = \"throw\"\npoints = \"{points}\"\nto = \"reverse\"\nby_hand = true\n";

    public static string Refusal(string layout) => Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(layout)).Message;

    /// <summary>The states that the block has been in since a time.</summary>
    public static string[] BlockStates(this Trial trial, double from) =>
        [.. trial.Of("block").Skip(trial.Of("block").Count(report => report.Seconds <= from) - 1).Select(report => $"{report["state"]}").Distinct()];
}
