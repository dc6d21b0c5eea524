using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.Hosts;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;
using Wayside.Signalling.Links;

namespace Wayside.Firmware
{
    /// <summary>
    /// Follows the signals, points and directions for the host and the console. Each is printed in words when it changes and now
    /// and then. All are printed as numbers that check themselves, after a change and as often as the heartbeat.
    /// </summary>
    internal sealed class LinesideErrand : Errand
    {
        private const int LookMicroseconds = 20_000;
        private const int SummaryMicroseconds = 400_000;
        private const int RepeatMicroseconds = 3_000_000;

        private readonly RelayDriver _relays;
        private readonly InputLevels _levels;
        private readonly ReportQueue _reports;
        private readonly LinesideTexts _texts;
        private readonly Indication[] _indications;
        private readonly int _firstReadBack;
        private readonly int _signalBits;
        private readonly string _summaryText = "lineside";
        private int _next;
        private int _repeated;
        private long _summaryAt;
        private long _repeatAt;

        public LinesideErrand(Board board, Interlocking interlocking)
        {
            InterlockingSettings settings = board.Settings.Interlocking;
            Inputs = new LinesideInputs(settings, interlocking.Points);
            _relays = board.Relays;
            _levels = board.Levels;
            _reports = board.Reports;
            _texts = new LinesideTexts(settings);
            _indications = Inputs.Indications;
            _firstReadBack = board.Settings.FirstReadBackInput;
            _signalBits = settings.Signals.Length * LinesideInputs.BitsPerSignal;
            _next = _indications.Length;
            Due = 0;
        }

        public readonly LinesideInputs Inputs;

        // After a change it stays due, and takes one indication a run.
        public override void Run(long now)
        {
            if (_next < _indications.Length)
            {
                Update(_next++);
            }
            else if (Inputs.Take(_relays.Driven, _levels.Low >> _firstReadBack))
            {
                _next = 0;
            }
            else
            {
                Due = now + LookMicroseconds;

                // Behind other lines these could be stale when they were printed.
                if (_reports.Count == 0 && now >= _summaryAt)
                {
                    Summarise(now);
                }
                else if (_reports.Count == 0 && now >= _repeatAt)
                {
                    Repeat(now);
                }
            }
        }

        private void Update(int index)
        {
            Indication indication = _indications[index];
            int changed = Inputs.Update(indication);
            if (changed != 0)
            {
                _reports.Post(_texts.Of(index, indication.State));
                _reports.Urgent |= (changed & indication.State) != 0;
                _summaryAt = 0;
            }
        }

        // The bits that are clear are given as well as those that are set, so that a damaged digit shows.
        private void Summarise(long now)
        {
            _summaryAt = now + SummaryMicroseconds;
            long set = Inputs.Bits;
            long clear = Inputs.All ^ set;
            long signals = (1L << _signalBits) - 1;
            _reports.Post(_summaryText, 4, (int)(clear & signals), (int)(set & signals), (int)(clear >> _signalBits), (int)(set >> _signalBits));
        }

        private void Repeat(long now)
        {
            _repeatAt = now + (RepeatMicroseconds / _indications.Length);
            _reports.Post(_texts.Of(_repeated, _indications[_repeated].State));
            _repeated = (_repeated + 1) % _indications.Length;
        }
    }
}
