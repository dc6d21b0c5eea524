using System.Buffers.Binary;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Wav;

/// <summary>Finds the samples in a WAV file.</summary>
/// <remarks>
/// NAudio's WaveFileReader cannot do this. It refuses a file whose recorder never filled in the lengths, and reads one that was cut short
/// without a word.
/// </remarks>
internal sealed record WavRecording(string Path, WavFormat Coding, long DataOffset, long Frames) : IRecording
{
    private const int FileHeaderBytes = 12;
    private const int ChunkHeaderBytes = 8;
    private const int MostChunks = 1000;
    private const long SmallestPlaceholder = 0x7FFF0000;

    // From this rate up, straight lines place the crossings of the mains to well under a microsecond.
    private const int StraightFromHertz = 2000;

    public string Format => "WAV";

    public CaptureOrigin Origin => new(null, $"the rate in the WAV header, {Coding.SampleHertz} Hz", "shares of full scale, since sound has no volts", []);

    public bool HasVoltScale => false;

    public Interpolation Interpolation => Coding.SampleHertz < StraightFromHertz ? Interpolation.Curved : Interpolation.Straight;

    public IReadOnlyList<ColumnLabel> Labels { get; } =
        [.. Enumerable.Range(1, Coding.Channels).Select(number => new ColumnLabel($"channel {number}", $"ch{number}", IsAnalogue: true))];

    public static IRecording? Recognise(string path, byte[] start)
    {
        ReadOnlySpan<byte> header = start;
        bool isWav = header.Length >= FileHeaderBytes && (header.StartsWith("RIFF"u8) || header.StartsWith("RF64"u8)) && header[8..].StartsWith("WAVE"u8);
        return isWav ? FindSamples(path, BinaryPrimitives.ReadUInt32LittleEndian(header[4..])) : null;
    }

    public IRowReader OpenRows() => new WavRowReader(this);

    private static WavRecording FindSamples(string path, long declaredFileBytes)
    {
        using FileStream stream = UserFile.OpenRead(path);
        bool wasFinished = declaredFileBytes + ChunkHeaderBytes == stream.Length;
        Span<byte> header = stackalloc byte[ChunkHeaderBytes];
        WavFormat? coding = null;
        long? longDataBytes = null;
        stream.Position = FileHeaderBytes;
        for (int chunk = 0; chunk < MostChunks && UserFile.Fill(stream, header, path) == header.Length; chunk++)
        {
            long offset = stream.Position;
            long bytes = BinaryPrimitives.ReadUInt32LittleEndian(header[4..]);
            if (header.StartsWith("fmt "u8))
            {
                coding = WavFormat.Parse(ReadStart(stream, Math.Min(bytes, WavFormat.LongestChunkBytes), path), new SourceLine(path));
            }
            else if (header.StartsWith("ds64"u8) && ReadStart(stream, 16, path) is { Length: 16 } lengths)
            {
                longDataBytes = BinaryPrimitives.ReadInt64LittleEndian(lengths.AsSpan(8));
            }
            else if (header.StartsWith("data"u8) && coding is not null)
            {
                long frames = DataBytes(longDataBytes ?? bytes, stream.Length - offset, wasFinished, path) / coding.FrameBytes;
                CaptureLimits.CheckRows(frames, new SourceLine(path));
                return new WavRecording(path, coding, offset, frames);
            }

            stream.Position = offset + bytes + (bytes % 2);
        }

        throw new InputException(new SourceLine(path), "this WAV file is cut short or damaged before its samples; copy or export the recording again.");
    }

    // A recorder that writes to a pipe, or is stopped dead, leaves the length as zero or as about the most that it can be.
    private static long DataBytes(long declared, long present, bool wasFinished, string path) => declared switch
    {
        <= 0 => wasFinished ? 0 : present,
        uint.MaxValue => present,
        _ when declared <= present => declared,
        >= SmallestPlaceholder and <= int.MaxValue + 1L => present,
        _ => throw new InputException(
            new SourceLine(path), $"this WAV file is cut short: it has {present} of its {declared} bytes of samples; copy or export the recording again."),
    };

    private static byte[] ReadStart(Stream stream, long bytes, string path)
    {
        byte[] start = new byte[bytes];
        return start[..UserFile.Fill(stream, start, path)];
    }
}
