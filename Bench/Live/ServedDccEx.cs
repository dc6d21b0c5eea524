using System.Text;

namespace Wayside.Bench.Live;

/// <summary>
/// A board's DCC-EX link on a TCP port. The board writes a few characters at a time, but clients such as DCC-EX_py take each
/// read of the socket for exactly one message. So messages go out whole, and with a pause between them.
/// </summary>
internal sealed class ServedDccEx(LoopbackPort port)
{
    // At least 16 ms of real time, for the client to read one message before the next joins it.
    private const int TurnsPerMessage = 4;

    private readonly StringBuilder _partial = new();
    private readonly List<string> _waiting = [];
    private int _turnsToWait;

    /// <summary>Takes what the board has written.</summary>
    public void Take(byte[] bytes)
    {
        foreach (char character in bytes.Select(value => (char)value))
        {
            // A board that restarts leaves a message unfinished.
            if (character == '<')
            {
                _partial.Clear();
            }

            _partial.Append(character);
            if (character == '\n')
            {
                Queue(_partial.ToString());
                _partial.Clear();
            }
        }
    }

    /// <summary>Call it between turns. Requests wait in the socket until the answers have gone, which keeps the queue short.</summary>
    public void Poll(Action<byte[]> deliver)
    {
        _turnsToWait = Math.Max(0, _turnsToWait - 1);
        if (_waiting.Count == 0)
        {
            port.Receive(deliver);
        }
        else if (_turnsToWait == 0)
        {
            port.Send(Encoding.ASCII.GetBytes(_waiting[0]));
            _waiting.RemoveAt(0);
            _turnsToWait = TurnsPerMessage;
        }
    }

    private void Queue(string message)
    {
        if (!port.HasClients || message[0] != '<')
        {
            return;
        }

        // A sensor that is active again must not be called inactive by a message that was still waiting.
        if (message[1] == 'Q')
        {
            _waiting.RemoveAll(earlier => earlier == $"<q{message[2..]}");
        }

        _waiting.Add(message);
    }
}
