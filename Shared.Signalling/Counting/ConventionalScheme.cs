using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Counting
{
    /// <summary>
    /// Check-in and check-out at every boundary. A head at a boundary counts a train into the section beyond it, and
    /// the tail that follows counts it out of the section behind. Traffic runs from the first section to the last.
    /// </summary>
    public sealed class ConventionalScheme : BlockScheme
    {
        private readonly int _sections;
        private readonly SlowRelease _heads;

        // For each section, the trains whose head is in it.
        private readonly int[] _headCounts;

        // The boundaries that a train is lying across.
        private int _straddled;

        public ConventionalScheme(BlockSettings settings)
        {
            _sections = settings.Sections;
            _heads = new SlowRelease(settings.CheckPoints, settings.ReleaseMicroseconds);
            _headCounts = new int[_sections];
        }

        public override bool SeesTrain => _heads.Held != 0;

        public override void Update(long now, BlockDetectors detectors)
        {
            int before = _heads.Held;
            int arrived = _heads.Update(now, detectors.Heads) & ~before;
            int tails = detectors.TailsPassed;
            if ((arrived | tails) == 0 || Disturbance != Disturbance.None)
            {
                return;
            }

            for (int boundary = 0; boundary <= _sections; boundary++)
            {
                if ((tails & (1 << boundary)) != 0)
                {
                    CheckOut(boundary);
                }

                if ((arrived & (1 << boundary)) != 0)
                {
                    CheckIn(boundary);
                }
            }

            Recount();
        }

        public override void Clear()
        {
            base.Clear();
            _straddled = 0;
            for (int section = 0; section < _sections; section++)
            {
                _headCounts[section] = 0;
            }
        }

        // The count itself says that a train is in the section.
        internal override HoldReason ReasonFor(int section, BlockDetectors detectors) => HoldReason.None;

        private void CheckIn(int boundary)
        {
            if ((_straddled & (1 << boundary)) != 0)
            {
                Disturb(Disturbance.MissingTail);
            }

            _straddled |= 1 << boundary;
            if (boundary == 0)
            {
                TrainsInBlock++;
            }
            else if (_headCounts[boundary - 1]-- == 0)
            {
                Disturb(Disturbance.TrainAppeared);
            }

            if (boundary < _sections)
            {
                _headCounts[boundary]++;
            }
        }

        private void CheckOut(int boundary)
        {
            if ((_straddled & (1 << boundary)) == 0)
            {
                Disturb(Disturbance.UnexpectedTail);
                return;
            }

            _straddled &= ~(1 << boundary);
            if (boundary == _sections)
            {
                TrainsInBlock--;
                Swept = true;
            }
        }

        private void Recount()
        {
            Occupied = _straddled >> 1;
            TrainsInSections = _straddled >> _sections;
            for (int section = 0; section < _sections; section++)
            {
                if (_headCounts[section] > 0)
                {
                    Occupied |= 1 << section;
                    TrainsInSections += _headCounts[section];
                }
            }
        }
    }
}
