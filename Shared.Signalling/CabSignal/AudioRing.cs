using System;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>
    /// The last 64 ms of an audio converter's frames: the pick-up and then the mains, 16 bits each, low byte first. A frame's
    /// number is its time, so nothing that reads them depends on when the program runs.
    /// </summary>
    public sealed class AudioRing
    {
        public const int Hertz = 16_000;
        public const int FrameBytes = 4;
        public const int Capacity = 1_024;

        /// <summary>A frame's length in 1/256 of a microsecond.</summary>
        public const int FrameFine = 256_000_000 / Hertz;

        /// <summary>The first frame is repeated after the last, so that any two neighbours can be fetched together.</summary>
        public readonly byte[] Bytes = new byte[(Capacity + 1) * FrameBytes];

        /// <summary>How many there have been.</summary>
        public long Frames;

        /// <summary>Where the next frames are to be put.</summary>
        public int Offset => (int)(Frames & (Capacity - 1)) * FrameBytes;

        /// <summary>Call it when frames have been put at <see cref="Offset"/>. They must not reach past the capacity.</summary>
        public void Add(int frames)
        {
            Array.Copy(Bytes, 0, Bytes, Capacity * FrameBytes, FrameBytes);
            Frames += frames;
        }

        public int MainsAt(long frame) => BitConverter.ToInt16(Bytes, ((int)(frame & (Capacity - 1)) * FrameBytes) + 2);
    }
}
