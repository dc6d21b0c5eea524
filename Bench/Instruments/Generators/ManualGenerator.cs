using Wayside.Bench.Instruments.Export;
using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Generators;

/// <summary>Any generator, with the user at its front panel. Tables are written to a folder, for the user to load.</summary>
public sealed class ManualGenerator(TextReader keyboard, Action<string> say, string folder) : IGenerator
{
    private IReadOnlyList<Waveform> _playing = [];
    private int _tables;

    public string Prepare(CancellationToken cancellation)
    {
        say("Switch both outputs off, and set both for a high-impedance load. A 50 ohm setting doubles every level, which can harm a pin.");
        AwaitEnter(cancellation);
        return "set by hand";
    }

    public void Play(IReadOnlyList<Waveform> channels, CancellationToken cancellation)
    {
        if (channels.SequenceEqual(_playing))
        {
            return;
        }

        foreach ((int index, Waveform wave) in channels.Index().Where(channel => channel.Item != _playing.ElementAtOrDefault(channel.Index)))
        {
            PinLimits.Require($"channel {index + 1}", wave.Lowest, wave.Highest);
            say(wave is Steady && _playing.ElementAtOrDefault(index) is Steady
                ? $"Leave channel {index + 1} on, and key in: {wave.Description}."
                : $"With channel {index + 1} off, set it to: {wave.Description}. Then switch it on.");
            if (wave is Arbitrary table)
            {
                say($"Its table is in {string.Join(", ", Save(table))} (Rigol, Siglent, Keysight).");
            }
        }

        if (channels.All(wave => wave is Periodic))
        {
            say("Align the two channels' phases.");
        }

        _playing = channels;
        AwaitEnter(cancellation);
    }

    public void SwitchOff() => say("Switch both outputs off now.");

    private string[] Save(Arbitrary table)
    {
        Stimulus stimulus = new([new Signal($"{++_tables}", table.VoltsAt)], 1 / table.Hertz, 1 / table.Hertz, table.Points.Count);
        return [.. Enum.GetValues<Maker>().Select(maker => GeneratorFiles.Write(stimulus, maker, Path.Combine(folder, "table"), [])[0].Path)];
    }

    private void AwaitEnter(CancellationToken cancellation) => Keyboard.AwaitEnter(keyboard, say, cancellation);
}
