using Wayside.Esp32.Cycle;

namespace Wayside.Esp32.TrackCircuits
{
    /// <summary>
    /// The cycle of a board with track circuits and solid-state outputs. A slot that finds a train stops a relay's pump
    /// at once, but a latched output has to be written. That goes ahead of the jobs, which could take two cycles to come to it.
    /// </summary>
    internal sealed class VetoedCycle : CycleErrand
    {
        private readonly VetoedOutputs _outputs;

        public VetoedCycle(Job[] jobs, int periodMicroseconds, VetoedOutputs outputs)
            : base(jobs, periodMicroseconds) => _outputs = outputs;

        public override void Run(long now)
        {
            if (_outputs.ShowTooMuch)
            {
                _outputs.Run(now);
            }
            else
            {
                base.Run(now);
            }
        }
    }
}
