using System.CommandLine;
using Wayside.Bench.Cli.Starting;
using Wayside.Bench.Files;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Commands;

internal sealed class NewVerb : Verb
{
    private const string UsualPath = "railway.toml";
    private const int MostSections = 100;
    private const int LongestName = 200;

    private readonly Argument<string?> _path = new("LAYOUT")
    {
        Description = $"The file to write. The default is {UsualPath}.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _output = Text("--output", "FILE", "Another way to name the file.");
    private readonly Option<string> _name = Text("--name", "TEXT", "The railway's name. The default is the file's.");
    private readonly Option<string> _shape = Text("--shape", "KIND", "line (the default), or oval, which has signals and stop sections.");
    private readonly Option<string> _track = Text("--track", "KIND", "dcc (the default), dc, three-rail or other.");
    private readonly Option<string> _detection = Text(
        "--detection", "KIND", "current-transformer, loop, contact or track-circuits. The default suits the track.");

    private readonly Option<string> _sections = Text("--sections", "N", "How many sections. The default is 4.");
    private readonly Option<string> _train = Text("--longest-train", "METRES", "The default is 1.");
    private readonly Option<string> _speed = Text("--speed", "M/S", "The fastest train's real speed. The default is 1.");
    private readonly Option<string> _length = Text(
        "--length", "METRES", "Each section's length. The default is 2, or more if the trains need it.");

    private readonly Option<string> _host = Text("--host", "LINK", "none (the default), or cmri for JMRI or Rocrail.");
    private readonly Option<bool> _force = new("--force") { Description = "Replace the file if it exists." };

    protected override Command Describe() => new("new", "Write a starting layout, and ask for what the options leave out.")
    {
        _path, _shape, _track, _sections, _train, _speed, _length, _host, _detection, _name, _output, _force,
    };

    protected override int Execute(Invocation invocation)
    {
        string path = PathOf(invocation);
        RefuseToReplace(invocation, path);
        StartingLayout start = StartingLayout.For(Ask(invocation, NameOf(invocation, path)));

        // The questions may have taken a long time.
        RefuseToReplace(invocation, path);
        OutputFile.WriteText(path, [], writer => writer.Write(start.Text));

        int sections = start.Layout.Line.Sections.Count;
        int boards = start.Layout.Boards.Count;
        invocation.Emit(new BenchEvent(0, "layout", ("file", path), ("sections", sections), ("boards", boards)));
        invocation.Text.Line();
        invocation.Text.Line($"Wrote {path}, with {Words.Count(sections, "section")} and {Words.Count(boards, "board")}.");
        invocation.Text.Line("Give the sections their real names and lengths, and then run:");
        invocation.Text.Line($"  wayside check {Quoted(path)}     to validate it");
        invocation.Text.Line($"  wayside wiring {Quoted(path)}    for the pins, circuits and parts");
        invocation.Text.Line($"  wayside faults {Quoted(path)}    to try every single fault on it");
        return ExitStatus.Done;
    }

    private static Option<string> Text(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    private static string Quoted(string path) =>
        path.All(character => char.IsLetterOrDigit(character) || "./\\:_-".Contains(character)) ? path : $"\"{path}\"";

    private string PathOf(Invocation invocation) => (invocation.Optional(_path), invocation.Get(_output)) switch
    {
        (not null, not null) => throw new InputException("name the file once: as LAYOUT or with --output."),

        // The parser takes an option that it does not know for the file's name.
        (['-', ..] option, _) => throw new InputException(
            $"there is no option called \"{Words.Printable(option)}\". See \"wayside new --help\"."),
        var (argument, output) => argument ?? output ?? UsualPath,
    };

    private string NameOf(Invocation invocation, string path) => invocation.Get(_name) switch
    {
        null => Path.GetFileNameWithoutExtension(path),
        { Length: > LongestName } => throw new InputException($"--name must be at most {LongestName} characters."),
        string name => name,
    };

    private void RefuseToReplace(Invocation invocation, string path)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
        {
            throw new InputException($"\"{Words.Printable(path)}\" is not a file name. Name a file, such as {UsualPath}.");
        }

        if (File.Exists(path) && !invocation.Get(_force))
        {
            throw new InputException(
                new SourceLine(path), "this file exists already. Name another, or add --force to replace it.");
        }
    }

    private Choices Ask(Invocation invocation, string name)
    {
        Interview interview = new(invocation);
        Shape shape = Question.Choice(_shape, "", Enum.GetValues<Shape>()).Require(invocation.Get(_shape) ?? "line");
        Detection detection = AskDetection(invocation, interview, shape);
        int sections = interview.Ask(Question.Count(_sections, "How many sections", 4, Choices.FewestSections(shape), MostSections));
        double train = interview.Ask(Question.Number(_train, "How long is the longest train, in metres", 1, 0.05, 50));
        double speed = interview.Ask(Question.Number(_speed, "What is the top speed, in real metres a second", 1, 0.01, 10));
        Choices choices = new(name, detection, sections, train, speed) { Shape = shape };
        return choices with
        {
            SectionLength = AskLength(interview, StartingLayout.ShortestSection(choices)),
            Host = interview.Ask(Question.Choice(_host, "Which link to JMRI or Rocrail: none or cmri", Enum.GetValues<Host>())),
        };
    }

    private Detection AskDetection(Invocation invocation, Interview interview, Shape shape)
    {
        Detection? wanted = invocation.Get(_detection) is { } given
            ? Question.Choice(_detection, "", [.. Enum.GetValues<Detection>().Where(each => Choices.Suits(each, shape))]).Require(given)
            : null;
        if (wanted is { } detection && !invocation.Has(_track))
        {
            return detection;
        }

        Track track = interview.Ask(Question.Choice(_track, "Which track: dcc, dc, three-rail or other", Enum.GetValues<Track>()));
        Detection[] suitable = Choices.Suiting(track, shape);
        return wanted is null || suitable.Contains(wanted.Value) ? wanted ?? suitable[0] : throw new InputException(
            $"--detection {Words.Kebab(wanted.Value)} does not work with --track {Words.Kebab(track)}. "
            + $"Use one of {string.Join(", ", suitable.Select(Words.Kebab))}.");
    }

    private double AskLength(Interview interview, double shortest)
    {
        Question<double> question = Question.Number(
            _length,
            $"How long is each section, in metres (at least {shortest})",
            Math.Max(2, Math.Ceiling(shortest)),
            shortest,
            StartingLayout.LongestSectionMetres);
        return interview.Ask(question with { Wanted = $"{question.Wanted}, for this longest train and speed" });
    }
}
