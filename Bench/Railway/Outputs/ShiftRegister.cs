namespace Wayside.Bench.Railway.Outputs;

/// <summary>A chain of 74HC595s with a transistor on each output. Both clocks act on their rising edge.</summary>
/// <param name="powerUpBits">What it holds until it is first written, which the data sheet leaves undefined.</param>
public sealed class ShiftRegister(int chips, int powerUpBits)
{
    private const int StagesPerChip = 8;

    private int _shifted = powerUpBits;
    private int _before = powerUpBits;
    private int _latched = powerUpBits;
    private long _latchedAt;

    /// <summary>The level at the last chip's serial output.</summary>
    public bool FarEnd => ((_shifted >> ((chips * StagesPerChip) - 1)) & 1) != 0;

    public void Clock(bool data) => _shifted = (_shifted << 1) | (data ? 1 : 0);

    public void Latch(long at)
    {
        _before = _latched;
        _latched = _shifted;
        _latchedAt = at;
    }

    /// <summary>The transistor on one output, counted from the first chip's first. Ask once and keep it.</summary>
    public ISwitch Output(int stage) => new Transistor(this, stage);

    // A board runs a little ahead of the railway, which must not see a change before its time.
    private bool IsHigh(int stage, long at) => (((at < _latchedAt ? _before : _latched) >> stage) & 1) != 0;

    private sealed class Transistor(ShiftRegister register, int stage) : ISwitch
    {
        private bool _weldPending;
        private bool _welded;

        public bool Dead { get; set; }

        public void Weld(bool welded)
        {
            _weldPending = welded;
            _welded &= welded;
        }

        public bool IsUp(long at)
        {
            bool on = !Dead && register.IsHigh(stage, at);
            _welded |= on && _weldPending;
            return on || _welded;
        }
    }
}
