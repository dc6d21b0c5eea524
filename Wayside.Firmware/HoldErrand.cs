using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Links;

namespace Wayside.Firmware
{
    /// <summary>Says why a section of a block is held: when that changes, and again and again for a monitor that has just been plugged in.</summary>
    internal sealed class HoldErrand : Errand
    {
        private const int RoundMicroseconds = 400_000;
        private const int RepeatMicroseconds = 2_000_000;

        private readonly CountedBlock _block;
        private readonly ReportQueue _reports;
        private readonly HeldSection[] _sections;
        private int _next;

        public HoldErrand(Board board, CountedBlock block)
        {
            _block = block;
            _reports = board.Reports;
            _sections = new HeldSection[board.Settings.SystemSections];
            for (int section = 0; section < _sections.Length; section++)
            {
                _sections[section] = new HeldSection(board.Settings.Sections[section]);
            }

            Due = 0;
        }

        // One section a run keeps the step short.
        public override void Run(long now)
        {
            Due = now + (RoundMicroseconds / _sections.Length);
            HeldSection section = _sections[_next];
            HoldReason reason = _block.ReasonFor(_next);
            _next = (_next + 1) % _sections.Length;
            if (reason != section.Reported || (reason != HoldReason.None && now >= section.RepeatAt))
            {
                section.Reported = reason;
                section.RepeatAt = now + RepeatMicroseconds;
                _reports.Post(section.Texts[(int)reason]);
            }
        }

        private sealed class HeldSection
        {
            /// <summary>In the order of <see cref="HoldReason"/>.</summary>
            public readonly string[] Texts =
            {
                "held none", "held just-left", "held train-near", "held train-unheard",
                "held trains-joined", "held train-lost", "held no-supply", "held detector-dead",
            };

            public HoldReason Reported;
            public long RepeatAt;

            public HeldSection(string name)
            {
                for (int reason = 0; reason < Texts.Length; reason++)
                {
                    Texts[reason] += " " + name;
                }
            }
        }
    }
}
