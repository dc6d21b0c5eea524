using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>The highest step that the published rules let a vehicle take from the telegrams that it has accepted.</summary>
internal sealed class HeardAspect
{
    public const long TimeOut = 1_500 * Time.Millisecond;

    private const int Sequences = 16;

    private Telegram? _last;
    private long _freshAt;
    private int _step;

    public int StepAt(long now) => now - _freshAt > TimeOut ? 0 : _step;

    public void Take(long at, Telegram telegram)
    {
        bool agrees = _last is not null && telegram == _last with { Sequence = (_last.Sequence + 1) % Sequences };
        bool repeated = _last is not null && telegram.Circuit == _last.Circuit && telegram.Sequence == _last.Sequence;
        _step = agrees ? telegram.Speed : Math.Min(_step, telegram.Speed);
        _freshAt = repeated ? _freshAt : at;
        _last = telegram;
    }
}
