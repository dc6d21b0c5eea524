using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Export;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Stimuli;
using Wayside.Bench.Simulation.Replay;

namespace Wayside.Bench.Instruments.Sound;

/// <summary>Plays the cab signal as sound: the mains on the left, and the pick-up on the right. One clock keeps them together.</summary>
public sealed class SoundCardGenerator(TestPlan plan, IPlayer player) : IGenerator
{
    private const double Bias = ReplaySession.BiasVolts;
    private const double FullScaleVolts = 1;

    // Even from a card of 2 V RMS, this keeps the comparator's input above ground.
    private const double MainsShare = 0.4;

    // Time for a player to start, or for the user to get from it to the Enter key.
    private const double SpareSeconds = 15;
    private const double LongestSeconds = 600;

    private IReadOnlyList<Waveform> _playing = [];

    public string Prepare(CancellationToken cancellation) => $"a sound card, played by {player.Name}";

    public void Play(IReadOnlyList<Waveform> channels, CancellationToken cancellation)
    {
        if (WhyNot(plan, channels) is { } reason)
        {
            throw new InputException(reason);
        }

        if (channels.SequenceEqual(_playing))
        {
            return;
        }

        Waveform mains = channels[0];
        Signal left = new("channel 1", at => Bias + (mains.VoltsAt(at) > mains.Middle ? MainsShare : -MainsShare));
        double seconds = Seconds(plan, channels);
        using MemoryStream wav = new();
        RecordingFiles.WriteWav(new Stimulus([left, new("channel 2", channels[1].VoltsAt)], seconds, seconds, 0), RecordingFiles.WavRate, wav);
        player.Silence();
        player.Start(wav.ToArray(), cancellation);
        _playing = channels;
    }

    public void SwitchOff() => player.Silence();

    /// <summary>Why it cannot play these, or null.</summary>
    internal static string? WhyNot(TestPlan plan, IReadOnlyList<Waveform> channels) => channels switch
    {
        not [Square, Arbitrary] => "a sound card serves only for the cab signal: it passes no steady level. Use another generator.",
        [_, var pickUp] when Math.Max(pickUp.Highest - Bias, Bias - pickUp.Lowest) > FullScaleVolts =>
            $"its pick-up goes beyond a sound card's {FullScaleVolts} V either side of {Bias} V. Lower the signal or the interference.",
        _ when Seconds(plan, channels) > LongestSeconds => $"its sound would last over {LongestSeconds} s. Shorten within and watch.",
        _ => null,
    };

    // A player leaves a gap when it repeats, so one file lasts for all the steps that share it.
    private static double Seconds(TestPlan plan, IReadOnlyList<Waveform> channels) =>
        SpareSeconds + plan.Steps.Where(step => step.Channels.SequenceEqual(channels)).Sum(step => step.WithinSeconds + step.WatchSeconds);
}
