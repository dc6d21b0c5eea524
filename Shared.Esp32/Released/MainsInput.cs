using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Links;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.Pins
{
    // Members that earlier programs may call. The input watches the mains by itself, so they only move the clock on.
    public sealed partial class MainsInput
    {
        private long _settledAt;

        public MainsInput(Chip chip, int gpio, ReportQueue reports, Costs costs)
            : this(chip, gpio, reports, costs, new LoopTimes())
        {
        }

        public long AbsentAt;
        public long AttendFrom;

        /// <summary>Does the input's work, for a program that has a loop of its own. Returns whether there was any.</summary>
        public bool Attend(long now) => now >= Due && Attend(now, long.MaxValue);

        public void NoteProbe() => Settle();

        public void TakeProbe(bool probed, long crossing) => Settle();

        public void TakeAnyEdge(bool probed, long crossing) => Settle();

        public void HoldEdge(bool probed, long crossing) => Settle();

        /// <summary>Returns the next crossing.</summary>
        public long Settle()
        {
            // The interpreter keeps a cast value unsigned until it has been stored.
            _settledAt = (long)HighResTimer.GetCurrent();
            return Clock.Tracking ? Clock.CoastTo(_settledAt + MainsClock.GateMicroseconds) : Clock.NextCrossing;
        }
    }
}
