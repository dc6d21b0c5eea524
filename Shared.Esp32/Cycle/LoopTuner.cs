namespace Wayside.Esp32.Cycle
{
    /// <summary>Four times a second, fits the loop to what it has measured of itself.</summary>
    internal sealed class LoopTuner : Errand
    {
        private const int IntervalMicroseconds = 250_000;
        private const int ShortestHalfCycleMicroseconds = 8_000;

        private readonly Board _board;
        private readonly Scheduler _scheduler;
        private readonly CycleErrand _cycle;
        private readonly string _slowMainsText =
            "too-slow mains: a pin event outlasts a half-cycle; use a quicker board, or on a vehicle set front_end = \"i2s\"";
        private long _ranAt;

        public LoopTuner(Board board, Scheduler scheduler, CycleErrand cycle)
        {
            _board = board;
            _scheduler = scheduler;
            _cycle = cycle;
            Due = 0;
        }

        public override void Run(long now)
        {
            Due = now + IntervalMicroseconds;
            LoopTimes times = _board.Times;
            times.LongestErrand = _scheduler.LongestErrandMicroseconds();
            times.IdlePercent = (int)(100L * times.Idle / (now - _ranAt + 1));
            times.Idle = 0;
            _ranAt = now;
            _cycle.Adapt(times.IdlePercent);
            _board.Relays.AllowForSteps(times.WorstStep);
            if (_board.Supervisor.Lagging)
            {
                _board.ReportTooSlow(now, _board.SlowCycleText);
            }
            else if (_board.Mains != null && _board.Mains.Swamped && times.WorstEvent > ShortestHalfCycleMicroseconds)
            {
                _board.ReportTooSlow(now, _slowMainsText);
            }
        }
    }
}
