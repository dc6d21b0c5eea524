namespace Wayside.Signalling.Counting.Following
{
    /// <summary>
    /// Blind: while a proved detector does not answer its test signal, every section is held and no rule is applied.
    /// The transformers' test signal comes from the track, so a booster that is off silences them all.
    /// </summary>
    internal sealed class BlindRule
    {
        // Time for the detectors to settle, and longer than the pulses with which a booster tries a short circuit.
        private const int RecoveryMicroseconds = 300_000;

        private readonly int _lastSection;

        // Masks of inputs.
        private readonly int _sections;
        private readonly int _firstCheckPoint;
        private readonly int _secondCheckPoint;
        private readonly int _supplyWitnesses;
        private int _silent;
        private long _seesAt;

        public BlindRule(BlockSettings settings)
        {
            _lastSection = settings.Sections - 1;
            _sections = (1 << settings.Sections) - 1;
            _firstCheckPoint = settings.HasFirstCheckPoint ? 1 << settings.Sections : 0;
            _secondCheckPoint = settings.HasLastCheckPoint ? 1 << (settings.Sections + settings.CheckPoints - 1) : 0;

            // It takes two silent detectors to put the blame on the supply.
            _supplyWitnesses = _firstCheckPoint | _secondCheckPoint | (settings.CheckPoints == 2 ? 0 : _sections);
        }

        /// <summary>Returns whether the block is blind.</summary>
        public bool Update(long now, int silent)
        {
            _silent = silent == DetectorProving.Untested ? 0 : silent;
            if (silent != 0)
            {
                _seesAt = now + RecoveryMicroseconds;
            }

            return now < _seesAt;
        }

        /// <summary>An end section speaks for its check point too.</summary>
        public HoldReason ReasonFor(int section)
        {
            if (AllSilent(_supplyWitnesses) || (_lastSection > 0 && AllSilent(_sections)))
            {
                return HoldReason.NoSupply;
            }

            int inputs = (1 << section) | (section == 0 ? _firstCheckPoint : 0) | (section == _lastSection ? _secondCheckPoint : 0);
            return (_silent & inputs) != 0 ? HoldReason.DetectorDead : HoldReason.None;
        }

        private bool AllSilent(int inputs) => (_silent & inputs) == inputs;
    }
}
