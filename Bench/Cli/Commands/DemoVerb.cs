using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Cli.Serving;
using Wayside.Bench.Live;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Cli.Commands;

internal sealed class DemoVerb : Verb
{
    private readonly ServeOptions _serving = new();

    protected override Command Describe() => _serving.AddTo(new("demo", "Run the firmware on the built-in railway.") { CostsPath });

    protected override int Execute(Invocation invocation)
    {
        ChipModel chip = Chip(invocation);
        invocation.Text.Line("The real firmware, on virtual ESP32 boards, reads its pins and drives its relays while simulated trains run.");
        if (_serving.IsWanted(invocation))
        {
            return _serving.Serve(invocation, new ServedRailway(BuiltInExamples.ServedDemo(), chip, repeat: true), everyEvent: false);
        }

        Narrator narrator = new(invocation, everyEvent: false);
        foreach (string chapter in BuiltInExamples.Chapters.Prepend(BuiltInExamples.Oval))
        {
            narrator.Play(new World(BuiltInExamples.Scenario(chapter), chip));
        }

        invocation.Show(HeadwayStudy.Run(), narrator.Elapsed);
        return narrator.Conclude();
    }
}
