using Wayside.Signalling.Supervision;

namespace Wayside.Esp32.Cycle
{
    /// <summary>The cycle: its jobs in order, once in each period.</summary>
    internal class CycleErrand : Errand
    {
        private readonly Job[] _jobs;
        private readonly int _usualMicroseconds;
        private int _periodMicroseconds;
        private int _next;
        private long _soonest;

        public CycleErrand(Job[] jobs, int periodMicroseconds)
        {
            _jobs = jobs;
            _usualMicroseconds = periodMicroseconds;
            _periodMicroseconds = periodMicroseconds;
            Due = 0;
        }

        /// <summary>A board with nothing to do on time runs the whole cycle in one step, which is quicker.</summary>
        public bool InOneRun;

        /// <summary>Zero, or the period that it may slow down to.</summary>
        public int LongestPeriodMicroseconds;

        /// <summary>How far a cycle may be hurried, in eighths of the period.</summary>
        public int ShortestEighths = 6;

        public bool JustEnded;

        public override void Run(long now)
        {
            // A late cycle hurries the next one only a little, because keyed inputs need their time to follow.
            if (_soonest == 0)
            {
                _soonest = now + (_periodMicroseconds * ShortestEighths / 8);
            }

            Job[] jobs = _jobs;
            for (int next = _next; next < jobs.Length;)
            {
                Job job = jobs[next];
                bool done = job.Run(now);
                next += done ? 1 : 0;
                if (!InOneRun && !(done && job.Brief) && next < jobs.Length)
                {
                    _next = next;
                    return;
                }
            }

            long due = Due + _periodMicroseconds;
            Due = due > _soonest ? due : _soonest;
            _soonest = 0;
            _next = 0;
            JustEnded = true;
        }

        /// <summary>Slows down by an eighth on a board that is short of time, and speeds up again on one that has plenty.</summary>
        public void Adapt(int idlePercent)
        {
            int period = _periodMicroseconds - (SpareTime.Trend(idlePercent) * _usualMicroseconds / 8);
            period = period < LongestPeriodMicroseconds ? period : LongestPeriodMicroseconds;
            _periodMicroseconds = period > _usualMicroseconds ? period : _usualMicroseconds;
        }
    }
}
