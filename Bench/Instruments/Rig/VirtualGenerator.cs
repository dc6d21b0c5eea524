using System.Text.RegularExpressions;
using Wayside.Bench.Instruments.Generators;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>A two-channel generator that takes one family's SCPI.</summary>
public sealed partial class VirtualGenerator(Maker maker)
{
    private const string NoError = "+0,\"No error\"";

    private string _error = NoError;

    public event Action? Changed;

    public IReadOnlyList<VirtualChannel> Channels { get; } = [new(), new()];

    /// <summary>Carries out a command, and returns its answer if it has one.</summary>
    internal string? Execute(long now, string line)
    {
        try
        {
            return ChannelCommand().Match(line) is { Success: true } match ? OnChannel(now, match) : OnBoth(now, line.TrimStart(':'));
        }
        catch (FormatException)
        {
            Refuse();
            return null;
        }
    }

    internal void Refuse() => _error = "-100,\"Command error\"";

    [GeneratedRegex(@"^:?(?<root>C|SOUR|OUTP)(?<channel>[12])(?<rest>[A-Z0-9:?]*)(?<!SYNC)(?: (?<argument>.*))?$", RegexOptions.Singleline)]
    private static partial Regex ChannelCommand();

    private string? OnChannel(long now, Match match)
    {
        int number = match.Groups["channel"].Value[0] - '0';
        VirtualChannel channel = Channels[number - 1];
        string header = match.Groups["root"].Value + match.Groups["rest"].Value;
        if (header.EndsWith('?'))
        {
            return VirtualCommands.Answer(maker, number, channel.Settings, header);
        }

        channel.Change(now, VirtualCommands.Apply(maker, channel.Settings, header, match.Groups["argument"].Value));
        Changed?.Invoke();
        return null;
    }

    private string? OnBoth(long now, string command) => (maker, command) switch
    {
        (Maker.Rigol, "*IDN?") => "Wayside virtual,DG1032Z,0,1",
        (Maker.Siglent, "*IDN?") => "Wayside virtual,SDG1032X,0,1",
        (Maker.Keysight, "*IDN?") => "Wayside virtual,33522B,0,1",
        (_, "*OPC?") => "1",
        (_, "*RST") => Restart(now, _ => new ChannelSettings()),
        (not Maker.Siglent, "SYST:ERR?") => TakeError(),
        (not Maker.Siglent, "*CLS") => ClearError(),
        (Maker.Siglent, "EQPHASE") or (not Maker.Siglent, "SOUR1:PHAS:SYNC") or (Maker.Keysight, "SOUR1:FUNC:ARB:SYNC") => Restart(now, settings => settings),
        _ => throw new FormatException(),
    };

    private string TakeError() => Interlocked.Exchange(ref _error, NoError);

    private string? ClearError()
    {
        _error = NoError;
        return null;
    }

    private string? Restart(long now, Func<ChannelSettings, ChannelSettings> change)
    {
        foreach (VirtualChannel channel in Channels)
        {
            channel.Change(now, change(channel.Settings));
        }

        Changed?.Invoke();
        return null;
    }
}
