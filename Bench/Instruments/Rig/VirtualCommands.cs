using System.Globalization;
using Wayside.Bench.Instruments.Generators;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>What each family makes of a channel's commands. It shares no code with the drivers. A bad command throws <see cref="FormatException"/>.</summary>
internal static class VirtualCommands
{
    private const int FewestPoints = 8;

    // The DG1000Z's programming guide gives the data of one command as "8pts (16Bytes) to 16kpts (32kBytes)".
    private const int RigolMostBytes = 32768;

    /// <param name="maker">The family.</param>
    /// <param name="old">The channel's settings.</param>
    /// <param name="header">The command with no channel number.</param>
    /// <param name="argument">Everything after it.</param>
    public static ChannelSettings Apply(Maker maker, ChannelSettings old, string header, string argument) => (maker, header, argument) switch
    {
        (Maker.Siglent, _, _) => Siglent(old, header, argument),
        (_, "OUTP", "ON" or "OFF") => old with { On = argument == "ON" },
        (_, "OUTP:LOAD", "INF" or "50") => old with { HighImpedance = argument == "INF" },
        (Maker.Rigol, "SOUR:DATA:DAC16", _) => RigolBlock(old, argument.Split(',', 3)),
        (Maker.Rigol, _, { Length: > RigolMostBytes }) => throw new FormatException(),
        (Maker.Rigol, _, _) => Rigol(old, header, argument.Split(',')),
        _ => Keysight(old, header, argument.Split(',')),
    };

    public static string Answer(Maker maker, int channel, ChannelSettings now, string query) => (maker, query) switch
    {
        (Maker.Siglent, "C:OUTP?") => $"C{channel}:OUTP {(now.On ? "ON" : "OFF")},LOAD,{(now.HighImpedance ? "HZ" : "50")},PLRT,NOR",
        (Maker.Siglent, "C:BSWV?") when now.Shape == "DC" => $"C{channel}:BSWV WVTP,DC,OFST,{now.Offset}V",
        (Maker.Siglent, "C:BSWV?") =>
            $"C{channel}:BSWV WVTP,{now.Shape switch { "SIN" => "SINE", "SQU" => "SQUARE", var shape => shape }},FRQ,{now.Hertz}HZ,AMP,{now.Span}V,OFST,{now.Offset}V,PHSE,{now.Degrees}",
        (Maker.Rigol, "OUTP?") => now.On ? "ON" : "OFF",
        (Maker.Keysight, "OUTP?") => now.On ? "1" : "0",
        (not Maker.Siglent, "OUTP:LOAD?") => now.HighImpedance ? "9.900000E+37" : "5.000000E+01",
        _ => throw new FormatException(),
    };

    private static ChannelSettings Rigol(ChannelSettings old, string header, string[] values) => (header, values) switch
    {
        ("SOUR:APPL:SIN" or "SOUR:APPL:SQU", [var hertz, var span, var offset, var degrees]) =>
            old with { Shape = header[^3..], Hertz = Frequency(hertz), Span = Span(span), Offset = Offset(offset), Degrees = Number(degrees, 0, 360) },
        ("SOUR:APPL:DC", [_, _, var offset]) => old with { Shape = "DC", Offset = Offset(offset) },
        ("SOUR:APPL:ARB", [var rate, var span, var offset]) => old with { Shape = "ARB", SampleRate = Frequency(rate), Span = Span(span), Offset = Offset(offset) },
        ("SOUR:DATA", ["VOLATILE", .. { Length: >= FewestPoints and <= 16384 } points]) => old with { Table = [.. points.Select(point => Number(point, -1, 1))] },
        _ => throw new FormatException(),
    };

    private static ChannelSettings RigolBlock(ChannelSettings old, string[] values)
    {
        if (values is not ["VOLATILE", "CON" or "END", ['#', >= '1' and <= '9', ..] block] || block.Length < 2 + (block[1] - '0'))
        {
            throw new FormatException();
        }

        int start = 2 + (block[1] - '0');
        string data = block[start..];
        if (data.Length != Number(block[2..start], 2 * FewestPoints, RigolMostBytes) || data.Length % 2 != 0)
        {
            throw new FormatException();
        }

        double[] points = [.. old.Arriving, .. data.Chunk(2).Select(RigolPoint)];
        return values[1] == "CON" ? old with { Arriving = points } : old with { Arriving = [], Table = points, Shape = "ARB" };
    }

    private static double RigolPoint(char[] pair) => pair[1] <= 0x3F ? ((pair[0] + (256 * pair[1])) / 8191.5) - 1 : throw new FormatException();

    private static ChannelSettings Keysight(ChannelSettings old, string header, string[] values) => (header, values) switch
    {
        ("SOUR:FUNC", ["SIN" or "SQU" or "ARB" or "DC"]) => old with { Shape = values[0] },
        ("SOUR:FREQ", [var hertz]) => old with { Hertz = Frequency(hertz) },
        ("SOUR:PHAS", [var degrees]) => old with { Degrees = Number(degrees, -360, 360) },
        ("SOUR:VOLT", [var span]) => old with { Span = Span(span) },
        ("SOUR:VOLT:OFFS", [var offset]) => old with { Offset = Offset(offset) },
        ("SOUR:DATA:VOL:CLE", [""]) => old with { Table = [] },
        ("SOUR:DATA:ARB:DAC", [_, .. { Length: >= FewestPoints and <= 65536 } points]) when old.Table.Count == 0 =>
            old with { Table = [.. points.Select(point => Number(point, -short.MaxValue, short.MaxValue) / short.MaxValue)] },
        ("SOUR:FUNC:ARB", [_]) when old.Table.Count > 0 => old,
        ("SOUR:FUNC:ARB:FILT", ["OFF" or "STEP" or "NORM"]) => old,
        ("SOUR:FUNC:ARB:SRAT", [var rate]) => old with { SampleRate = Frequency(rate) },
        _ => throw new FormatException(),
    };

    private static ChannelSettings Siglent(ChannelSettings old, string header, string argument) => (header, argument) switch
    {
        ("C:OUTP", "ON" or "OFF") => old with { On = argument == "ON" },
        ("C:OUTP", "LOAD,HZ" or "LOAD,50") => old with { HighImpedance = argument == "LOAD,HZ" },
        ("C:BSWV", _) => argument.Split(',').Chunk(2).Aggregate(old, SiglentPair),
        ("C:ARWV", _) when old.Table.Count > 0 => old with { Shape = "ARB" },
        ("C:WVDT", _) when argument.Split("WAVEDATA,", 2) is [_, { Length: >= 2 * FewestPoints and <= 2 * 16384 } data] && data.Length % 2 == 0 =>
            old with { Table = [.. data.Chunk(2).Select(pair => (short)(pair[0] | (pair[1] << 8)) / (double)short.MaxValue)] },
        _ => throw new FormatException(),
    };

    private static ChannelSettings SiglentPair(ChannelSettings old, string[] pair) => pair switch
    {
        ["WVTP", "SINE" or "SQUARE"] => old with { Shape = pair[1][..3] },
        ["WVTP", "ARB" or "DC"] => old with { Shape = pair[1] },
        ["FRQ", var hertz] => old with { Hertz = Math.Round(Frequency(hertz), 6) },
        ["AMP", var span] => old with { Span = Span(span) },
        ["OFST", var offset] => old with { Offset = Offset(offset) },
        ["PHSE", var degrees] => old with { Degrees = Number(degrees, 0, 360) },
        _ => throw new FormatException(),
    };

    private static double Frequency(string text) => Number(text, 1e-6, 20e6);

    private static double Span(string text) => Number(text, 0.002, 20);

    private static double Offset(string text) => Number(text, -10, 10);

    private static double Number(string text, double least, double most) =>
        double.Parse(text, CultureInfo.InvariantCulture) is var value && value >= least && value <= most ? value : throw new FormatException();
}
