using Wayside.Esp32;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>Gives the verdict on a board with no system that counts or calibrates. It has nothing to wait for or to reset.</summary>
    internal sealed class PlainDetectionJob : DetectionJob
    {
        public PlainDetectionJob(Board board)
            : base(board) => Brief = true;

        public override Restriction Restriction => Restriction.None;

        public override bool Run(long now)
        {
            Show(true, 0);
            return true;
        }

        public override ResetOutcome Reset() => ResetOutcome.Accepted;
    }
}
