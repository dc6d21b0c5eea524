using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation;

namespace Wayside.Bench.Tests.Hosts;

/// <summary>A model of JMRI's C/MRI master for one node at address 0, with its timing and its quirks.</summary>
internal sealed class JmriHost
{
    private const long Timeout = 250 * Time.Millisecond;
    private const int MissesAllowed = 5;

    private readonly BenchBoard _board;
    private readonly long _character;
    private readonly long _pause;
    private byte[] _outputs = new byte[6];
    private bool _mustInitialise = true;
    private bool _mustSend = true;
    private long _polledAt = -1;
    private long _next;
    private int _misses;
    private long _previous;

    /// <param name="pauseMilliseconds">Between polls, which is longer on a bus with many nodes.</param>
    public JmriHost(World world, int baud = 19_200, int pauseMilliseconds = 5)
    {
        (_board, _character, _pause) = (world.Boards.First(board => board.Plan.Settings.Host is not null), 11 * Time.Second / baud, pauseMilliseconds * Time.Millisecond);
        _board.Harness.Listen(PinNames.HostPort, Hear);
        world.Ticked += Tick;
    }

    /// <summary>What JMRI believes, or null for unknown.</summary>
    public long? Inputs { get; private set; }

    /// <summary>The first 32 of the <see cref="Inputs"/>.</summary>
    public int? Sensors => (int?)Inputs;

    /// <summary>Whether the node is a SUSIC with 32-bit cards, two for input and one for output, and not an SMINI.</summary>
    public bool IsSusic { get; init; }

    public List<(double Seconds, int? Sensors)> History { get; } = [];

    public long LongestAnswer { get; private set; }

    public bool Unplugged { get; set; }

    /// <summary>Loses the second half of the next frame of outputs, as a bad contact would.</summary>
    public bool CutNextOutputs { get; set; }

    public void Set(byte first, byte second, byte third = 0, byte fourth = 0) => (_outputs, _mustSend) = ([first, second, third, fourth, 0, 0], true);

    private void Tick(long now)
    {
        if (now < _next || Unplugged)
        {
            return;
        }

        if (_polledAt >= 0 && ++_misses > MissesAllowed)
        {
            (_mustInitialise, _mustSend, _misses) = (true, true, 0);
            Believe(now, null);
        }

        _polledAt = -1;
        if (_mustInitialise)
        {
            (_next, _mustInitialise) = (Send(now, 'I', IsSusic ? [(byte)'X', 0, 0, 1, 0b10_01_01] : [(byte)'M', 0, 0, 0]) + (500 * Time.Millisecond), false);
        }
        else if (_mustSend)
        {
            (_next, _mustSend) = (Send(now, 'T', IsSusic ? _outputs[..4] : _outputs) + (2 * Time.Millisecond), false);
        }
        else
        {
            _polledAt = Send(now, 'P', []);
            _next = _polledAt + Timeout;
        }
    }

    private long Send(long now, char type, byte[] body)
    {
        byte[] frame = Bus.Frame(0, type, body);
        if (type == 'T' && CutNextOutputs)
        {
            frame = frame[..(frame.Length / 2)];
            CutNextOutputs = false;
        }

        _board.Receive(PinNames.HostPort, now, frame);

        // The board takes bytes in with one stop bit.
        return now + (frame.Length * _character * 10 / 11);
    }

    private void Hear(long at, byte[] reply)
    {
        List<byte> body = [];
        for (int index = 5; reply[index] != 3; index++)
        {
            body.Add(reply[reply[index] == 16 ? ++index : index]);
        }

        // Bits that a reply leaves out stay as they were.
        long inputs = _previous;
        foreach ((int index, byte value) in body.Take(IsSusic ? 8 : 3).Index())
        {
            inputs = (inputs & ~(0xFFL << (8 * index))) | ((long)value << (8 * index));
        }

        long agreed = ~(inputs ^ _previous);
        Believe(at, Inputs is { } known ? (known & ~agreed) | (inputs & agreed) : inputs);
        LongestAnswer = Math.Max(LongestAnswer, _polledAt < 0 ? Timeout : at - _polledAt);
        (_previous, _polledAt, _misses, _next) = (inputs, -1, 0, at + (reply.Length * _character) + _pause);
    }

    private void Believe(long at, long? inputs)
    {
        if (inputs != Inputs)
        {
            Inputs = inputs;
            History.Add((Time.ToSeconds(at), Sensors));
        }
    }
}
