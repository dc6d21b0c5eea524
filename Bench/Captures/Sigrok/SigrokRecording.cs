using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Sigrok;

/// <summary>A sigrok or PulseView .sr file: logic channels as the bits of one stream, then analogue channels as a stream of floats each.</summary>
internal sealed class SigrokRecording : IRecording
{
    private const int MostLogicBytes = CaptureLimits.MostSignals / 8;

    private SigrokRecording(SigrokArchive archive, SigrokMetadata metadata)
    {
        Path = archive.Path;
        SampleHertz = SampleRate.FromRate(metadata.Text("samplerate") ?? "")
            ?? throw metadata.Error("samplerate", "is missing or is not a rate; set the sample rate and save the recording again");
        (int Number, string Name)[] logic = metadata.Channels("probe");
        (int Number, string Name)[] analogue = metadata.Channels("analog");
        Bits = [.. logic.Select(channel => channel.Number - 1)];
        Labels = [.. logic.Concat(analogue).Select((channel, index) => new ColumnLabel(channel.Name, channel.Name, IsAnalogue: index >= logic.Length))];
        CaptureLimits.CheckSignals(Labels.Count, new SourceLine(Path));
        Streams = [.. analogue.Select(channel => ($"analog-1-{channel.Number}", sizeof(float)))];
        if (logic.Length > 0)
        {
            int bytes = metadata.Count("unitsize");
            Streams = bytes <= MostLogicBytes && Bits[^1] < 8 * bytes
                ? [(metadata.Text("capturefile") ?? "logic-1", bytes), .. Streams]
                : throw metadata.Error("unitsize", "does not fit the logic channels; save the recording again");
        }

        Rows = Streams.Select(stream => CountSamples(archive, stream.Name, stream.SampleBytes)).Distinct().ToArray() switch
        {
            [long rows] => rows,
            [] => throw new InputException(new SourceLine(Path), "the metadata names no channels; enable one and save the recording again."),
            _ => throw new InputException(new SourceLine(Path), "the channels have different numbers of samples, so their timing is unknown; save logic and analogue channels apart."),
        };
        CaptureLimits.CheckRows(Rows, new SourceLine(Path));
    }

    public string Format => "sigrok";

    public CaptureOrigin Origin => new("sigrok", "the sample rate in the file's metadata", "volts for analogue channels, and 0 or 1 for logic", []);

    public bool HasVoltScale => Labels.Count > Bits.Length;

    public Interpolation Interpolation => Interpolation.Straight;

    public IReadOnlyList<ColumnLabel> Labels { get; }

    public string Path { get; }

    public double SampleHertz { get; }

    public long Rows { get; }

    /// <summary>Where each logic channel is in a sample of the first stream.</summary>
    public int[] Bits { get; }

    public (string Name, int SampleBytes)[] Streams { get; }

    public static IRecording? Recognise(string path, byte[] start)
    {
        if (start is not [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return null;
        }

        using SigrokArchive archive = new(path);
        return archive.Metadata is null ? null : new SigrokRecording(archive, new SigrokMetadata(archive, archive.Metadata));
    }

    public IRowReader OpenRows() => new SigrokRowReader(this);

    private static long CountSamples(SigrokArchive archive, string stream, int sampleBytes)
    {
        // The sizes are the archive's own claims, which may add up to more than a long holds.
        double bytes = archive.Parts(stream).Sum(part => (double)(ulong)part.Length);
        return bytes % sampleBytes == 0 ? (long)(bytes / sampleBytes) : throw archive.Damaged($"'{Words.Printable(stream)}' ends inside a sample");
    }
}
