using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Simulation;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Live;

/// <summary>The virtual boards' host ports on TCP: one C/MRI bus for them all, and a DCC-EX link for each.</summary>
public sealed class HostLinks : IDisposable
{
    private readonly Dictionary<string, (BenchBoard Board, ServedDccEx Link)> _boards = [];
    private readonly Dictionary<string, LoopbackPort> _dccEx = [];
    private readonly ServedBus _bus;

    /// <param name="firstDccExPort">The boards take this port and the following ones, or with 0 any free ones.</param>
    public HostLinks(IEnumerable<Layout> layouts, int cmriPort, int firstDccExPort)
    {
        Cmri = new LoopbackPort(cmriPort, "--cmri-port");
        _bus = new ServedBus(Cmri);
        try
        {
            foreach (BoardPlan board in layouts.SelectMany(layout => layout.Boards).Where(board => board.Settings.Host?.DccEx == true))
            {
                _dccEx[board.Name] = new LoopbackPort(firstDccExPort == 0 ? 0 : firstDccExPort + _dccEx.Count, "--dcc-ex-port");
            }
        }
        catch (Files.InputException)
        {
            Dispose();
            throw;
        }
    }

    public LoopbackPort Cmri { get; }

    public IReadOnlyDictionary<string, LoopbackPort> DccExPorts => _dccEx;

    /// <summary>Plugs a world's boards in, in place of any of the same names.</summary>
    public void Connect(World world)
    {
        foreach (BenchBoard board in world.Boards.Where(board => board.Plan.Settings.Host?.Cmri == true))
        {
            _bus.Connect(world, board);
        }

        foreach (BenchBoard board in world.Boards.Where(board => board.Plan.Settings.Host?.DccEx == true))
        {
            ServedDccEx link = new(_dccEx[board.Plan.Name]);
            _boards[board.Plan.Name] = (board, link);
            board.Harness.Listen(PinNames.HostPort, (_, bytes) =>
            {
                if (bytes[0] != CmriReader.Sync)
                {
                    link.Take(bytes);
                }
            });
        }
    }

    public void Poll()
    {
        _bus.Poll();
        foreach ((BenchBoard board, ServedDccEx link) in _boards.Values)
        {
            link.Poll(bytes => Deliver(board, bytes));
        }
    }

    public void Dispose()
    {
        Cmri.Dispose();
        _dccEx.Values.ToList().ForEach(port => port.Dispose());
    }

    private static void Deliver(BenchBoard board, byte[] bytes) => board.Receive(PinNames.HostPort, board.Chip.Now, bytes);
}
