using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Live;

namespace Wayside.Bench.Cli.Serving;

/// <summary>"--serve": virtual boards in real time, with their host links on loopback.</summary>
internal sealed class ServeOptions
{
    // The boards are given time to boot, so that a host's first poll is answered.
    private const double BootSeconds = 0.3;

    private readonly LiveSession _session = new();
    private readonly Option<bool> _serve = new("--serve") { Description = "Run in real time, with the live panel and the boards' host links." };
    private readonly Option<int> _cmri = new("--cmri-port") { Description = "The loopback TCP port of the C/MRI bus. By default any free one.", HelpName = "N" };
    private readonly Option<int> _dccEx = new("--dcc-ex-port") { Description = "The first of the boards' DCC-EX ports. By default any free ones.", HelpName = "N" };

    private IEnumerable<Option> Dependent => [_cmri, _dccEx, .. _session.Options];

    public Command AddTo(Command command)
    {
        Dependent.Prepend(_serve).ToList().ForEach(command.Add);
        return command;
    }

    public bool IsWanted(Invocation invocation) =>
        invocation.Get(_serve) || (Dependent.FirstOrDefault(invocation.Has) is { } stray ? throw new InputException($"{stray.Name} needs --serve. Add it, or leave this out.") : false);

    public int Serve(Invocation invocation, ServedRailway railway, bool everyEvent)
    {
        Narrator narrator = new(invocation, everyEvent);
        railway.Happened += narrator.Relay;
        (int cmri, int dccEx) = (invocation.InRange(_cmri, 0, ushort.MaxValue), invocation.InRange(_dccEx, 0, ushort.MaxValue - 128));

        // The TCP ports go in the order of the node numbers, which need not be the order on the panel.
        Layout[] layouts = [.. railway.Layouts.OrderBy(layout => layout.Boards.Min(board => board.Settings.Host?.Address))];
        using HostLinks links = new(layouts, cmri, dccEx);
        Announce(invocation, layouts, links);
        _session.Run(invocation, railway, stop =>
        {
            railway.Advance(BootSeconds);
            railway.Connect(links);
            railway.Run(stop);
        });
        return narrator.Conclude(railway.Verdict);
    }

    private static void Announce(Invocation invocation, Layout[] layouts, HostLinks links)
    {
        invocation.Listening("cmri", "C/MRI bus", links.Cmri.Port);
        BoardPlan[] nodes = [.. layouts.SelectMany(layout => layout.Boards).Where(board => board.Settings.Host is not null)];
        invocation.Show(new Simulation.Studies.Study(
            "Boards",
            "node",
            ["board", "cmriNode", "dccExPort", "sections"],
            [.. nodes.Select(board => new object?[]
            {
                board.Name,
                board.Settings.Host.Cmri ? board.Settings.Host.Address : null,
                links.DccExPorts.GetValueOrDefault(board.Name)?.Port,
                string.Join(' ', board.Settings.Sections),
            })]));
        if (links.DccExPorts.Count > 0)
        {
            invocation.Text.Line("The DCC-EX ports carry sensors only. They are not a power switch or an emergency stop.");
        }
    }
}
