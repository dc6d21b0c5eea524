using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Esp32.Pins;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Occupancy;

namespace Wayside.Firmware
{
    /// <summary>Connects the sections with proved detectors to their pins, and hands them to the job that gives the verdict.</summary>
    internal sealed class OccupancyJob : Job
    {
        private readonly ProvedOccupancy _occupancy;
        private readonly DetectionJob _detection;
        private readonly InputLevels _levels;
        private readonly OutputPin _key;
        private readonly int _firstSection;

        public OccupancyJob(Board board, DetectionJob detection)
        {
            _occupancy = new ProvedOccupancy(board.Settings.Occupancy);
            _detection = detection;
            _levels = board.Levels;
            _key = board.Chip.OpenOutput(board.Settings.Occupancy.KeyPin);
            _firstSection = board.Settings.SystemSections;
        }

        public override bool Run(long now)
        {
            _detection.ProvedClear = _occupancy.Update(now, _levels) << _firstSection;
            _key.Set(_occupancy.KeyOn);
            return true;
        }
    }
}
