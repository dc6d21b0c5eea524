using nanoFramework.Hardware.Esp32;

namespace Wayside.Esp32.Cycle
{
    /// <summary>The cycle: its jobs in order, once in each period.</summary>
    internal sealed class CycleErrand : Errand
    {
        private readonly Job[] _jobs;
        private readonly int _periodMicroseconds;
        private int _next;
        private bool _running;
        private long _startedAt;

        public CycleErrand(Job[] jobs, int periodMicroseconds)
        {
            _jobs = jobs;
            _periodMicroseconds = periodMicroseconds;
            Due = 0;
        }

        /// <summary>A board with nothing to do on time runs the whole cycle in one step, which is quicker.</summary>
        public bool InOneRun;

        /// <summary>Zero, or the longest period of a cycle that may slow down to leave errands as much time as it takes itself.</summary>
        public int LongestPeriodMicroseconds;

        public bool JustEnded;

        public override void Run(long now)
        {
            _startedAt = _running ? _startedAt : now;
            _running = true;
            Job[] jobs = _jobs;
            int next = _next;
            bool goesOn = true;
            while (goesOn && next < jobs.Length)
            {
                Job job = jobs[next];
                bool done = job.Run(now);
                next += done ? 1 : 0;
                goesOn = InOneRun || (done && job.Brief);
            }

            _next = next % jobs.Length;
            if (next == jobs.Length)
            {
                End();
            }
        }

        private void End()
        {
            _running = false;
            JustEnded = true;
            long period = _periodMicroseconds;
            if (LongestPeriodMicroseconds != 0)
            {
                long wanted = 2 * ((long)HighResTimer.GetCurrent() - _startedAt);
                period = wanted < period ? period : wanted < LongestPeriodMicroseconds ? wanted : LongestPeriodMicroseconds;
            }

            // A late cycle hurries the next one only a little, because keyed inputs need their time to follow.
            long soonest = _startedAt + period - (period >> 2);
            Due = Due + period > soonest ? Due + period : soonest;
        }
    }
}
