using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Live;

/// <summary>A C/MRI bus with its host on a TCP port. As on a pair of wires, each node hears the host and every other node.</summary>
internal sealed class ServedBus(LoopbackPort host)
{
    // More than one turn of the simulation, so that a full bus has no gaps. The rest of a flood waits in the socket.
    private const long LongestBacklog = 150 * Time.Millisecond;

    private readonly Dictionary<string, Node> _nodes = [];
    private readonly List<(Node From, byte[] Bytes)> _replies = [];

    /// <summary>Plugs a board in, in place of any of the same name.</summary>
    public void Connect(World world, BenchBoard board)
    {
        Node node = new(world, board);
        _nodes[board.Plan.Name] = node;
        board.Harness.Listen(PinNames.HostPort, (_, bytes) =>
        {
            // The port may speak DCC-EX too.
            if (bytes[0] == CmriReader.Sync)
            {
                host.Send(bytes);
                _replies.Add((node, bytes));
            }
        });
    }

    /// <summary>Call it between turns. Replies go first, because the host waits for them before it sends again.</summary>
    public void Poll()
    {
        foreach ((Node from, byte[] bytes) in _replies)
        {
            Carry(bytes, from);
        }

        _replies.Clear();
        List<byte> sent = [];
        for (int before = -1; sent.Count > before && HasRoomFor(sent.Count);)
        {
            before = sent.Count;
            host.Receive(sent.AddRange);
        }

        Carry([.. sent], null);
    }

    private bool HasRoomFor(int bytes) =>
        (bytes == 0 || _nodes.Count > 0) && _nodes.Values.All(node => node.BacklogWith(bytes) < LongestBacklog);

    private void Carry(byte[] bytes, Node? from)
    {
        foreach (Node node in _nodes.Values.Where(node => node != from))
        {
            node.Hear(bytes);
        }
    }

    private sealed class Node(World world, BenchBoard board)
    {
        private long _busyUntil;

        public long BacklogWith(int bytes) =>
            Math.Max(0, _busyUntil - world.Now) + HostPlan.TimeOnLine(bytes, board.Plan.Settings.Host.Baud);

        public void Hear(byte[] bytes)
        {
            _busyUntil = world.Now + BacklogWith(bytes.Length);
            board.Receive(PinNames.HostPort, board.Chip.Now, bytes);
        }
    }
}
