using Wayside.Esp32;
using Wayside.Esp32.Pins;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Supervision;

namespace Wayside.Firmware
{
    /// <summary>Connects the counted block to its pins.</summary>
    internal sealed class BlockJob : DetectionJob
    {
        private readonly CountedBlock _block;
        private readonly InputLevels _levels;
        private readonly OutputPin _key;

        // In the order of BlockState and of Disturbance.
        private readonly string[] _stateTexts =
        {
            "block awaiting-reset", "block awaiting-sweep", "block count-mismatch", "block normal", "block blind",
        };

        private readonly string[] _disturbanceTexts =
        {
            "disturbed power-up", "disturbed train-appeared", "disturbed train-split", "disturbed trains-too-close",
            "disturbed unexpected-tail", "disturbed missing-tail", "disturbed input-failed", "disturbed board-fault",
        };

        private int _reported = -1;
        private bool _sampled;

        public BlockJob(Board board)
            : base(board)
        {
            BlockSettings settings = board.Settings.Block;
            _block = new CountedBlock(settings);
            _levels = board.Levels;
            _key = settings.KeyPin < 0 ? null : board.Chip.OpenOutput(settings.KeyPin);
            Carrier = settings.CarrierPin < 0 ? null : board.Chip.OpenCarrier(settings.CarrierPin, BlockSettings.CheckInHertz);
            if (settings.SectionTails.Pins.Length != 0)
            {
                board.Scan(settings.SectionTails, _block.SectionTails);
            }

            board.Add(new HoldErrand(board, _block));
        }

        // Kept because collecting the channel would stop it.
        private Carrier Carrier { get; }

        public override Restriction Restriction => _block.State switch
        {
            BlockState.Normal => Restriction.None,
            BlockState.AwaitingSweep => Restriction.AwaitingSweep,
            BlockState.CountMismatch => Restriction.CountMismatch,
            BlockState.Blind => Restriction.Blind,
            _ => Restriction.AwaitingReset,
        };

        public override bool Run(long now)
        {
            CountedBlock block = _block;
            _sampled = !_sampled;
            if (_sampled)
            {
                block.Sample(now, _levels);
                _key?.Set(block.KeyOn);
                return false;
            }

            // A train may have passed unseen while the board was at fault.
            BlockScheme scheme = block.Scheme;
            if (Supervisor.Fault != BoardFault.None)
            {
                scheme.Disturb(Disturbance.BoardFault);
            }

            block.Decide(now);
            BlockState state = block.State;
            Show(state == BlockState.Normal, block.Clear);
            int status = (int)state | (scheme.TrainsInBlock << 4) | (scheme.TrainsInSections << 12);
            if (status != _reported)
            {
                Report(status);
            }

            return true;
        }

        public override ResetOutcome Reset() => _block.Reset();

        private void Report(int status)
        {
            BlockScheme scheme = _block.Scheme;
            if (_block.State == BlockState.AwaitingReset)
            {
                Reports.Post(_disturbanceTexts[(int)scheme.Disturbance]);
            }

            _reported = status;
            Reports.Post(_stateTexts[(int)_block.State], 3, scheme.TrainsInBlock, scheme.TrainsInSections, _block.Resets, 0);
        }
    }
}
