using System.CommandLine;
using Wayside.Bench.Cli.Output;
using Wayside.Bench.Cli.Serving;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Layouts;
using Wayside.Bench.Live;

namespace Wayside.Bench.Cli.Commands;

internal sealed class MonitorVerb : Verb
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(20);

    private readonly LiveSession _session = new();
    private readonly Option<string[]> _ports = new("--port") { Description = "A board's USB port. With one wayside board, the device alone will do.", HelpName = "BOARD=DEVICE", Required = true };
    private readonly Option<bool> _events = new("--events") { Description = "List every event, and not only changes of sections, signals, points and ports." };

    protected override Command Describe()
    {
        Command command = new("monitor", "Follow real boards on their serial ports, with the live panel and MQTT.") { LayoutPath, _ports, _events };
        _session.Options.ToList().ForEach(command.Add);
        return command;
    }

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        (BoardPlan Board, string Device)[] ports = [.. invocation.Get(_ports)!.Select(text => Split(layout, text))];
        if (ports.DistinctBy(port => port.Board.Name).Count() < ports.Length || ports.DistinctBy(port => port.Device).Count() < ports.Length)
        {
            throw new InputException("--port: a board or a device is named twice. Give each board one port of its own.");
        }

        using MonitoredRailway railway = new(layout, ports.Select(port => (port.Board, (Func<IByteLine>)(() => new SerialLine(port.Device, SerialLine.ConsoleBaud)))));
        railway.Happened += benchEvent =>
        {
            invocation.Emit(benchEvent);
            if (invocation.Get(_events) || benchEvent.Kind is "section" or "signal" or "points" or "direction" or "port" or "halted" or "fault")
            {
                invocation.Text.Line(Narrator.Describe(benchEvent));
            }
        };
        _session.Run(invocation, railway, stop =>
        {
            do
            {
                railway.Poll();
            }
            while (!stop.WaitHandle.WaitOne(Turn));
        });
        return ExitStatus.Done;
    }

    private static (BoardPlan, string) Split(Layout layout, string text) => (text.Split('=', 2, StringSplitOptions.TrimEntries), layout.Boards.Where(board => board.Firmware == FirmwareKind.Wayside).ToArray()) switch
    {
        ([{ Length: > 0 } name, { Length: > 0 } device], _) => (layout.Board(name, new SourceLine("--port")), device),
        ([{ Length: > 0 } device], [var only]) => (only, device),
        _ => throw new InputException($"--port {Words.Printable(text)}: write it as BOARD=DEVICE, for example --port {layout.Boards[0].Name}=COM3."),
    };
}
