using Wayside.Esp32;
using Wayside.Esp32.CabSignal;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;

namespace Wayside.Bench.Tests.Released;

/// <summary>A program's own decoding errand, which uses only what the last release had.</summary>
internal sealed class ReleasedReceiver : Errand
{
    private readonly Board _board;
    private readonly ChipReceiver _sampler;

    public ReleasedReceiver(Board board, bool paired)
    {
        int gpio = board.Settings.CabReceiver.PickUpPin;
        _board = board;
        _sampler = paired ? new PairedChipSampler(board, gpio, this) : new ChipSampler(board, gpio, this, null);
        board.Pace(_sampler, 1);
    }

    public override void Run(long now)
    {
        CabDecoder decoder = _sampler.Decoder;
        if (decoder.Payload != CabDecoder.None)
        {
            Report(decoder.Payload);
            if (decoder.AtEndOfFrame)
            {
                _sampler.RestUntilNextFrame();
            }

            decoder.Release(true);
        }
        else if (decoder.Backlog >= 0 && _sampler.LeavesDecoding)
        {
            decoder.Work();
        }
        else
        {
            Due = long.MaxValue;
        }
    }

    private void Report(int payload) => _board.Reports.Post(
        "telegram",
        4,
        payload >> CabFormat.CircuitShift,
        (payload >> CabFormat.SpeedShift) & CabFormat.FieldMask,
        (payload >> CabFormat.ClearShift) & CabFormat.FieldMask,
        payload & CabFormat.FieldMask);
}
