using Wayside.Esp32;
using Wayside.Esp32.Cycle;

namespace Wayside.OnBoard
{
    public static class Program
    {
        public static void Main() => Board.RunForever(SetUp());

        public static Scheduler SetUp() => Board.Start(true, Equip);

        public static void Equip(Board board)
        {
            if (board.Settings.TrainSignals != null)
            {
                board.Add(new TrainSignalJob(board));
            }

            PositionErrand position = board.Settings.DelayLine == null ? null : new PositionErrand(board);
            if (board.Settings.CabReceiver != null)
            {
                TelegramErrand telegrams = new(board);
                SpeedErrand speed = new(board, telegrams);
                board.Add(speed);
                board.Add(telegrams);
                board.Add(new BrakeJob(board, telegrams.Rules, speed));
            }

            if (position != null)
            {
                board.Add(position.Sampler);
                board.Add(position);
                if (board.Settings.DelayLine.Vehicle != 0)
                {
                    board.Add(new ReportErrand(board, position));
                }
            }
        }
    }
}
