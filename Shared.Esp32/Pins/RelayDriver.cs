using System.Device.Gpio;
using nanoFramework.Hardware.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Links;
using Wayside.Signalling.Supervision;

namespace Wayside.Esp32.Pins
{
    /// <summary>
    /// The last stage of a cycle: toggles the charge pump of each relay that is to stay up. A pump passes edges, not
    /// levels, so whatever stops the loop drops every relay.
    /// </summary>
    public sealed class RelayDriver : Job
    {
        // A pump holds for 30 ms. Half of that is left for an errand and the next appointment, or more if a step takes longer.
        private const int LatestRepeatMicroseconds = 15_000;
        private const int SoonestRepeatMicroseconds = 5_000;
        private const int RepeatAndStepMicroseconds = 22_000;

        // By then a pump has run down, and one more edge does not hold its relay up.
        private const int RunDownMicroseconds = 40_000;

        private readonly GpioPin[] _pumps;
        private readonly int _pumped;
        private readonly BoardSupervisor _supervisor;
        private readonly ReportQueue _reports;

        // In the order of BoardFault.
        private readonly string[] _faultTexts =
        {
            "fault starting", "fault overrun", "fault multiplexer", "fault relay-not-dropped", "fault relay-not-picked-up",
            "fault too-slow", "fault none",
        };

        private BoardFault _reportedFault;
        private int _high;
        private int _idleHigh;
        private long _runDownAt;
        private long _refilledAt;
        private int _repeatAfterMicroseconds = LatestRepeatMicroseconds;

        public RelayDriver(Chip chip, BoardSettings settings, BoardSupervisor supervisor, ReportQueue reports)
        {
            _pumps = chip.OpenRawOutputs(settings.RelayPins);
            _pumped = (1 << _pumps.Length) - 1;
            _supervisor = supervisor;
            _reports = reports;
        }

        /// <summary>The relays that this cycle's verdict holds up, one bit each. It is used once and then forgotten.</summary>
        public int Wanted;

        /// <summary>The relays that the last cycle held up.</summary>
        public int Driven;

        /// <summary>The relays that get no edge whatever the verdict says, because a pacer has since learnt better.</summary>
        internal int Vetoed;

        /// <summary>From this time on, the scheduler is to <see cref="Repeat"/> the last verdict.</summary>
        internal long RepeatAt = long.MaxValue;

        public override bool Run(long now)
        {
            // The jobs before this one may have taken a while.
            now = (long)HighResTimer.GetCurrent();
            Driven = _supervisor.Permit(now, Wanted);
            Wanted = 0;
            Pump(now, Driven);
            if (((_high & ~Driven) | _idleHigh) != 0)
            {
                LowerIdlePins(now);
            }

            if (_supervisor.Fault != _reportedFault)
            {
                _reportedFault = _supervisor.Fault;
                PostFault(_reports);
            }

            return true;
        }

        /// <summary>Fills the pumps of the last cycle again, if the supervisor still stands by it.</summary>
        internal void Repeat(long now) => Pump(now, _supervisor.StandsBy(now) ? Driven : 0);

        /// <summary>The same, for a job that has taken a while and has no fresh reading of the clock.</summary>
        internal void Refill()
        {
            _refilledAt = (long)HighResTimer.GetCurrent();
            Repeat(_refilledAt);
        }

        internal void AllowForSteps(int worstMicroseconds)
        {
            int after = RepeatAndStepMicroseconds - worstMicroseconds;
            after = after < LatestRepeatMicroseconds ? after : LatestRepeatMicroseconds;
            _repeatAfterMicroseconds = after > SoonestRepeatMicroseconds ? after : SoonestRepeatMicroseconds;
        }

        internal void PostFault(ReportQueue lines) =>
            lines.Post(_faultTexts[(int)_supervisor.Fault], _supervisor.Fault == BoardFault.None ? 0 : 1, _supervisor.Detail, 0, 0, 0);

        // A pin left high would pass a neighbour's edges to its pump through a short. One that is low holds both down.
        private void LowerIdlePins(long now)
        {
            int idleHigh = _high & ~Driven;
            if (idleHigh != _idleHigh)
            {
                _idleHigh = idleHigh;
                _runDownAt = now + RunDownMicroseconds;
            }
            else if (now >= _runDownAt)
            {
                for (int relay = 0; idleHigh != 0; relay++, idleHigh >>= 1)
                {
                    if ((idleHigh & 1) != 0)
                    {
                        _pumps[relay].Toggle();
                    }
                }

                _high &= Driven;
                _idleHigh = 0;
            }
        }

        private void Pump(long now, int relays)
        {
            RepeatAt = relays == 0 ? long.MaxValue : now + _repeatAfterMicroseconds;
            GpioPin[] pumps = _pumps;
            relays &= _pumped & ~Vetoed;
            _high ^= relays;
            for (int relay = 0; relays != 0; relay++, relays >>= 1)
            {
                if ((relays & 1) != 0)
                {
                    pumps[relay].Toggle();
                }
            }
        }
    }
}
