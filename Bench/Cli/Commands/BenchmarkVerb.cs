using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Live;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Studies;

namespace Wayside.Bench.Cli.Commands;

internal sealed class BenchmarkVerb : Verb
{
    private const string CabSignal = "cab-signal";

    private readonly Argument<string> _subject = new("SUBJECT");
    private readonly Option<string> _plot = new("--plot") { Description = "Draw the curves in a PNG file.", HelpName = "FILE" };
    private readonly Option<int> _frames = new("--frames") { Description = "For cab-signal: the telegrams for each point.", HelpName = "N", DefaultValueFactory = _ => 120 };
    private readonly Option<int?> _mains = new("--mains") { Description = "For cab-signal: the supply's frequency (50).", HelpName = "50|60" };
    private readonly Option<string> _recording = new("--mains-recording") { Description = "For cab-signal: use this recording of the supply.", HelpName = "FILE" };

    private (string Name, Func<Invocation, IProgress<double>?, IEnumerable<Study>> Run)[] Subjects =>
    [
        (CabSignal, (invocation, progress) => CabStudy.Run(CabTemplate(invocation), progress)),
        ("track-circuits", (_, progress) => TrackStudy.Run(progress)),
        ("tap-position", (_, progress) => TapStudy.Run(progress)),
        ("delay-line", (_, progress) => PhaseStudy.Run(progress)),
        ("monitor", (_, progress) => MonitorStudy.Run(progress)),
        ("bench", (_, progress) => BenchStudy.Run([.. BuiltInExamples.Chapters.Select(BuiltInExamples.Scenario)], progress)),
    ];

    protected override Command Describe()
    {
        _subject.Description = $"One of: {string.Join(", ", Subjects.Select(subject => subject.Name))}.";
        return new("benchmark", "Measure one system's figures on the virtual board.") { _subject, _plot, _frames, _mains, _recording, CostsPath };
    }

    protected override int Execute(Invocation invocation)
    {
        var subject = Names.Find(Subjects, known => known.Name, invocation.Get(_subject), "benchmark", new SourceLine("SUBJECT"));
        if (subject.Name != CabSignal && new Option[] { _frames, _mains, _recording, CostsPath, ChipOption }.FirstOrDefault(invocation.Has) is { } stray)
        {
            throw new InputException($"{stray.Name} is for the {CabSignal} benchmark, not for {subject.Name}. Leave it out.");
        }

        Study[] studies = invocation.Errors.WithProgress("Measuring", progress => subject.Run(invocation, progress).ToArray());
        Array.ForEach(studies, study => invocation.Show(study));
        if (invocation.Get(_plot) is { } path)
        {
            Graph[] graphs = [.. studies.Where(study => study.IsCurve).Select(StudyText.AsGraph)];
            Plots.Save(path, Inputs(invocation, invocation.Get(_recording)), graphs.Length > 0 ? graphs : throw new InputException($"--plot: the {subject.Name} benchmark has no curves to draw."));
        }

        return ExitStatus.Done;
    }

    private CabTrial CabTemplate(Invocation invocation) => new(new PickUpConditions(), invocation.MainsHertz(_mains), invocation.InRange(_frames, 1, 100_000))
    {
        MainsRecording = invocation.Get(_recording),
        Chip = Chip(invocation),
    };
}
