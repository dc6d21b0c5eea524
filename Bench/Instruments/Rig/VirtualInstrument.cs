namespace Wayside.Bench.Instruments.Rig;

/// <summary>Something with two outputs that a virtual rig can wire to its board, in place of a generator on the network.</summary>
public abstract class VirtualInstrument
{
    public event Action? Changed;

    public IReadOnlyList<VirtualChannel> Channels { get; } = [new(), new()];

    /// <summary>Carries out what has arrived, at this time by the board's clock.</summary>
    public abstract void Serve(long now);

    private protected void Announce() => Changed?.Invoke();

    /// <summary>
    /// Sets both channels of a generator that has no command to align them. Its phase setting is taken to hold
    /// while their frequencies are equal, and otherwise each runs from its own last change.
    /// </summary>
    private protected void Show(long now, ChannelSettings first, ChannelSettings second)
    {
        foreach ((VirtualChannel channel, ChannelSettings settings) in Channels.Zip([first, second]))
        {
            if (first.Hertz == second.Hertz || settings != channel.Settings)
            {
                channel.Change(now, settings);
            }
        }

        Announce();
    }
}
