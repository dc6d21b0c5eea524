using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Counting
{
    /// <summary>
    /// Check-in and check-out at the two ends, compared with a detector in each section. This class adds the timing to
    /// the <see cref="TrainTracker"/>: detectors release slowly, and a loop that goes quiet guards its neighbours.
    /// </summary>
    public sealed class CountedScheme : BlockScheme
    {
        // Long enough for a run of drop-outs to show as one occupation of the section ahead.
        private const int GuardMicroseconds = 2_000_000;

        // When a leaving train goes from both at once, its section must release before the check point.
        private const int CheckPointExtraMicroseconds = 50_000;

        private readonly int[] _cellsOfCheckPoints;
        private readonly bool _loops;
        private readonly TrainTracker _tracker;
        private readonly SlowRelease _cells;
        private readonly SlowRelease _guard;
        private int _present;
        private int _lit;
        private int _suspect;

        public CountedScheme(BlockSettings settings)
        {
            int sections = settings.Sections;
            _cellsOfCheckPoints = settings.CellsOfCheckPoints();
            _loops = settings.SectionLoops;
            _tracker = new TrainTracker(sections, settings.KeyedCheckPoints, this);
            _cells = new SlowRelease(sections + 2, settings.ReleaseMicroseconds);
            _cells.Lengthen(0, CheckPointExtraMicroseconds);
            _cells.Lengthen(sections + 1, CheckPointExtraMicroseconds);
            _guard = new SlowRelease(sections + 2, GuardMicroseconds);
        }

        public override bool SeesTrain => _lit != 0;

        public override void Update(long now, BlockDetectors detectors)
        {
            int present = (detectors.Sections << 1) | _cellsOfCheckPoints[detectors.Heads];
            int lit = _cells.Update(now, present);
            int tails = detectors.TailsPassed;
            if ((present != _present || lit != _lit || tails != 0) && Disturbance == Disturbance.None)
            {
                _tracker.Observe(present, lit, _cellsOfCheckPoints[tails]);

                // Dirty wheels make current detectors drop out all the time, so only loops are trusted this far.
                _suspect = _loops ? _tracker.Suspect : 0;
            }

            _present = present;
            _lit = lit;
            int guarded = (_suspect | _guard.Held) == 0 ? 0 : _guard.Update(now, _suspect);
            Occupied = (_tracker.Held | guarded) >> 1;
        }

        public override void Clear()
        {
            base.Clear();
            _tracker.Clear();
            _suspect = 0;
        }
    }
}
