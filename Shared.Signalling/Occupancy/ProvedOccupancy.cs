using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;

namespace Wayside.Signalling.Occupancy
{
    /// <summary>A section is clear once its detector has followed the test signal, and nothing else, for the release delay.</summary>
    public sealed class ProvedOccupancy
    {
        private readonly DetectorProving _proving;
        private readonly SlowRelease _release;
        private readonly int _firstInput;
        private readonly int _sections;

        public ProvedOccupancy(OccupancySettings settings)
        {
            _firstInput = settings.FirstInput;
            _sections = (1 << settings.Sections) - 1;
            _proving = new DetectorProving(_sections << _firstInput);
            _release = new SlowRelease(settings.Sections, settings.ReleaseMicroseconds);
        }

        /// <summary>Whether the test signal is to be on for the next update.</summary>
        public bool KeyOn;

        /// <summary>Takes one cycle's levels, and returns the sections that are clear, one bit each.</summary>
        public int Update(long now, InputLevels levels)
        {
            DetectorProving proving = _proving;
            proving.Update(levels);
            KeyOn = proving.KeyOn;
            int notEmpty = (~proving.Levels.Low >> _firstInput) & _sections;
            return _sections & ~_release.Update(now, notEmpty);
        }
    }
}
