using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Live;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Cli.Commands;

internal sealed class BenchmarkVerb : Verb
{
    private const string CabSignal = "cab-signal";
    private const string Margins = "margins";

    private readonly Argument<string> _subject = new("SUBJECT");
    private readonly Option<string> _plot = new("--plot") { Description = "Draw the curves in a PNG file.", HelpName = "FILE" };
    private readonly Option<int> _frames = new("--frames") { Description = "For cab-signal: the telegrams for each point.", HelpName = "N", DefaultValueFactory = _ => 120 };
    private readonly Option<int?> _mains = new("--mains") { Description = "For cab-signal (50) and margins (both): the supply's frequency.", HelpName = "50|60" };
    private readonly Option<string> _recording = new("--mains-recording") { Description = "For cab-signal: use this recording of the supply.", HelpName = "FILE" };
    private readonly Option<FrontEnd?> _frontEnd = new("--front-end") { Description = "For cab-signal: the receiver's converter (adc).", HelpName = "adc|i2s" };
    private readonly Option<int> _seeds = new("--seeds") { Description = "For margins: the runs for each row.", HelpName = "N", DefaultValueFactory = _ => 20 };
    private readonly Option<string[]> _examples = new("--example") { Description = "For margins: only this example. May be repeated.", HelpName = "NAME" };
    private readonly Option<string[]> _conditions = new("--condition") { Description = "For margins: only this condition, such as slow=2. May be repeated.", HelpName = "NAME" };

    private (string Name, Func<Invocation, IProgress<double>?, IEnumerable<Study>> Run)[] Subjects =>
    [
        (CabSignal, (invocation, progress) => CabStudy.Run(CabTemplate(invocation), progress, invocation.Get(_frontEnd) ?? FrontEnd.Adc)),
        ("track-circuits", (_, progress) => TrackStudy.Run(progress)),
        ("tap-position", (_, progress) => TapStudy.Run(progress)),
        ("delay-line", (_, progress) => PhaseStudy.Run(progress)),
        (Margins, (invocation, progress) => [MeasureMargins(invocation, progress)]),
        ("monitor", (_, progress) => MonitorStudy.Run(progress)),
        ("bench", (_, progress) => BenchStudy.Run([.. BuiltInExamples.Chapters.Select(BuiltInExamples.Scenario)], progress)),
    ];

    protected override Command Describe()
    {
        _subject.Description = $"One of: {string.Join(", ", Subjects.Select(subject => subject.Name))}.";
        return new("benchmark", "Measure one system's figures on the virtual board.")
        {
            _subject, _plot, _frames, _mains, _recording, _frontEnd, _seeds, _examples, _conditions, CostsPath,
        };
    }

    protected override int Execute(Invocation invocation)
    {
        var subject = Names.Find(Subjects, known => known.Name, invocation.Get(_subject), "benchmark", new SourceLine("SUBJECT"));
        RefuseStray(invocation, subject.Name, [CabSignal], [_frames, _recording, _frontEnd, CostsPath, ChipOption]);
        RefuseStray(invocation, subject.Name, [CabSignal, Margins], [_mains]);
        RefuseStray(invocation, subject.Name, [Margins], [_seeds, _examples, _conditions]);
        if (subject.Name == Margins && invocation.Has(_plot))
        {
            // Said at once, because the measurement takes minutes.
            throw NoCurves(Margins);
        }

        Study[] studies = invocation.Errors.WithProgress("Measuring", progress => subject.Run(invocation, progress).ToArray());
        Array.ForEach(studies, study => invocation.Show(study));
        if (invocation.Get(_plot) is { } path)
        {
            Graph[] graphs = [.. studies.Where(study => study.IsCurve).Select(StudyText.AsGraph)];
            Plots.Save(path, Inputs(invocation, invocation.Get(_recording)), graphs.Length > 0 ? graphs : throw NoCurves(subject.Name));
        }

        return ExitStatus.Done;
    }

    private static InputException NoCurves(string subject) => new($"--plot: the {subject} benchmark has no curves to draw.");

    private static void RefuseStray(Invocation invocation, string subject, string[] owners, Option[] options)
    {
        if (!owners.Contains(subject) && options.FirstOrDefault(invocation.Has) is { } stray)
        {
            string benchmarks = string.Join(" and ", owners.Select(owner => $"the {owner} benchmark"));
            throw new InputException($"{stray.Name} is for {benchmarks}, not for {subject}. Leave it out.");
        }
    }

    /// <summary>Those that the option names, or all of them if it is left out.</summary>
    private static T[] Chosen<T>(Invocation invocation, Option<string[]> option, IReadOnlyList<T> all, Func<T, string> nameOf)
        where T : class => invocation.Get(option) is [_, ..] names
            ? [.. names.Select(name => Names.Find(all, nameOf, name, option.Name.TrimStart('-'), new SourceLine(option.Name))).Distinct()]
            : [.. all];

    private Study MeasureMargins(Invocation invocation, IProgress<double>? progress)
    {
        string[] known = [.. BuiltInExamples.Chapters, MarginStudy.I2sExample, .. MarginStudy.SignalledExamples];
        string[] examples = Chosen<string>(invocation, _examples, known, name => name);
        int[] supplies = invocation.Has(_mains) ? [invocation.MainsHertz(_mains)] : [50, 60];
        return MarginStudy.Table(MarginStudy.Run(
            [.. examples.SelectMany(example => supplies.Select(hertz => new MarginStudy(example, hertz, BuiltInExamples.Edited)))],
            Chosen(invocation, _conditions, MarginCondition.Targets, condition => condition.Name),
            invocation.InRange(_seeds, 1, 1000),
            progress));
    }

    private CabTrial CabTemplate(Invocation invocation) => new(new PickUpConditions(), invocation.MainsHertz(_mains), invocation.InRange(_frames, 1, 100_000))
    {
        MainsRecording = invocation.Get(_recording),
        Chip = Chip(invocation),
    };
}
