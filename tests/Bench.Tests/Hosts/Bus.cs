using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Tests.CabSignal;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackCircuits;

namespace Wayside.Bench.Tests.Hosts;

/// <summary>Layouts whose first board is C/MRI node 0, and traffic for them.</summary>
internal static class Bus
{
    public const byte HoldAll = 2;

    public static string Layout(string system, int baud, bool supervised = false)
    {
        string host = $"[board.host]\nprotocol = \"cmri\"\naddress = 0\nbaud = {baud}\nsupervised = {(supervised ? "true" : "false")}\n";
        return system switch
        {
            "block" => Blocks.Layout() + host,
            "long block" => Blocks.Layout(8) + host,
            "circuits" => Circuits.Layout().Replace("command_port = true", "") + host,
            "block and cab signal" => CabLines.Layout(3, oneBoard: true).Replace("[board.cab_transmitter]", host + "[board.cab_transmitter]"),
            _ => throw new ArgumentOutOfRangeException(nameof(system)),
        };
    }

    public static byte[] Frame(int node, char type, IEnumerable<byte> body) =>
        [0xFF, 0xFF, 2, (byte)(65 + node), (byte)type, .. body.SelectMany(value => value is 2 or 3 or 16 ? new byte[] { 16, value } : [value]), 3];

    public static byte[] Outputs(byte first) => Frame(0, 'T', [first, 0, 0, 0, 0, 0]);

    /// <summary>At least so many bytes of other nodes' outputs, polls and replies.</summary>
    /// <param name="content">What their bodies repeat, in hexadecimal. With none they are random.</param>
    public static byte[] Others(int bytes, string content, Random random)
    {
        byte[] pattern = Convert.FromHexString(content);
        IEnumerable<byte> Body() => Enumerable.Range(0, random.Next(3, 49))
            .Select(index => pattern.Length == 0 ? (byte)random.Next(256) : pattern[index % pattern.Length]);
        List<byte> traffic = [];
        while (traffic.Count < bytes)
        {
            int node = random.Next(1, 128);
            traffic.AddRange([.. Frame(node, 'T', Body()), .. Frame(node, 'P', []), .. Frame(node, 'R', Body())]);
        }

        return [.. traffic];
    }

    public static void Send(this Trial trial, byte[] bytes) => trial.Board.Receive(PinNames.HostPort, trial.World.Now, bytes);

    public static string HostReports(this Trial trial) =>
        string.Join(", ", trial.Of("host").Select(report => $"{report["state"]} {report["reason"]}".Trim()));
}
