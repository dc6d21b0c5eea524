using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Live;

namespace Wayside.Bench.Cli;

/// <summary>The files of examples/, which the tool carries inside it.</summary>
public static class BuiltInExamples
{
    /// <summary>The example that the demo shows before the <see cref="Chapters"/>.</summary>
    public const string Oval = "oval";

    /// <summary>One example for each of the five systems.</summary>
    public static IReadOnlyList<string> Chapters { get; } = ["counted-block", "cab-signal", "track-circuits", "tap-position", "delay-line"];

    public static Layout Layout(string name) => LayoutReader.Read(Open($"examples/{name}.toml"));

    public static Scenario Scenario(string name) =>
        ScenarioReader.Read(Open($"examples/scenarios/{name}.toml"), path => Layout(Path.GetFileNameWithoutExtension(path)));

    /// <summary>The oval is shown first but numbered last, because hosts have been set up with the other boards' numbers.</summary>
    public static IReadOnlyList<Scenario> ServedDemo()
    {
        IReadOnlyList<Scenario> numbered = ServedBoards.WithHostPorts([.. Chapters.Append(Oval).Select(Scenario)]);
        return [numbered[^1], .. numbered.SkipLast(1)];
    }

    /// <summary>The scenario on a layout whose text has been changed.</summary>
    public static Scenario Edited(string name, Func<string, string> editLayout) => ScenarioReader.Read(
        Open($"examples/scenarios/{name}.toml"),
        path => LayoutReader.Read(Open($"examples/{Path.GetFileName(path)}", editLayout)));

    private static TomlSection Open(string name, Func<string, string>? edit = null)
    {
        using StreamReader reader = new(typeof(BuiltInExamples).Assembly.GetManifestResourceStream(name)!);
        string text = reader.ReadToEnd();
        return TomlSection.Parse(edit?.Invoke(text) ?? text, name);
    }
}
