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
                : settings.RelayCount != 0 ? new PlainDetectionJob(board)
                : null;
            if (settings.Occupancy != null)
            {
                board.Add(new OccupancyJob(board, detection));
            }

            if (detection != null)
            {
                board.Add(detection);
            }

            SignalJob signals = settings.Interlocking == null ? null : new SignalJob(board, detection);
            LinesideErrand lineside = signals == null ? null : new LinesideErrand(board, signals.Interlocking);
            if (signals != null)
            {
                board.Add(signals);
                board.Add(lineside);
            }

            FrameErrand cab = settings.CabTransmitter == null ? null : new FrameErrand(board, detection);
            if (cab != null)
            {
                board.Add(cab);
            }

            OperatorJob operatorJob = new(board, detection, signals);
            if (settings.ResetInput != BoardSettings.NoInput || settings.CommandPins.Length != 0)
            {
                board.Add(operatorJob);
            }

            BoardView view = new(board, detection, cab, lineside?.Inputs);
            board.Add(view);
            if (settings.Host != null)
            {
                HostPort.Equip(board, view, operatorJob, signals);
            }
        }
    }
}
