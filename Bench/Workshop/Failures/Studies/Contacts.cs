using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>Contacts that a signal waits for. One counts as closed only while its input follows the alternating feed.</summary>
internal static class Contacts
{
    private const string Open = "an open contact reads closed";

    private static readonly Scene Plain = Fed($"{Contact("feed", "first", "11 00 00")}\n{Contact("feed", "second", "00 11 00")}");
    private static readonly Scene Switch = Fed($"{Levels("lever", 1, 1, -1, -1, 0, 0)}\nplace direction-switch up=first down=second");
    private static readonly Scene Points = Fed($"""
        {Levels("lies_normal", Bits("11 00 00"))}
        {Levels("lies_reverse", Bits("00 11 00"))}
        place points-contacts normal=first reverse=second
        """);

    // Another board's output: closed, then open, then closed with that board's check relay down.
    private static readonly Scene Isolated = Fed($"""
        {Contact("v12", "fed", "11 11 00")}
        {Pin("drive", "11 00 11")}
        place output-switch
        place output-contact contact=first
        """);

    public static Study[] Studies { get; } =
    [
        new(
            ["contact-input", "contact-supply"],
            Plain,
            Hole(Open, trial => Closed(trial, Plain, 2).Contains("first") || Closed(trial, Plain, 4) != ""),
            Detected(OutOfRange, trial => trial.IsOutOfRange(Plain, "first_level")),
            Detected(IgnoresFeed, trial => Closed(trial, Plain, 0) != "first")),
        new(
            ["output-contact"],
            Isolated,
            Hole(Open, trial => Closed(trial, Isolated, 2) != "" || Closed(trial, Isolated, 4) != ""),
            Detected(IgnoresFeed, trial => Closed(trial, Isolated, 0) != "first")),
        new(
            ["points-contacts"],
            Points,
            Hole("blades that are not home read as home", trial => Closed(trial, Points, 4) is "first" or "second"),
            Detected("neither contact is closed, so the points are unknown", trial => !TellsBothWays(trial, Points))),
        new(
            ["direction-switch"],
            Switch,
            Hole("it asks for the other direction", trial => Closed(trial, Switch, 0) == "second" || Closed(trial, Switch, 2) == "first"),
            Detected("both contacts or neither are closed, which asks for no direction", trial => !TellsBothWays(trial, Switch))),
    ];

    private static Scene Fed(string contacts) => new($"""
        {Pin("contact_feed", "10 10 10")}
        place contact-supply
        place contact-input contact=first input=first_level
        place contact-input contact=second input=second_level
        {contacts}
        """, "first_level second_level", 6, 4e-3, 200e-6);

    private static string Closed(Trial trial, Scene scene, int phase) =>
        (trial.Follows(scene, "first_level", phase) ? "first" : "") + (trial.Follows(scene, "second_level", phase) ? "second" : "");

    private static bool TellsBothWays(Trial trial, Scene scene) => Closed(trial, scene, 0) == "first" && Closed(trial, scene, 2) == "second";
}
