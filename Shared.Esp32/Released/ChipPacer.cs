using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Mains;

namespace Wayside.Esp32.CabSignal
{
    /// <summary>A base for an earlier program's own pacers of chips. The firmware does not use it.</summary>
    public abstract class ChipPacer : Pacer
    {
        /// <summary>The <see cref="Stage"/> after a rest, and while there is no lock.</summary>
        protected const int Waking = -1;

        /// <summary>A chip at 60 Hz.</summary>
        protected const int ShortestChipMicroseconds = 1_190;

        private const int UnlockedMicroseconds = 20_000;
        private const int WakeMicroseconds = 2_000;

        protected ChipPacer(Board board)
        {
            Mains = board.Mains;
            Clock = Mains.Clock;
            ToleranceMicroseconds = board.Costs.Microseconds(0, 20);
            At = 0;
        }

        protected readonly MainsInput Mains;
        protected readonly MainsClock Clock;

        /// <summary>A run that is later than this does not probe the mains.</summary>
        protected readonly int ToleranceMicroseconds;

        /// <summary>The chip that the next run serves.</summary>
        protected int Stage = Waking;

        /// <summary>The crossing that starts the half-cycle of the next run.</summary>
        protected long Crossing;

        /// <summary>A chip's length in 1/256 of a microsecond.</summary>
        protected int ChipFine => Clock.HalfCycleFine / CabFormat.Chips;

        /// <summary>A step that scans one input, which is as long as most jobs. A board is slow if that does not fit between two chips.</summary>
        protected static int ReadingMicroseconds(Costs costs) => costs.Microseconds(3, 200) + ((costs.Adc + costs.Clock) / 1000);

        /// <summary>Takes the next crossing, if there is a lock and time to get ready for it. Otherwise tries again later.</summary>
        protected bool Wake(long now)
        {
            Resting = false;
            Crossing = Mains.Settle();
            if (Clock.Locked && now < Crossing - (WakeMicroseconds >> 2))
            {
                return true;
            }

            At = now + (Clock.Locked ? Clock.HalfCycleFine >> (MainsClock.FineBits + 1) : UnlockedMicroseconds);
            return false;
        }

        /// <summary>Does nothing until shortly before the crossing that is this many half-cycles after <see cref="Crossing"/>.</summary>
        protected void Rest(int halfCycles)
        {
            Stage = Waking;
            At = Crossing + (halfCycles * Clock.HalfCycleFine >> MainsClock.FineBits) - WakeMicroseconds;
            Resting = true;
        }
    }
}
