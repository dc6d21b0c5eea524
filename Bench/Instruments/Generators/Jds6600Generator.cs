using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Generators;

/// <summary>A JDS6600, under any of its brand names. No plan's table fits it, so its stored waveforms are left alone.</summary>
public sealed class Jds6600Generator(IByteLine line, TimeSpan timeout) : SerialGenerator(line, "JDS6600", timeout)
{
    private const int TablePoints = 2048;

    // The amplitude selects an attenuator, which divides the offset too. Plans need the middle range.
    private const double HighestOffsetVolts = 2.5;
    private const double LowRangeSpanVolts = 0.4;
    private const double LowRangeOffsetVolts = 0.25;
    private const double SteadySpanVolts = 0.5;
    private const int ZeroOffset = 1000;

    // Channel 2's register follows each of channel 1's.
    private enum Register
    {
        Model = 0,
        Outputs = 20,
        Shape = 21,
        Frequency = 23,
        Amplitude = 25,
        Offset = 27,
        Duty = 29,
        Phase = 31,
        Action = 32,
        Mode = 33,
        Tracking = 54,
    }

    /// <summary>Why it cannot play these, or null.</summary>
    internal static string? WhyNot(IReadOnlyList<Waveform> channels) => channels.Select(WhyNot).FirstOrDefault(reason => reason is not null);

    private protected override string? Misfit(IReadOnlyList<Waveform> channels) => WhyNot(channels);

    private protected override string Identify(CancellationToken cancellation) => $"JDS6600, {Read(Register.Model, cancellation)} MHz";

    // These three read back in other forms or at other addresses. Tracking that stayed on shows when the channels are read back.
    private protected override void Initialise(CancellationToken cancellation)
    {
        Write(Register.Action, "0,0,0,0", cancellation);
        Write(Register.Mode, "0", cancellation);
        Write(Register.Tracking, "0,0,0,0,0", cancellation);
    }

    private protected override void SetOutputs(bool on, CancellationToken cancellation) =>
        Set([(Register.Outputs, on ? "1,1" : "0,0")], cancellation);

    private protected override void SetOffset(int channel, double volts, CancellationToken cancellation) =>
        Set([(Register.Offset + (channel - 1), Offset(volts))], cancellation);

    private protected override void Program(IReadOnlyList<Waveform> channels, CancellationToken cancellation)
    {
        double lead = ((channels[1] as Sine)?.LeadDegrees ?? 0) - ((channels[0] as Sine)?.LeadDegrees ?? 0);
        Set([.. channels.SelectMany(Settings), (Register.Phase, $"{Math.Round((lead + 360) * 10) % 3600}")], cancellation);
    }

    private static string? WhyNot(Waveform wave) => wave switch
    {
        Arbitrary table => $"it needs a table of {table.Points.Count} points, and a JDS6600 holds {TablePoints}. Use --generator sound-card.",
        { Middle: > HighestOffsetVolts } =>
            $"it needs an offset of {wave.Middle:0.###} V, and a JDS6600 gives at most {HighestOffsetVolts} V. Lower it, or use another generator.",
        Periodic { Middle: > LowRangeOffsetVolts } when Math.Round(wave.Span, 3) <= LowRangeSpanVolts =>
            $"it needs {wave.Span:0.###} Vpp on {wave.Middle:0.###} V, and a JDS6600 cannot offset so small a wave. Use over {LowRangeSpanVolts} Vpp.",
        _ => null,
    };

    private static string Offset(double volts) => $"{ZeroOffset + Math.Round(volts * 100)}";

    private static IEnumerable<(Register, string)> Settings(Waveform wave, int index)
    {
        yield return (Register.Shape + index, wave switch { Sine => "0", Square => "1", _ => "6" });
        if (wave is Periodic periodic)
        {
            yield return (Register.Frequency + index, $"{Math.Round(periodic.Hertz * 100)},0");
            yield return (Register.Duty + index, "500");
        }

        yield return (Register.Amplitude + index, $"{Math.Round((wave is Steady ? SteadySpanVolts : wave.Span) * 1000)}");
        yield return (Register.Offset + index, Offset(wave.Middle));
    }

    private static string WriteRequest(Register register, string value) => $":w{(int)register:00}={value}.";

    // All are written before any is read, because a write to one channel can change the other.
    private void Set((Register Register, string Value)[] settings, CancellationToken cancellation)
    {
        Array.ForEach(settings, setting => Write(setting.Register, setting.Value, cancellation));
        foreach ((Register register, string value) in settings)
        {
            string actual = Read(register, cancellation);
            if (actual != value)
            {
                throw NotTaken(WriteRequest(register, value), actual);
            }
        }
    }

    private void Write(Register register, string value, CancellationToken cancellation)
    {
        string reply = Link.Ask(WriteRequest(register, value) + "\r\n", cancellation);
        if (reply.TrimEnd('.') != ":ok")
        {
            throw NotTaken(WriteRequest(register, value), reply);
        }
    }

    private string Read(Register register, CancellationToken cancellation)
    {
        string head = $":r{(int)register:00}=";
        string reply = Link.Ask($"{head}0.\r\n", cancellation);
        return reply.StartsWith(head, StringComparison.Ordinal)
            ? reply[head.Length..].TrimEnd('.')
            : throw Link.Failure($"answered \"{Words.Printable(reply)}\" to \"{head}0.\". Check --generator and --generator-port.");
    }
}
