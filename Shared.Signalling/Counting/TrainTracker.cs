using Wayside.Signalling.Counting.Tracking;

namespace Wayside.Signalling.Counting
{
    /// <summary>
    /// Follows each train from cell to adjacent cell, by handing each change of the detectors to one of five rules:
    /// <see cref="CheckIn"/>, <see cref="MovingOn"/>, <see cref="GivingUp"/>, <see cref="CheckOut"/> and
    /// <see cref="UnheardTrain"/>. A cell is one bit: the lowest is the first check point, then come the sections, then
    /// the second check point. No train is longer than a section, so its body is within one cell of where it is seen.
    /// Whatever two readings could explain is a disturbance, never a guess that clears something.
    /// </summary>
    public sealed class TrainTracker
    {
        private readonly BlockScheme _block;
        private readonly Readings _readings;
        private readonly TrainList _list;
        private readonly CheckIn _checkIn;
        private readonly MovingOn _movingOn;
        private readonly GivingUp _givingUp;
        private readonly CheckOut _checkOut;
        private readonly UnheardTrain _unheard;

        public TrainTracker(int sections, bool tailsAreSent, BlockScheme block)
        {
            _block = block;
            _readings = new Readings(sections);
            _list = new TrainList(sections + 2, _readings);
            _checkIn = new CheckIn(_list, block);
            _movingOn = new MovingOn(_list, block);
            _givingUp = new GivingUp(_readings, block);
            _checkOut = new CheckOut(_list, _readings, tailsAreSent, block);
            _unheard = new UnheardTrain(block);
        }

        /// <summary>The cells that a train may be in.</summary>
        public int Held;

        /// <summary>The cells around trains that are not being heard right now, and may be running into a dead loop.</summary>
        public int Suspect;

        /// <param name="present">The cells that see a train now.</param>
        /// <param name="lit">The same, with slow release.</param>
        /// <param name="tails">The check points that a tail has just left.</param>
        public void Observe(int present, int lit, int tails)
        {
            int newlyLit = lit & ~_readings.Lit;
            int newlyDark = _readings.Lit & ~lit;
            _readings.Present = present;

            // The order decides between changes in one cycle: a train is at a check point before it is in the block,
            // and gone from the block before it is gone from the check point.
            TailsPassed(tails);
            CheckPointsLit(newlyLit & _readings.CheckPoints);
            SectionsLit(newlyLit & _readings.Sections);
            WentDark(newlyDark & _readings.Sections);
            WentDark(newlyDark & _readings.CheckPoints);
            Summarise();
        }

        public void Clear()
        {
            _readings.Present = 0;
            _readings.Lit = 0;
            _list.Count = 0;
            _checkIn.Clear();
            Held = 0;
            Suspect = 0;
        }

        private void TailsPassed(int checkPoints)
        {
            while (checkPoints != 0)
            {
                int checkPoint = Masks.First(checkPoints);
                checkPoints &= ~checkPoint;
                TrackedTrain leaving = _list.LeavingBy(checkPoint);
                if (leaving == null)
                {
                    _checkIn.TailPassed(checkPoint);
                }
                else
                {
                    _checkOut.TailPassed(leaving);
                }
            }
        }

        private void CheckPointsLit(int checkPoints)
        {
            while (checkPoints != 0)
            {
                int checkPoint = Masks.First(checkPoints);
                checkPoints &= ~checkPoint;
                TrackedTrain train = _list.AtOrBeside(checkPoint);
                if (train == null)
                {
                    _checkIn.HeadArrived(checkPoint);
                }
                else
                {
                    _checkOut.HeadArrived(train, checkPoint);
                }

                _readings.Lit |= checkPoint;
            }
        }

        private void SectionsLit(int sections)
        {
            while (sections != 0)
            {
                int section = Masks.First(sections);
                sections &= ~section;
                _movingOn.SectionLit(section);
                _readings.Lit |= section;
            }
        }

        private void WentDark(int cells)
        {
            while (cells != 0)
            {
                int cell = Masks.First(cells);
                cells &= ~cell;
                _readings.Lit &= ~cell;
                TrackedTrain train = _list.At(cell);
                if (train == null)
                {
                    continue;
                }

                if (!train.IsOnlyAt(cell))
                {
                    _givingUp.WentDark(train, cell);
                }
                else if (_checkOut.HasLeft(train, cell))
                {
                    _checkOut.CountOut(train);
                }
                else
                {
                    _unheard.WentMissing(train);
                }
            }
        }

        private void Summarise()
        {
            Held = 0;
            _unheard.BeginRollCall();
            for (int index = 0; index < _list.Count; index++)
            {
                TrackedTrain train = _list.Trains[index];
                Held |= train.Held;
                if (train.IsLeaving)
                {
                    _checkOut.ListenForReturn(train);
                }
                else
                {
                    _unheard.Call(train);
                }
            }

            Suspect = _unheard.Suspect & _readings.Sections;
            _block.TrainsInBlock = _list.Count;
            _block.TrainsInSections = _list.Count - _unheard.Missing;
        }
    }
}
