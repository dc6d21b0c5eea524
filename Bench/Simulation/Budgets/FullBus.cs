using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Simulation.Budgets;

/// <summary>
/// Fills a node's C/MRI bus during the workload, with the outputs that it is slowest to pass over and now and then its own.
/// The last frame is a poll, whose answer shows how far behind the node has fallen.
/// </summary>
internal sealed class FullBus
{
    // A node that is this late is falling behind. JMRI gives up on a poll after 250 ms.
    private const long LatestAnswer = 150 * Time.Millisecond;

    private const double FromSeconds = 1.5;
    private const double UntilSeconds = Workload.Seconds - 0.4;
    private const int OtherNodes = 24;
    private const int DecoysPerFrame = 8;

    private long _polledAt;
    private long? _answeredAt;
    private bool _lost;

    public FullBus(World world, BenchBoard board)
    {
        HostSettings host = board.Plan.Settings.Host;
        byte[] round = Round(host.Address);
        long rounds = Time.FromSeconds(UntilSeconds - FromSeconds) / HostPlan.TimeOnLine(round.Length, host.Baud);
        byte[] traffic = [.. Repeated(round, (int)rounds), .. Frame(host.Address, 'P', [])];
        world.At(FromSeconds, () =>
        {
            board.Receive(PinNames.HostPort, world.Now, traffic);
            _polledAt = world.Now + HostPlan.TimeOnLine(traffic.Length, host.Baud);
        });
        board.Harness.Listen(PinNames.HostPort, (at, bytes) => _answeredAt ??= bytes[0] == CmriReader.Sync ? at : null);
        world.Happened += report => _lost |= report.Kind == "host" && Equals(report["board"], board.Plan.Name);
    }

    /// <summary>Ask at the end of the workload.</summary>
    public string? Problem => _lost ? "it loses bytes" : _answeredAt - _polledAt <= LatestAnswer ? null : "it falls behind";

    private static byte[] Round(int node)
    {
        // These look like the end of the node's own header. A frame's length is a multiple of three, so every look lands on one.
        byte[] decoy = [CmriReader.Escape, CmriReader.Start, (byte)(CmriReader.FirstAddress + node)];
        byte[] body = [.. Repeated(decoy, DecoysPerFrame)];
        IEnumerable<int> others = Enumerable.Range(node + 1, OtherNodes).Select(other => other % (HostSettings.HighestAddress + 1));
        return [.. others.SelectMany(other => Frame(other, 'T', body)), .. Frame(node, 'T', new byte[6])];
    }

    private static IEnumerable<byte> Repeated(byte[] bytes, int times) => Enumerable.Repeat(bytes, times).SelectMany(same => same);

    private static byte[] Frame(int node, char type, byte[] escapedBody) =>
    [
        CmriReader.Sync, CmriReader.Sync, CmriReader.Start, (byte)(CmriReader.FirstAddress + node), (byte)type,
        .. escapedBody, CmriReader.End,
    ];
}
