using System.Text;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Reads what a board writes to its host, by the published protocols.</summary>
/// <param name="believes">Called whenever the board shows that it is alive, with the time, the link and the inputs that are inactive.</param>
internal sealed class HostReader(HostPlan plan, Action<long, string, long> believes)
{
    private const int InputBytes = 8;
    private const byte Sync = 0xFF;
    private const byte Start = 0x02;
    private const byte End = 0x03;
    private const byte Escape = 0x10;

    private readonly StringBuilder _message = new();
    private long _inactiveSensors;

    public void Take(long at, byte[] bytes)
    {
        if (bytes is [Sync, Sync, Start, _, (byte)'R', .. var data, End])
        {
            believes(at, Outputs.Cmri, InactiveInputs(data));
            return;
        }

        foreach (char character in bytes.Select(value => (char)value))
        {
            if (character == '<')
            {
                _message.Clear();
            }
            else if (character == '>')
            {
                TakeMessage(at, _message.ToString().Split(' '));
            }
            else
            {
                _message.Append(character);
            }
        }
    }

    // Bytes that a reply leaves out say nothing.
    private static long InactiveInputs(byte[] data)
    {
        long inactive = 0;
        for (int index = 0, count = 0; index < data.Length && count < InputBytes; index++, count++)
        {
            index += data[index] == Escape && index + 1 < data.Length ? 1 : 0;
            inactive |= (long)(byte)~data[index] << (8 * count);
        }

        return inactive;
    }

    // A host keeps each sensor's last state. Sensors that become active are sent one by one, ahead of any other message.
    private void TakeMessage(long at, string[] words)
    {
        if (words is ["Q" or "q", var number] && int.TryParse(number, out int sensor))
        {
            long bit = 1L << (sensor - plan.FirstSensor);
            _inactiveSensors = words[0] == "q" ? _inactiveSensors | bit : _inactiveSensors & ~bit;
        }

        if (words[0] != "Q")
        {
            believes(at, Outputs.DccEx, _inactiveSensors);
        }
    }
}
