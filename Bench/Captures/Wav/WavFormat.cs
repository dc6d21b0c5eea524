using System.Buffers.Binary;
using NAudio.Wave;
using Wayside.Bench.Files;

namespace Wayside.Bench.Captures.Wav;

/// <summary>How a WAV file codes its samples.</summary>
internal sealed record WavFormat(int Channels, uint SampleHertz, int SampleBytes, bool IsFloat)
{
    public const int LongestChunkBytes = 40;

    private const int ShortestChunkBytes = 16;
    private const int SubFormatOffset = 24;

    public int FrameBytes => Channels * SampleBytes;

    public static WavFormat Parse(byte[] chunk, SourceLine source)
    {
        if (chunk.Length < ShortestChunkBytes)
        {
            throw new InputException(source, "the WAV header is cut short; copy or export the recording again.");
        }

        // The fields are in words of two bytes, so an odd byte at the end belongs to none.
        using BinaryReader reader = new(new MemoryStream(chunk));
        WaveFormat header = WaveFormat.FromFormatChunk(reader, chunk.Length - (chunk.Length % 2));
        WaveFormatEncoding tag = header.Encoding == WaveFormatEncoding.Extensible && chunk.Length == LongestChunkBytes
            ? (WaveFormatEncoding)BinaryPrimitives.ReadUInt16LittleEndian(chunk.AsSpan(SubFormatOffset))
            : header.Encoding;
        int channels = (ushort)header.Channels;
        uint sampleHertz = (uint)header.SampleRate;
        int frameBytes = (ushort)header.BlockAlign;
        int bits = (ushort)header.BitsPerSample;
        int sampleBytes = (bits + 7) / 8;
        if ((tag, sampleBytes) is not ((WaveFormatEncoding.Pcm, >= 1 and <= 4) or (WaveFormatEncoding.IeeeFloat, 4 or 8)))
        {
            throw new InputException(source, $"this WAV coding (format {(int)tag}, {bits} bits) is not read; export the recording as PCM of 8 to 32 bits, or as float.");
        }

        if (channels == 0 || sampleHertz == 0 || frameBytes != channels * sampleBytes)
        {
            throw new InputException(
                source, $"the WAV header makes no sense ({channels} channels of {bits} bits in {frameBytes} bytes, at {sampleHertz} Hz); export the recording again.");
        }

        CaptureLimits.CheckSignals(channels, source);
        return new WavFormat(channels, sampleHertz, sampleBytes, tag == WaveFormatEncoding.IeeeFloat);
    }

    /// <summary>The sample at the start of <paramref name="bytes"/>, as a fraction of full scale.</summary>
    /// <remarks>NAudio's converters give single precision, which would round samples of 32 and 64 bits.</remarks>
    public double Decode(ReadOnlySpan<byte> bytes) => SampleBytes switch
    {
        1 => (bytes[0] - 128) / 128.0,
        2 => BinaryPrimitives.ReadInt16LittleEndian(bytes) / 32768.0,
        3 => (((sbyte)bytes[2] << 16) | (bytes[1] << 8) | bytes[0]) / 8388608.0,
        4 when IsFloat => BinaryPrimitives.ReadSingleLittleEndian(bytes),
        4 => BinaryPrimitives.ReadInt32LittleEndian(bytes) / 2147483648.0,
        _ => BinaryPrimitives.ReadDoubleLittleEndian(bytes),
    };
}
