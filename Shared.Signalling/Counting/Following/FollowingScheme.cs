using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;

namespace Wayside.Signalling.Counting.Following
{
    /// <summary>
    /// For detectors that hear the whole of a train, or both its ends. It follows each train from cell to cell and needs
    /// no count, so trains may reverse, couple and split. A section that had a train stays held until the train is seen
    /// to leave. The rules are listed, by the same names, in docs/systems/counted-block.md.
    /// </summary>
    internal sealed class FollowingScheme : BlockScheme
    {
        private const int ReviewMicroseconds = 100_000;

        // Neighbours stay held for the rest of a usual drop-out, in case what the quiet cell hears next is a second train.
        private const int NeighbourMicroseconds = 450_000;

        private readonly Cell[] _cells;
        private readonly int _sections;
        private readonly bool _hasUsualWay;
        private readonly Sightings _sightings;
        private readonly ArrivalRules _arrivals;
        private readonly DepartureRules _departures;
        private readonly BlindRule _blind;
        private readonly SlowRelease _heldNeighbours;
        private readonly Census _census = new();

        // Null where the detectors hear the whole of a train.
        private readonly LoopRules _loops;
        private long _reviewAt;

        // Masks of cells.
        private int _besideDoubt;
        private int _unswept;

        public FollowingScheme(BlockSettings settings)
        {
            _cells = Cell.Of(settings);
            _hasUsualWay = settings.UsualWay != Way.Neither;
            _sections = ((1 << settings.Sections) - 1) << 1;
            _sightings = new Sightings(settings);
            _arrivals = new ArrivalRules(settings);
            _departures = new DepartureRules(settings, _sightings);
            _loops = settings.SectionLoops ? new LoopRules(_sightings) : null;
            _blind = new BlindRule(settings);
            _heldNeighbours = new SlowRelease(_cells.Length, NeighbourMicroseconds);
        }

        public override bool SeesTrain => (_sightings.Trains & _sections) != 0;

        public override void Update(long now, BlockDetectors detectors)
        {
            bool changed = _sightings.Update(now, detectors);
            bool wasBlind = Blind;
            Blind = _blind.Update(now, detectors.Silent);
            if (Blind)
            {
                return;
            }

            if (wasBlind)
            {
                RestartDelays(now);
            }

            if (changed || wasBlind || (now >= _reviewAt && _census.Taken != 0))
            {
                Review(now);
            }

            Occupied = ((_census.Taken & _sections) | _heldNeighbours.Update(now, _besideDoubt & _sections)) >> 1;
        }

        /// <summary>Takes the operator's word that no train is anywhere but where one is heard.</summary>
        public override void Clear()
        {
            base.Clear();
            foreach (Cell cell in _cells)
            {
                // Trains that stand in neighbouring cells may be one or two.
                cell.Untie();
                if (_hasUsualWay)
                {
                    // It is a better guide than the order in which the cells first heard those trains.
                    cell.CameFrom = null;
                }

                if (cell.State is not (CellState.Heard or CellState.Quiet))
                {
                    cell.Vacate();
                }
            }

            _unswept = _sections;
            _reviewAt = 0;
        }

        internal override ResetOutcome AnswerReset(BlockDetectors detectors, bool inService)
        {
            // A loop hears only a train's ends, so it cannot say where the rest of one is that it has not followed.
            if (detectors.Failed != 0 || (_loops != null && SeesTrain))
            {
                return ResetOutcome.RefusedTrainDetected;
            }

            return Blind ? ResetOutcome.RefusedBlind : inService && !_census.AnyJoined ? ResetOutcome.NotNeeded : ResetOutcome.Accepted;
        }

        internal override HoldReason ReasonFor(int section, BlockDetectors detectors)
        {
            Cell cell = _cells[section + 1];
            return Blind ? _blind.ReasonFor(section) : cell.State switch
            {
                CellState.Empty => (Occupied & (1 << section)) == 0 ? HoldReason.None : HoldReason.TrainNear,
                CellState.Heard => HoldReason.None,
                CellState.Quiet => cell.SeenToLeave ? HoldReason.JustLeft : HoldReason.TrainUnheard,
                CellState.Joined => HoldReason.TrainsJoined,
                _ => HoldReason.TrainLost,
            };
        }

        private void Review(long now)
        {
            _reviewAt = now + ReviewMicroseconds;
            int trains = _sightings.Trains;

            // Arrivals come first, so that a train is tied to its new cell before it is missed in the old one.
            foreach (Cell cell in _cells)
            {
                if ((trains & cell.Bit) != 0)
                {
                    ReviewHeard(cell, now);
                }
            }

            _census.Start();
            _besideDoubt = 0;
            foreach (Cell cell in _cells)
            {
                if (cell.State != CellState.Empty)
                {
                    ReviewTaken(cell, now);
                }
            }

            Swept = _unswept == 0;
            TrainsInSections = _census.TrainsHeard;
            TrainsInBlock = _census.TrainsHeard + _census.TrainsMissing;
        }

        private void ReviewHeard(Cell cell, long now)
        {
            _arrivals.Apply(cell, now);
            if (_loops == null)
            {
                return;
            }

            _loops.Apply(cell);
            if (_loops.MissedHead(cell))
            {
                Disturb(Disturbance.UnexpectedTail);
            }
        }

        private void ReviewTaken(Cell cell, long now)
        {
            if ((_sightings.Trains & cell.Bit) == 0)
            {
                _departures.Apply(cell, now);
            }

            if (cell.State == CellState.Empty)
            {
                _unswept &= ~cell.Bit;
                return;
            }

            _census.Add(cell);
            if (NeighbourRules.HoldsNeighbours(cell, now) || (_loops != null && _loops.LacksOneEnd(cell)))
            {
                _besideDoubt |= cell.Neighbours;
            }
        }

        // Time in which the detectors were blind says nothing about a train.
        private void RestartDelays(long now)
        {
            foreach (Cell cell in _cells)
            {
                cell.StateSince = now;
            }
        }
    }
}
