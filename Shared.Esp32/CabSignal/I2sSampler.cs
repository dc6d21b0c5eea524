using System;
using System.Device.I2s;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Reporting;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>
    /// Reads a PCM1808's frames. A read would hold the whole program up until its blocks are full, and the runtime drops
    /// unread blocks without a word, so this keeps count of them by the clock.
    /// </summary>
    public sealed class I2sSampler : Errand
    {
        private const int BlockFrames = 256;
        private const int BlockMicroseconds = 1_000 * BlockFrames / (AudioRing.Hertz / 1_000);
        private const int BlocksPerRead = 2;

        // The hardware stores 8 bytes a frame, and is always filling one block besides those that wait.
        private const int QueuedBlocks = 11;
        private const int BufferBytes = (QueuedBlocks + 1) * BlockFrames * 8;
        private const int OverrunsBorne = 2;

        private readonly Board _board;
        private readonly Litter _litter;
        private readonly I2sDevice _bus;
        private readonly AudioReceiver _receiver;
        private readonly MainsReporter _reporter;
        private readonly Errand _decoding;
        private readonly string _tooSlowText = "too-slow audio: remove [board.line_position] or command_port, or use a quicker board";
        private int _overruns;
        private long _forgetOverrunsAt;

        /// <param name="board">The board, which must have no mains input.</param>
        /// <param name="pins">The master clock, the bit clock, the word select and the data.</param>
        /// <param name="decoding">Made due when the decoder has work.</param>
        public I2sSampler(Board board, int[] pins, Errand decoding)
        {
            _board = board;
            _decoding = decoding;
            _litter = board.Chip.Litter;
            board.MainsClock = new MainsClock();
            _receiver = new AudioReceiver(board.MainsClock);
            _reporter = new MainsReporter(board.MainsClock, board.Reports);
            board.Add(_reporter);
            Configuration.SetPinFunction(pins[0], DeviceFunction.I2S1_MCK);
            Configuration.SetPinFunction(pins[1], DeviceFunction.I2S1_BCK);
            Configuration.SetPinFunction(pins[2], DeviceFunction.I2S1_WS);
            Configuration.SetPinFunction(pins[3], DeviceFunction.I2S1_MDATA_IN);
            _bus = new I2sDevice(new I2sConnectionSettings(1)
            {
                Mode = I2sMode.Master | I2sMode.Rx,
                BitsPerSample = I2sBitsPerSample.Bit16,
                ChannelFormat = I2sChannelFormat.RightLeft,
                SampleRate = AudioRing.Hertz,
                BufferSize = BufferBytes,
            });

            // The bus has started a moment ago, and shares the clock's crystal, so its blocks are full a little before they are due.
            Due = (long)HighResTimer.GetCurrent() + (BlocksPerRead * BlockMicroseconds);
        }

        public Despreader Despreader => _receiver.Despreader;

        public override void Run(long now)
        {
            AudioReceiver receiver = _receiver;
            if (now - Due > (QueuedBlocks - BlocksPerRead) * BlockMicroseconds)
            {
                Overrun(now);
            }

            AudioRing ring = receiver.Ring;
            _bus.Read(new SpanByte(ring.Bytes, ring.Offset, BlocksPerRead * BlockFrames * AudioRing.FrameBytes));
            ring.Add(BlocksPerRead * BlockFrames);
            Due += BlocksPerRead * BlockMicroseconds;
            _litter.Bytes += Litter.AudioReadBytes;

            receiver.Take(_board.Times.IdlePercent);
            _reporter.Notice();
            if (receiver.Despreader.Decoder.Backlog >= 0)
            {
                _decoding.Due = 0;
            }
        }

        // The frames that follow no longer have the numbers of their times, so the mains will be found afresh if need be.
        private void Overrun(long now)
        {
            long lost = ((now - Due) / BlockMicroseconds) - (QueuedBlocks - BlocksPerRead);
            Due += lost * BlockMicroseconds;
            _receiver.Interrupt();
            _overruns = now < _forgetOverrunsAt ? _overruns + 1 : 1;
            _forgetOverrunsAt = now + AspectRules.TimeoutMicroseconds;
            if (_overruns > OverrunsBorne)
            {
                _board.ReportTooSlow(now, _tooSlowText);
            }
        }
    }
}
