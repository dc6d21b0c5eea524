using System.Globalization;
using System.Text;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Generators;

/// <summary>A FeelTech FY6900.</summary>
/// <param name="slot">The stored waveform that channel 1's table overwrites. Channel 2's overwrites the next.</param>
public sealed class Fy6900Generator(IByteLine line, int slot, TimeSpan timeout) : SerialGenerator(line, "FY6900", timeout)
{
    /// <summary>It stores 64 waveforms, and a plan needs two in a row.</summary>
    public const int HighestSlot = 63;

    private const int TablePoints = 8192;
    private const int TopCode = 16383;
    private const int TrackedSettings = 5;
    private const int Tries = 3;
    private const int SettleMilliseconds = 100;
    private const double ProbeHertz = 1234.5;
    private const double ReadBackVolts = 0.006;

    // Channel 1's numbers for its shapes. Channel 2 lacks the adjustable pulse, so from DC on its numbers are one less.
    private const int SineShape = 0;
    private const int SquareShape = 1;
    private const int SteadyShape = 6;
    private const int FirstStoredShape = 36;

    private readonly byte[][] _uploaded = [[], []];
    private bool _takesHertz;

    /// <summary>Why it cannot play these, or null.</summary>
    internal static string? WhyNot(IReadOnlyList<Waveform> channels) =>
        channels.OfType<Arbitrary>().FirstOrDefault(table => table.Points.Count > TablePoints) is { } table
            ? $"it needs a table of {table.Points.Count} points, and an FY6900 holds {TablePoints}. Use another generator."
            : null;

    private protected override string? Misfit(IReadOnlyList<Waveform> channels) => WhyNot(channels);

    private protected override string Identify(CancellationToken cancellation)
    {
        string model = Query("UMO", cancellation);
        return model.StartsWith("FY69", StringComparison.OrdinalIgnoreCase)
            ? model
            : throw Link.Failure($"says that it is \"{Words.Printable(model)}\". Other models number their shapes differently, so use --manual.");
    }

    private protected override void Initialise(CancellationToken cancellation)
    {
        for (int setting = 0; setting < TrackedSettings; setting++)
        {
            Link.Ask($"USD{setting}\n", cancellation);
        }

        // Some firmware takes a frequency in hertz with a point, and some in whole microhertz. Each misreads the other's.
        _takesHertz = true;
        Setting probe = Frequency(1, ProbeHertz);
        Link.Ask(probe.Command + "\n", cancellation);
        _takesHertz = probe.Matches(Query(probe.Query, cancellation));
        Set([Frequency(1, ProbeHertz)], cancellation);
    }

    private protected override void SetOutputs(bool on, CancellationToken cancellation) => Set([Output(1, on), Output(2, on)], cancellation);

    private protected override void SetOffset(int channel, double volts, CancellationToken cancellation) => Set([Offset(channel, volts)], cancellation);

    private protected override void Program(IReadOnlyList<Waveform> channels, CancellationToken cancellation)
    {
        Waveform[] waves = [.. channels];

        // No command starts both channels together, and a phase holds only between equal frequencies. So beside a table, both are tables.
        if (channels.OfType<Arbitrary>().FirstOrDefault() is { } first)
        {
            Arbitrary[] tables = [.. channels.Select(wave => Arbitrary.Of(wave.VoltsAt, 1 / first.Hertz, TablePoints))];

            // A stored waveform cannot be rewritten reliably while a channel has it selected.
            Set([Shape(1, SineShape), Shape(2, SineShape)], cancellation);
            Upload(1, tables[0], cancellation);
            Upload(2, tables[1], cancellation);
            waves = [.. tables];
        }

        Set([.. Settings(1, waves[0]), .. Settings(2, waves[1])], cancellation);
    }

    private static double Number(string text) => double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    private static Func<string, bool> Near(double wanted, double countsPerUnit, double tolerance) =>
        reply => Math.Abs((Number(reply) / countsPerUnit) - wanted) <= tolerance;

    private static Setting Output(int channel, bool on) => new(channel, 'N', on ? "1" : "0", reply => on ? Number(reply) > 0 : Number(reply) == 0);

    private static Setting Offset(int channel, double volts) => new(channel, 'O', $"{volts:0.000}", Near(volts, 1000, ReadBackVolts));

    private static Setting Shape(int channel, int shape)
    {
        int number = channel == 2 && shape >= SteadyShape ? shape - 1 : shape;
        return new Setting(channel, 'W', $"{number:00}", Near(number, 1, 0));
    }

    private Setting Frequency(int channel, double hertz) =>
        new(channel, 'F', _takesHertz ? $"{hertz:00000000.000000}" : $"{hertz * 1e6:00000000000000}", Near(hertz, 1, 2e-6));

    private IEnumerable<Setting> Settings(int channel, Waveform wave)
    {
        yield return Shape(channel, wave switch
        {
            Sine => SineShape,
            Square => SquareShape,
            Arbitrary => FirstStoredShape + (SlotOf(channel) - 1),
            _ => SteadyShape,
        });
        yield return new Setting(channel, 'A', $"{wave.Span:0.000}", Near(wave.Span, 10_000, ReadBackVolts));
        yield return Offset(channel, wave.Middle);
        if (wave is Periodic periodic)
        {
            double degrees = Math.Round((wave as Sine)?.LeadDegrees ?? 0, 3) % 360;
            yield return Frequency(channel, periodic.Hertz);
            yield return new Setting(channel, 'P', $"{degrees:0.000}", Near(degrees, 1000, 0.1));
        }
    }

    private int SlotOf(int channel) => slot + channel - 1;

    private void Upload(int channel, Arbitrary table, CancellationToken cancellation)
    {
        IEnumerable<int> codes = table.Normalised.Select(point => (int)Math.Round((point + 1) / 2 * TopCode));
        byte[] bytes = [.. codes.SelectMany(code => new[] { (byte)code, (byte)(code >> 8) })];

        // The slots are flash memory, which wears.
        if (bytes.SequenceEqual(_uploaded[channel - 1]))
        {
            return;
        }

        string command = $"DDS_WAVE{SlotOf(channel)}";
        Link.Expect(Encoding.ASCII.GetBytes(command + "\n"), $"\"{command}\"", "W", cancellation);

        // Once it expects a table it would take any command for points, even that which switches it off.
        Link.Expect(bytes, "the table", "HN", CancellationToken.None);
        _uploaded[channel - 1] = bytes;
        Thread.Sleep(SettleMilliseconds);
    }

    // All are written before any is read, because a write to one channel can change the other.
    private void Set(Setting[] settings, CancellationToken cancellation)
    {
        Array.ForEach(settings, setting => Link.Ask(setting.Command + "\n", cancellation));
        foreach (Setting setting in settings)
        {
            string reply = Query(setting.Query, cancellation);
            if (!setting.Matches(reply))
            {
                throw NotTaken(setting.Command, reply);
            }
        }
    }

    // It sometimes answers a query with an empty line.
    private string Query(string query, CancellationToken cancellation)
    {
        string reply = Link.Ask(query + "\n", cancellation);
        for (int tries = 1; tries < Tries && reply.Length == 0; tries++)
        {
            Thread.Sleep(SettleMilliseconds);
            reply = Link.Ask(query + "\n", cancellation);
        }

        return reply;
    }

    private sealed record Setting(int Channel, char Letter, string Value, Func<string, bool> Matches)
    {
        public string Command => $"W{ChannelLetter}{Letter}{Value}";

        public string Query => $"R{ChannelLetter}{Letter}";

        private char ChannelLetter => Channel == 1 ? 'M' : 'F';
    }
}
