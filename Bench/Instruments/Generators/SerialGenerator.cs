using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Generators;

/// <summary>
/// A hobby generator on USB serial. These acknowledge whatever they are sent, so every setting is read back before an output goes on.
/// They have no setting for the load: their volts are those into an open circuit.
/// </summary>
public abstract class SerialGenerator : IGenerator
{
    private static readonly int[] Channels = [1, 2];

    private IReadOnlyList<Waveform> _playing = [];
    private bool _inUse;

    private protected SerialGenerator(IByteLine line, string family, TimeSpan timeout) => Link = new SerialLink(line, family, timeout);

    private protected SerialLink Link { get; }

    public string Prepare(CancellationToken cancellation)
    {
        string identity = Identify(cancellation);
        _inUse = true;
        SetOutputs(false, cancellation);
        Initialise(cancellation);
        return Words.Printable(identity);
    }

    public void Play(IReadOnlyList<Waveform> channels, CancellationToken cancellation)
    {
        Array.ForEach(Channels, channel => PinLimits.Require($"channel {channel}", channels[channel - 1].Lowest, channels[channel - 1].Highest));
        if (Misfit(channels) is { } misfit)
        {
            throw new InputException(misfit);
        }

        if (channels.SequenceEqual(_playing))
        {
            return;
        }

        // Half-changed settings could pair one wave's amplitude with another's offset. Only a step of DC is safe with the output on.
        if (_playing.Count > 0 && _playing.Concat(channels).All(wave => wave is Steady))
        {
            foreach (int channel in Channels.Where(channel => channels[channel - 1] != _playing[channel - 1]))
            {
                SetOffset(channel, channels[channel - 1].Middle, cancellation);
            }
        }
        else
        {
            SetOutputs(false, cancellation);
            Program(channels, cancellation);
            SetOutputs(true, cancellation);
        }

        _playing = channels;
    }

    public void SwitchOff()
    {
        bool wasInUse = _inUse;
        _inUse = false;
        _playing = [];

        // After an interruption, the first try may meet the late answer to another request.
        if (wasInUse && !TrySwitchOff() && !TrySwitchOff())
        {
            throw Link.Failure("has not confirmed that its outputs are off. Switch them off at its front panel.");
        }
    }

    private protected abstract string? Misfit(IReadOnlyList<Waveform> channels);

    /// <summary>Changes nothing, because the port may be another device's.</summary>
    private protected abstract string Identify(CancellationToken cancellation);

    private protected abstract void Initialise(CancellationToken cancellation);

    private protected abstract void SetOutputs(bool on, CancellationToken cancellation);

    private protected abstract void SetOffset(int channel, double volts, CancellationToken cancellation);

    private protected abstract void Program(IReadOnlyList<Waveform> channels, CancellationToken cancellation);

    private protected EquipmentException NotTaken(string command, string reply) =>
        Link.Failure($"reports \"{Words.Printable(reply)}\" after \"{command}\". Use --manual if it cannot take this.");

    private bool TrySwitchOff()
    {
        try
        {
            SetOutputs(false, CancellationToken.None);
            return true;
        }
        catch (EquipmentException)
        {
            return false;
        }
    }
}
