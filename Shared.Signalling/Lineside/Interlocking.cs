using Wayside.Signalling.Configuration;

namespace Wayside.Signalling.Lineside
{
    /// <summary>A board's signals, points and two-way stretches. It goes through them, one a step, whenever anything has changed.</summary>
    public sealed class Interlocking
    {
        public const int AllHeld = (1 << InterlockingSettings.MostSignals) - 1;

        private const long SeenFacts = (1L << (Facts.FirstClear + BoardSettings.MostSections)) - 1;

        private readonly Appliance[] _appliances;
        private readonly Orders _orders = new();
        private readonly int _pairedInputs;
        private readonly StuckContacts _stuck;
        private long _facts;
        private long _due;
        private int _next;
        private bool _resetWanted;

        public Interlocking(InterlockingSettings settings)
        {
            _pairedInputs = settings.PairedInputs;
            TwoWays = new TwoWayStretch[settings.TwoWays.Length];
            Signals = new LinesideSignal[settings.Signals.Length];
            Points = new PointsLock[settings.Points.Length];

            // Points come last, so that they are locked in the same pass in which a signal takes its route.
            _appliances = new Appliance[TwoWays.Length + Signals.Length + Points.Length];
            int switches = 0;
            for (int index = 0; index < TwoWays.Length; index++)
            {
                TwoWays[index] = new TwoWayStretch(settings.TwoWays[index], index);
                _appliances[_next++] = TwoWays[index];
                switches |= 1 << settings.TwoWays[index].UpInput;
            }

            for (int index = 0; index < Signals.Length; index++)
            {
                Signals[index] = new LinesideSignal(settings.Signals[index], index);
                _appliances[_next++] = Signals[index];
            }

            for (int index = 0; index < Points.Length; index++)
            {
                Points[index] = new PointsLock(settings.Points[index]);
                _appliances[_next++] = Points[index];
            }

            _stuck = new StuckContacts(_pairedInputs & ~switches);
        }

        public readonly LinesideSignal[] Signals;
        public readonly PointsLock[] Points;
        public readonly TwoWayStretch[] TwoWays;

        /// <summary>The relays to hold up. It is complete once <see cref="Step"/> has returned false.</summary>
        public int Outputs;

        /// <summary>Takes what the board has seen in this cycle. Returns whether there is work for <see cref="Step"/>.</summary>
        /// <param name="closedContacts">One bit for each of the board's inputs.</param>
        /// <param name="clearSections">One bit for each of the board's own sections.</param>
        /// <param name="holds">The signals to keep at stop, one bit each.</param>
        /// <param name="ways">The host's wish for each two-way stretch: a <see cref="Way"/> in two bits.</param>
        public bool Take(long now, int closedContacts, int clearSections, int holds, int ways)
        {
            // Two opposite contacts that are both closed say nothing.
            int contradicted = closedContacts & (closedContacts >> 1) & _pairedInputs;
            if (contradicted != 0 || _stuck.Watching)
            {
                contradicted |= _stuck.Update(now, closedContacts);
            }

            long contacts = closedContacts & ~(contradicted | (contradicted << 1));
            long facts = (_facts & ~SeenFacts) | contacts | ((long)clearSections << Facts.FirstClear);
            Orders orders = _orders;
            if (facts == _facts && now < _due && holds == orders.Holds && ways == orders.Ways)
            {
                return false;
            }

            _facts = facts;
            orders.Holds = holds;
            orders.Ways = ways;
            orders.Reset = _resetWanted;
            _resetWanted = false;
            _due = long.MaxValue;
            _next = 0;
            Outputs = 0;
            return _appliances.Length != 0;
        }

        /// <summary>Updates one appliance. Returns whether there are more.</summary>
        public bool Step(long now)
        {
            Appliance appliance = _appliances[_next++];
            long gave = appliance.Gives;
            appliance.Update(now, _facts, _orders);
            Outputs |= appliance.Outputs;
            if (appliance.Gives != gave)
            {
                // Those that came before it in this pass have not seen the change.
                _facts = (_facts & ~gave) | appliance.Gives;
                _due = now;
            }
            else if (appliance.Due < _due)
            {
                _due = appliance.Due;
            }

            return _next < _appliances.Length;
        }

        /// <summary>Lets a stretch that has had no direction since the start take one, although a train is in it, and trusts all points again.</summary>
        public void Reset()
        {
            _resetWanted = true;
            _stuck.Forget();
            _due = 0;
        }
    }
}
