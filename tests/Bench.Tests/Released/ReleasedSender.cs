using Wayside.Esp32;
using Wayside.Esp32.CabSignal;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Links;

namespace Wayside.Bench.Tests.Released;

/// <summary>A program's own composing errand, which uses only what the last release had. It takes a run for each circuit.</summary>
internal sealed class ReleasedSender : Errand
{
    public const int Speed = 1;
    public const int Clear = 9;

    private readonly CabTransmitterSettings _settings;
    private readonly ChipSender _sender;
    private readonly Crc16 _crc = new();
    private int _index;
    private int _sequence;

    public ReleasedSender(Board board)
    {
        _settings = board.Settings.CabTransmitter;
        _sender = new ChipSender(board, _settings, this);
        board.Pace(_sender, 1);
    }

    public override void Run(long now)
    {
        int circuit = _settings.FirstCircuit + _index;
        int payload = (circuit << CabFormat.CircuitShift) | (Speed << CabFormat.SpeedShift)
            | (Clear << CabFormat.ClearShift) | _sequence;
        long symbols = CabFormat.Encode(payload, _crc);
        _sender.Next.PutHalf(_index, symbols, false);
        _sender.Next.PutHalf(_index, symbols, true);
        _index = (_index + 1) % _settings.Pins.Length;
        if (_index == 0)
        {
            _sequence = (_sequence + 1) & CabFormat.FieldMask;
            _sender.NextIsReady = true;
            Due = long.MaxValue;
        }
    }
}
