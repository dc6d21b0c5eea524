using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Wayside.Bench.Instruments.Serial;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>An FY6900 as the fygen library describes it. It shares no code with the driver. It starts with both outputs on, at 5 Vpp.</summary>
/// <param name="takesHertz">Whether its firmware reads a frequency as hertz with a point, or as whole microhertz.</param>
public sealed partial class VirtualFy6900(IByteLine line, bool takesHertz = true) : VirtualInstrument
{
    private const int TableBytes = 2 * 8192;

    private readonly Dictionary<char, double>[] _panel = [PowerOn(), PowerOn()];
    private readonly Dictionary<int, double[]> _slots = [];
    private readonly List<byte> _pending = [];
    private int? _loading;

    /// <summary>Is asked about every command. One that it picks is acknowledged, and has no effect.</summary>
    public Func<string, bool> Ignores { get; set; } = _ => false;

    /// <summary>The slot of each upload so far.</summary>
    public List<int> Overwritten { get; } = [];

    public override void Serve(long now)
    {
        foreach (byte next in line.Read())
        {
            _pending.Add(next);
            if (_loading is null ? next == '\n' : _pending.Count == TableBytes)
            {
                string reply = _loading is { } slot ? Store(slot) : Execute(now, Encoding.ASCII.GetString([.. _pending]).TrimEnd('\n'));
                _pending.Clear();
                line.Write(Encoding.ASCII.GetBytes(reply));
            }
        }
    }

    private static Dictionary<char, double> PowerOn() => new() { ['N'] = 1, ['W'] = 0, ['F'] = 10_000, ['A'] = 5, ['O'] = 0, ['P'] = 0 };

    [GeneratedRegex(@"^(?:R(?<channel>[MF])(?<letter>[NWFAOP])|W(?<channel>[MF])(?<letter>[NWFAOP])(?<value>-?\d+(\.\d+)?))$")]
    private static partial Regex ChannelCommand();

    [GeneratedRegex(@"^DDS_WAVE(0?[1-9]|[1-5]\d|6[0-4])$")]
    private static partial Regex UploadCommand();

    private string Execute(long now, string command)
    {
        if (Ignores(command))
        {
            return "\n";
        }

        if (UploadCommand().Match(command) is { Success: true } upload)
        {
            _loading = int.Parse(upload.Groups[1].Value, CultureInfo.InvariantCulture);
            return "W";
        }

        return ChannelCommand().Match(command) is { Success: true } match ? OnChannel(now, match) : command == "UMO" ? "FY6900-60M\n" : "\n";
    }

    private string OnChannel(long now, Match match)
    {
        Dictionary<char, double> panel = _panel[match.Groups["channel"].Value == "M" ? 0 : 1];
        char letter = match.Groups["letter"].Value[0];
        if (!match.Groups["value"].Success)
        {
            return letter switch
            {
                'F' => $"{panel[letter]:00000000.000000}\n",
                'N' => panel[letter] == 0 ? "0\n" : "255\n",
                'A' => $"{panel[letter] * 10_000:0}\n",
                'O' or 'P' => $"{unchecked((uint)(int)Math.Round(panel[letter] * 1000))}\n",
                _ => $"{panel[letter]}\n",
            };
        }

        double value = double.Parse(match.Groups["value"].Value, CultureInfo.InvariantCulture);
        panel[letter] = letter == 'F' ? Math.Min(takesHertz ? value : Math.Floor(value) / 1e6, 60e6) : value;
        Show(now, Settings(0), Settings(1));
        return "\n";
    }

    private string Store(int slot)
    {
        // The upload is unreliable while a channel has the slot selected. Here it always fails.
        if (SelectedSlot(0) != slot && SelectedSlot(1) != slot)
        {
            _slots[slot] = [.. _pending.Chunk(2).Select(pair => ((pair[0] + (256 * (pair[1] & 63))) / 8191.5) - 1)];
        }

        Overwritten.Add(slot);
        _loading = null;
        return "HN";
    }

    private int SelectedSlot(int index) => (int)_panel[index]['W'] - (index == 0 ? 35 : 34);

    private ChannelSettings Settings(int index)
    {
        Dictionary<char, double> panel = _panel[index];
        return new ChannelSettings
        {
            On = panel['N'] != 0,
            HighImpedance = true,
            Shape = (index, panel['W']) switch
            {
                (_, 0) => "SIN",
                (0, 6) or (1, 5) => "DC",
                _ => _slots.ContainsKey(SelectedSlot(index)) ? "ARB" : "SQU",
            },
            Hertz = panel['F'],
            Span = panel['A'],
            Offset = panel['O'],
            Degrees = panel['P'],
            Table = _slots.GetValueOrDefault(SelectedSlot(index), []),
        };
    }
}
