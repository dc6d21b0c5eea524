using Wayside.Esp32;
using Wayside.Esp32.Cycle;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.TapPosition;

namespace Wayside.Firmware
{
    public static class Program
    {
        public static void Main() => Board.RunForever(SetUp());

        public static Scheduler SetUp() => Board.Start(false, Equip);

        public static void Equip(Board board)
        {
            BoardSettings settings = board.Settings;
            DetectionJob detection = settings.Block != null ? new BlockJob(board)
                : settings.TrackCircuits != null ? TrackCircuitJob.Create(board)
                : settings.Taps != null ? new TapJob(board, new TapCalibration(settings.Taps.Zones, board.Adc))
                : settings.DelayLine != null ? new LineJob(board)
                : null;
            if (detection != null)
            {
                board.Add(detection);
            }

            FrameErrand cab = settings.CabTransmitter == null ? null : new FrameErrand(board, detection);
            if (cab != null)
            {
                board.Add(cab);
            }

            OperatorJob operatorJob = new(board, detection);
            if (settings.ResetInput != BoardSettings.NoInput || settings.CommandPins.Length != 0)
            {
                board.Add(operatorJob);
            }

            BoardView view = new(board, detection, cab);
            board.Add(view);
            if (settings.Host != null)
            {
                HostPort.Equip(board, view, operatorJob);
            }
        }
    }
}
