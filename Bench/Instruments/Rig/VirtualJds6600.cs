using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Wayside.Bench.Instruments.Serial;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>
/// A JDS6600 as sigrok's driver and ON1ARF's register list describe it. It shares no code with the driver.
/// It starts with both outputs on, at 5 Vpp.
/// </summary>
public sealed partial class VirtualJds6600(IByteLine line) : VirtualInstrument
{
    private readonly StringBuilder _pending = new();
    private readonly Dictionary<int, long[]> _registers = new()
    {
        [0] = [60],
        [20] = [1, 1],
        [21] = [0],
        [22] = [0],
        [23] = [1_000_000, 0],
        [24] = [1_000_000, 0],
        [25] = [5000],
        [26] = [5000],
        [27] = [1000],
        [28] = [1000],
        [29] = [500],
        [30] = [500],
        [31] = [0],
        [32] = [0, 0, 0, 0],
        [33] = [0],
        [54] = [0, 0, 0, 0, 0],
    };

    /// <summary>Is asked about every write. One that it picks is acknowledged, and has no effect.</summary>
    public Func<string, bool> Ignores { get; set; } = _ => false;

    public override void Serve(long now)
    {
        foreach (byte next in line.Read())
        {
            _pending.Append((char)next);
            if (next == '\n')
            {
                line.Write(Encoding.ASCII.GetBytes(Execute(now, _pending.ToString())));
                _pending.Clear();
            }
        }
    }

    [GeneratedRegex(@"^:(?<action>[rw])(?<register>\d\d)=(?<values>\d{1,12}(,\d{1,12})*)\.\r?\n")]
    private static partial Regex Request();

    private string Execute(long now, string request)
    {
        Match match = Request().Match(request);
        int register = match.Success ? int.Parse(match.Groups["register"].Value, CultureInfo.InvariantCulture) : -1;
        if (!_registers.TryGetValue(register, out long[]? old))
        {
            return "";
        }

        if (match.Groups["action"].Value == "r")
        {
            return $":r{register:00}={string.Join(',', old)}.\r\n";
        }

        long[] values = [.. match.Groups["values"].Value.Split(',').Select(value => long.Parse(value, CultureInfo.InvariantCulture))];
        if (!Ignores(request) && values.Length == old.Length)
        {
            _registers[register] = values;
            Show(now, Settings(0), Settings(1));
        }

        return ":ok\r\n";
    }

    private ChannelSettings Settings(int index)
    {
        long[] frequency = _registers[23 + index];
        double span = _registers[25 + index][0] / 1000.0;
        double reach = span > 4 ? 9.99 : span > 0.4 ? 2.5 : 0.25;
        return new ChannelSettings
        {
            On = _registers[20][index] == 1,
            HighImpedance = true,
            Shape = _registers[21 + index][0] switch { 0 => "SIN", 6 => "DC", _ => "SQU" },
            Hertz = frequency[0] / 100.0 * frequency[1] switch { 3 => 1e-3, 4 => 1e-6, _ => 1 },
            Span = span,
            Offset = Math.Clamp((_registers[27 + index][0] - 1000) / 100.0, -reach, reach),
            Degrees = index * _registers[31][0] / 10.0,
        };
    }
}
