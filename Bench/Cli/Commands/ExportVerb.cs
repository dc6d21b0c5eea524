using System.CommandLine;
using Wayside.Bench.Cli.Serving;
using Wayside.Bench.Exchange.Jmri;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Commands;

internal sealed class ExportVerb : Verb
{
    private readonly Argument<string> _program = new("PROGRAM") { Description = "The program that is to read the file: jmri." };
    private readonly Option<string> _link = new("--link") { Description = "How JMRI reaches the boards. By default as in [board.host], or else cmri.", HelpName = "cmri|dcc-ex|mqtt" };
    private readonly Option<string> _output = new("--output") { Description = "The file to write, instead of standard output.", HelpName = "FILE" };
    private readonly Option<string> _monitor = MqttService.NameOption();

    protected override Command Describe() => new("export", "Write a layout's sensors, blocks, signals and points as a file for JMRI.") { _program, LayoutPath, _link, _output, _monitor };

    protected override int Execute(Invocation invocation)
    {
        Names.Find(["jmri"], name => name, invocation.Get(_program), "program", new SourceLine("export"));
        JmriLink? link = invocation.Get(_link) is { } word ? Names.Find(Enum.GetValues<JmriLink>(), Words.Kebab, word, "link", new SourceLine(_link.Name)) : null;
        if (invocation.Has(_monitor) && link != JmriLink.Mqtt)
        {
            throw new InputException("--mqtt-name needs --link mqtt. Add it, or leave this out.");
        }

        if (invocation.WantsJson && !invocation.Has(_output))
        {
            throw new InputException("--json needs --output here, because the file is XML.");
        }

        JmriTables tables = new(LayoutReader.Load(invocation.Get(LayoutPath)), link, MqttService.MonitorName(invocation, _monitor));
        if (invocation.Get(_output) is { } path)
        {
            Save(invocation, tables, path);
        }
        else
        {
            invocation.Document(JmriFile.Text(tables));
        }

        tables.Notes.ToList().ForEach(note => invocation.Errors.Line($"note: {note}"));
        return ExitStatus.Done;
    }

    private static void Save(Invocation invocation, JmriTables tables, string path)
    {
        int blocks = tables.Layout.Line.Sections.Count;
        OutputFile.WriteText(path, [tables.Layout.Path], writer => writer.Write(JmriFile.Text(tables)));
        invocation.Emit(new BenchEvent(0, "export", ("link", Words.Kebab(tables.Link)), ("sensors", tables.Sensors.Count), ("turnouts", tables.Turnouts.Count), ("masts", tables.Masts.Count), ("blocks", blocks)));
        invocation.Text.Line($"Wrote {Words.Count(tables.Sensors.Count, "sensor")}, {Words.Count(tables.Turnouts.Count, "turnout")}, {Words.Count(tables.Masts.Count, "signal mast")} and {Words.Count(blocks, "block")}.");
    }
}
