using Wayside.Signalling.Links;

namespace Wayside.Signalling.CabSignal
{
    /// <summary>
    /// Finds frames among the despread half-cycles. The three codes' correlations lie side by side in one long, so one
    /// addition serves them all. Whatever repeats with the mains adds one level to the even half-cycles and another to the
    /// odd. Each is followed from the symbols already decided, which is less noisy than subtracting a single half-cycle.
    /// </summary>
    public sealed partial class CabDecoder
    {
        /// <summary>What a half-cycle's sum starts from, so that no lane goes negative.</summary>
        public const long EmptySum = EachLane * LaneBias;

        public const int None = -1;

        private const int LaneBits = 21;
        private const int LaneMask = (1 << LaneBits) - 1;
        private const int LaneBias = 1 << 18;
        private const long EachLane = 1 + (1L << LaneBits) + (1L << (2 * LaneBits));

        // With the guard added, a lane keeps this bit only if it has not gone below zero.
        private const int Guard = 1 << 19;

        private const int RingMask = 127;
        private const int LongestBacklog = 60;
        private const int Held = int.MinValue;
        private const int SyncSymbols = 10;
        private const int SymbolsPerRun = 4;

        // The amplitude is followed over about this many symbols.
        private const int AmplitudeSymbols = 12;

        // Each of these changes one bit only, so mending it could pass a telegram that was sent with a wrong CRC.
        private const int LastTwoSymbols = 3;

        // The weights of the search add up to this many symbols.
        private const int SyncWeight = 8;

        private readonly long[] _sums = new long[RingMask + 1];
        private readonly Crc16 _crc = new();
        private int _newest;
        private int _afterGap;
        private int _start = 1;
        private int _position;
        private bool _released;
        private bool _inStep;
        private int _expectedEnd;
        private int _shift;
        private int _amplitude;
        private int _level;
        private int _otherLevel;
        private int _drift;
        private int _otherDrift;
        private long _symbols;
        private long _rivalsWeaker;

        // The symbol that lay nearest to neither value, as a bit of the others, and how near. Most frames have none.
        private long _doubtfulSymbol;
        private int _doubt;

        public CabDecoder()
        {
        }

        /// <summary>A signal whose chips add up to less than this in a half-cycle is ignored.</summary>
        public int WeakestSymbol = 13 * CabFormat.Chips;

        /// <summary>Follows how the two levels change as well. That bears far stronger harmonics, and a little less noise.</summary>
        public bool FollowsDrift;

        /// <summary>At or above zero while <see cref="Work"/> has something to do.</summary>
        public int Backlog = -SyncSymbols;

        /// <summary>A frame that has passed its checks, or <see cref="None"/>. Work stops until it is released.</summary>
        public int Payload = None;

        /// <summary>The frames that have got as far as their CRC.</summary>
        public int Checked;

        /// <summary>Whether the half-cycle now being sampled is the first idle one after the frame just decoded.</summary>
        public bool AtEndOfFrame => _newest - _start == CabFormat.Symbols - 2;

        /// <summary>Whether it is searching for a frame, and not waiting for the one that follows the last.</summary>
        public bool Hunting => _position == 0 && (_start != _afterGap || !_inStep);

        /// <summary>The code of the last frame that it has begun to follow.</summary>
        public int Code;

        /// <summary>What to multiply a chip's sample by.</summary>
        public static long Weight(int chip)
        {
            long weight = 0;
            for (int code = 0; code < CabFormat.Codes; code++)
            {
                weight += (CabFormat.ChipIsMinus(code, chip) ? -1L : 1L) << (code * LaneBits);
            }

            return weight;
        }

        /// <summary>One code's part of a sum of weighted samples.</summary>
        public static int SumOf(long sums, int code) => ((int)((sums + EmptySum) >> (code * LaneBits)) & LaneMask) - LaneBias;

        /// <summary>Divides each code's part of a sum of weighted samples.</summary>
        public static long Divide(long sums, int divisor) => (SumOf(sums, 0) / divisor)
            + ((long)(SumOf(sums, 1) / divisor) << LaneBits)
            + ((long)(SumOf(sums, 2) / divisor) << (2 * LaneBits));

        /// <summary>Takes a half-cycle's sum. Returns true where the frame after the last good one ends, and two idle half-cycles follow.</summary>
        public bool Add(long sum)
        {
            _sums[++_newest & RingMask] = sum;
            Backlog++;
            return _newest == _expectedEnd;
        }

        /// <summary>Starts afresh after a gap, which no frame spans. A frame that was whole before the gap is still finished.</summary>
        /// <param name="afterFrame">Whether the gap was the two idle half-cycles.</param>
        public void Restart(bool afterFrame)
        {
            bool finishing = afterFrame && _position >= SyncSymbols && _newest - _start == CabFormat.Symbols - 1;
            _afterGap = _newest + 1;
            _inStep = afterFrame;
            _expectedEnd = _newest + (finishing || (afterFrame && (_released || Payload != None)) ? CabFormat.Symbols : 0);
            _released = false;
            if (!finishing)
            {
                _start = _afterGap;
                _position = 0;
                Backlog = Payload == None ? -SyncSymbols : Held;
            }
        }

        /// <summary>Does one short piece of work. Returns true when there is a <see cref="Payload"/>.</summary>
        public bool Work()
        {
            int position = _position;
            if (position == 0)
            {
                Search();
            }
            else if (position < CabFormat.Symbols)
            {
                Decide();
            }
            else if (Conclude())
            {
                Backlog = Held;
                return true;
            }

            position = _position;
            Backlog = _newest - _start + 1 - (position < SyncSymbols ? SyncSymbols : position < CabFormat.Symbols ? position + SymbolsPerRun : 0);
            return false;
        }

        /// <summary>Goes on after a <see cref="Payload"/>: past its frame if that was wanted, otherwise with frames that overlap it.</summary>
        public void Release(bool wanted)
        {
            Payload = None;
            if (_start == _afterGap)
            {
                _expectedEnd = wanted ? _expectedEnd : _newest;
            }
            else if (wanted)
            {
                _released = true;
                _start += CabFormat.Symbols - 1;
                _expectedEnd = _start + CabFormat.FrameHalfCycles - 1;
            }

            Backlog = _newest - _start + 1 - SyncSymbols;
        }

        private void Search()
        {
            // The reference and sync symbols are + + - - + - + + + +. These weights cancel both levels and their drift.
            long[] sums = _sums;
            int at = _start++;
            long early = EmptySum + sums[at & RingMask] + sums[(at + 1) & RingMask];
            long late = sums[(at + 4) & RingMask] + sums[(at + 7) & RingMask];
            long sync = early + late - (sums[(at + 2) & RingMask] << 1) - sums[(at + 3) & RingMask] - sums[(at + 5) & RingMask];

            // The strongest of the three codes.
            long first = (sync & LaneMask) - LaneBias;
            long second = ((sync >> LaneBits) & LaneMask) - LaneBias;
            long strongest = (sync >> (2 * LaneBits)) - LaneBias;
            int shift = 2 * LaneBits;
            if (second * second > strongest * strongest)
            {
                strongest = second;
                shift = LaneBits;
            }

            if (first * first > strongest * strongest)
            {
                strongest = first;
                shift = 0;
            }

            // The sum of two of the match's comparisons rules out most places. An old frame must not pass for a fresh one.
            long power = strongest * strongest;
            long change = (((early - late) >> shift) & LaneMask) - LaneBias;
            long weakest = WeakestSymbol * SyncWeight;
            bool expected = _inStep && (at - _afterGap) % CabFormat.FrameHalfCycles == 0;
            if (power > weakest * weakest && (expected || change * change * 7 <= power) && Backlog <= LongestBacklog)
            {
                _start = at;
                _amplitude = Steadied((int)strongest >> 3, expected && shift == _shift);
                _shift = shift;
                MatchSync(expected);
            }
        }

        // A whole frame has told the amplitude better than a sync word can, unless the signal has changed much since.
        private int Steadied(int amplitude, bool followsOn)
        {
            long change = amplitude - _amplitude;
            return followsOn && 4 * change * change < (long)_amplitude * _amplitude ? _amplitude + ((int)change / 4) : amplitude;
        }

        // Symbols that should be alike differ by nothing, and by twice the amplitude if they are not. In a frame
        // that starts in step with the last ones the two reference symbols are not compared, because the rest may have spoilt them.
        private void MatchSync(bool expected)
        {
            long[] sums = _sums;
            int at = _start;
            int shift = _shift;
            int amplitude = _amplitude;
            long room = (long)(Guard + ((amplitude < 0 ? -amplitude : amplitude) * 3 >> 1)) << shift;
            long lane = (long)LaneMask << shift;
            long even = sums[at & RingMask] & lane;
            long odd = sums[(at + 1) & RingMask] & lane;
            long fourth = sums[(at + 4) & RingMask] & lane;
            long sixth = sums[(at + 6) & RingMask] & lane;
            long seventh = sums[(at + 7) & RingMask] & lane;
            long eighth = sums[(at + 8) & RingMask] & lane;
            long ninth = sums[(at + 9) & RingMask] & lane;
            long referencesAlike = expected ? -1 : (room + even - fourth) & (room + fourth - even) & (room + odd - seventh) & (room + seventh - odd);
            long alike = referencesAlike & (room + fourth - sixth) & (room + sixth - fourth) & (room + sixth - eighth) & (room + eighth - sixth)
                & (room + seventh - ninth) & (room + ninth - seventh);
            if (((alike >> shift) & Guard) == 0 || !MinusSymbolsFit())
            {
                _start = at + 1;
                return;
            }

            _drift = FollowsDrift ? (int)((eighth - even) >> shift) / 4 : 0;
            _otherDrift = FollowsDrift ? (int)((ninth - odd) >> shift) / 4 : 0;
            _level = ((int)((fourth + sixth + eighth) >> shift) / 3) + (2 * _drift) - amplitude;
            _otherLevel = (int)((seventh + ninth) >> shift >> 1) + (3 * _otherDrift / 2) - amplitude;
            _position = SyncSymbols;
            Code = shift / LaneBits;
            _symbols = 0;
            _doubt = (amplitude < 0 ? -amplitude : amplitude) * 2 / 3;
            _doubtfulSymbol = 0;
            _rivalsWeaker = -1;
        }

        private void Decide()
        {
            long[] sums = _sums;
            int amplitude = _amplitude;
            long room = EachLane * (Guard + ((amplitude < 0 ? -amplitude : amplitude) * 5 >> 1));
            int at = _start + _position;
            _position += SymbolsPerRun;
            long symbols = _symbols;
            long weaker = _rivalsWeaker;
            int level = _level;
            for (int end = _start + _position; at != end; at++)
            {
                long sum = sums[at & RingMask];
                long change = sum - sums[(at - 2) & RingMask];
                weaker &= (room + change) & (room - change);
                int value = ((int)(sum >> _shift) & LaneMask) - level;
                if (value < _doubt && -value < _doubt)
                {
                    _doubt = value < 0 ? -value : value;
                    _doubtfulSymbol = 1L << (_start + CabFormat.Symbols - 1 - at);
                }

                symbols <<= 1;
                int error;
                if ((value ^ amplitude) < 0)
                {
                    symbols++;
                    error = value + amplitude;
                    amplitude -= error / AmplitudeSymbols;
                }
                else
                {
                    error = value - amplitude;
                    amplitude += error / AmplitudeSymbols;
                }

                int next = level + (FollowsDrift ? FollowDrift(error) : error * 5 >> 4);
                level = _otherLevel;
                _otherLevel = next;
            }

            _amplitude = amplitude;
            _symbols = symbols;
            _rivalsWeaker = weaker;
            _level = level;
        }

        // Returns how far the level moves until its next half-cycle.
        private int FollowDrift(int error)
        {
            int drift = _drift + (error / 3);
            _drift = _otherDrift;
            _otherDrift = drift;
            return drift + (error * 2 / 3);
        }

        // A frame under a stronger signal on another code is a neighbour's, or that signal's own echo.
        private bool Conclude()
        {
            Checked++;
            bool strongest = ((_rivalsWeaker | ((long)Guard << _shift)) & (EachLane * Guard)) == EachLane * Guard;
            int payload = strongest ? PayloadOf(_symbols) : None;
            if (strongest && payload == None && _doubtfulSymbol > LastTwoSymbols)
            {
                payload = PayloadOf(_symbols ^ _doubtfulSymbol);
            }

            Payload = payload;
            _position = 0;

            // A frame that was finished after its gap is followed by what came after that.
            if (_afterGap - _start++ == CabFormat.Symbols)
            {
                _start = _afterGap;
                _expectedEnd = Payload == None ? _newest : _expectedEnd;
            }

            return Payload != None;
        }

        private int PayloadOf(long symbols)
        {
            long bits = symbols ^ (symbols >> 2);
            int payload = (int)(bits >> 16);
            return _crc.Add(Crc16.Start, payload, CabFormat.PayloadBits) == (int)(bits & 0xFFFF) ? payload : None;
        }

        // The rest of the sync word.
        private bool MinusSymbolsFit()
        {
            long[] sums = _sums;
            int at = _start;
            int shift = _shift;
            long amplitude = _amplitude;
            long second = ((sums[at & RingMask] + sums[(at + 4) & RingMask] + EmptySum - (sums[(at + 2) & RingMask] << 1)) >> shift) & LaneMask;
            long plus = sums[(at + 1) & RingMask] + sums[(at + 7) & RingMask] + EmptySum;
            long third = ((plus - (sums[(at + 3) & RingMask] << 1)) >> shift) & LaneMask;
            long fifth = ((plus - (sums[(at + 5) & RingMask] << 1)) >> shift) & LaneMask;
            return (second - LaneBias) / amplitude > 0 && (third - LaneBias) / amplitude > 0 && (fifth - LaneBias) / amplitude > 0;
        }
    }
}
