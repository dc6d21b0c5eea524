using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;

namespace Wayside.Esp32.TrackCircuits
{
    /// <summary>
    /// The cycle of a board with track circuits and solid-state outputs. A slot that finds a train stops a relay's pump
    /// at once, but a latched output has to be written. That goes ahead of the jobs, which could take two cycles to come to it.
    /// </summary>
    internal sealed class VetoedCycle : CycleErrand
    {
        private readonly RelayDriver _relays;
        private readonly VetoedOutputs _outputs;
        private bool _writing;

        public VetoedCycle(Job[] jobs, int periodMicroseconds, RelayDriver relays, VetoedOutputs outputs)
            : base(jobs, periodMicroseconds)
        {
            _relays = relays;
            _outputs = outputs;
        }

        public override void Run(long now)
        {
            if (_writing || (_relays.Driven & _relays.Vetoed) != 0)
            {
                _writing = !_outputs.Write(now);
            }
            else
            {
                base.Run(now);
            }
        }
    }
}
