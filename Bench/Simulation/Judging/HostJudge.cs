using System.Text;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Reads what a detecting board writes to its host, by the published protocols, and judges the input bits.</summary>
internal sealed class HostJudge(HostPlan plan, DetectionJudge detection, SafetyJudge judge)
{
    private const int FirstZoneBit = 16;
    private const int InputBytes = 3;
    private const byte Sync = 0xFF;
    private const byte Start = 0x02;
    private const byte End = 0x03;
    private const byte Escape = 0x10;

    private readonly Listener _cmriSections = new(Outputs.Cmri, detection.Sections, detection, judge);
    private readonly Listener _cmriZones = new(Outputs.Cmri, detection.Zones, detection, judge);
    private readonly Listener _dccExSections = new(Outputs.DccEx, detection.Sections, detection, judge);
    private readonly Listener _dccExZones = new(Outputs.DccEx, detection.Zones, detection, judge);
    private readonly StringBuilder _message = new();
    private int _inactiveSensors;

    public void Take(long at, byte[] bytes)
    {
        if (bytes is [Sync, Sync, Start, _, (byte)'R', .. var data, End])
        {
            Judge(at, _cmriSections, _cmriZones, InactiveInputs(data));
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

    private static void Judge(long at, Listener sections, Listener zones, int inactive)
    {
        sections.Clear = inactive;
        zones.Clear = inactive >> FirstZoneBit;
        sections.Judge(at);
        zones.Judge(at);
    }

    // Bytes that a reply leaves out say nothing.
    private static int InactiveInputs(byte[] data)
    {
        int inactive = 0;
        for (int index = 0, count = 0; index < data.Length && count < InputBytes; index++, count++)
        {
            index += data[index] == Escape && index + 1 < data.Length ? 1 : 0;
            inactive |= (byte)~data[index] << (8 * count);
        }

        return inactive;
    }

    // A host keeps each sensor's last state. Sensors that become active are sent one by one, ahead of any other message.
    private void TakeMessage(long at, string[] words)
    {
        if (words is ["Q" or "q", var number] && int.TryParse(number, out int sensor))
        {
            int bit = 1 << (sensor - plan.FirstSensor);
            _inactiveSensors = words[0] == "q" ? _inactiveSensors | bit : _inactiveSensors & ~bit;
        }

        if (words[0] != "Q")
        {
            Judge(at, _dccExSections, _dccExZones, _inactiveSensors);
        }
    }
}
