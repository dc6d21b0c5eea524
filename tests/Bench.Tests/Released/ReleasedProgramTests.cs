extern alias packages;

using packages::nanoFramework.Hardware.Esp32;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Tests.CabSignal;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;
using Wayside.Esp32;
using Wayside.Esp32.Cycle;

namespace Wayside.Bench.Tests.Released;

/// <summary>Programs that were written against the last release, in place of the firmware on the boards of a line.</summary>
[TestClass]
public sealed class ReleasedProgramTests
{
    private const double Seconds = 14;
    private const double SettledSeconds = 5;

    [TestMethod]
    [DataRow(50, 1.0, 1)]
    [DataRow(60, 5.0, 3)]
    public void A_chip_sender_still_sends_each_circuit_its_own_frames(int hertz, double front, int circuit)
    {
        Trial trial = Run("sender", board => board.Add(new ReleasedSender(board)), hertz, front);

        AssertHeard(trial, hertz);
        Assert.AreEqual(
            $"{circuit} {ReleasedSender.Speed} {ReleasedSender.Clear}",
            Settled(trial).Select(telegram => $"{telegram["circuit"]} {telegram["speed"]} {telegram["clear"]}").Distinct().Single());
    }

    [TestMethod]
    [DataRow(50, false)]
    [DataRow(60, false)]
    [DataRow(50, true)]
    [DataRow(60, true)]
    public void Both_samplers_still_receive(int hertz, bool paired) =>
        AssertHeard(Run("cab", board => board.Add(new ReleasedReceiver(board, paired)), hertz), hertz);

    [TestMethod]
    public void An_impatient_errand_runs_beside_the_others()
    {
        Ticker ticker = new() { Due = 0 };
        Trial trial = Run("cab", board =>
        {
            board.Add(new ReleasedReceiver(board, false));
            board.Impatient = ticker;
        });

        AssertHeard(trial, 50);
        Assert.IsGreaterThan(100, ticker.Runs);
    }

    [TestMethod]
    public void A_programs_own_pacer_keeps_its_appointments_and_the_cycle_still_runs()
    {
        Metronome metronome = new();
        Trial trial = Run("block", board =>
        {
            board.Add(new CheckRelayJob(board));
            board.Pace(metronome, 1);
        });

        int[] lateness = [.. metronome.Lateness.Order()];
        Console.WriteLine($"Runs were {lateness[0]} to {lateness[^1]} µs late, and {lateness[lateness.Length / 2]} µs as a rule.");
        Assert.IsGreaterThan((Seconds - 2) * 1e6 / Metronome.PeriodMicroseconds, lateness.Length);
        Assert.IsInRange(-500, 500, lateness[lateness.Length / 2]);
        Assert.IsTrue(trial.Board.OutputClosed(0, trial.World.Now), trial.Log());
        Assert.IsEmpty(trial.Changes("check", restrictive: true), trial.Log());
    }

    private static BenchEvent[] Settled(Trial trial) => [.. trial.Of("telegram").Where(telegram => telegram.Seconds > SettledSeconds)];

    private static void AssertHeard(Trial trial, int hertz)
    {
        Assert.IsGreaterThan(((Seconds - SettledSeconds) * hertz / 24) - 2, Settled(trial).Length, trial.Log());
        Assert.IsEmpty(trial.Of("too-slow"), trial.Log());
    }

    private static Trial Run(string name, Equip equip, int hertz = 50, double front = 1)
    {
        string train = $"[[train]]\nname = \"A\"\nboard = \"cab\"\nfront = {front}\nmoves = []\n";
        Trial trial = new(CabLines.Layout(hertz: hertz), Seconds, train);
        BenchBoard board = trial.World.Boards.Single(board => board.Plan.Name == name);
        bool replaced = false;
        trial.World.Ticked += now =>
        {
            if (!replaced && board.Chip.State == BoardState.Running)
            {
                replaced = true;
                board.Chip.PowerOn(now, () => Board.Start(board.Plan.Settings.OnBoard, equip).Step);
            }
        };
        _ = trial.Verdict;

        Assert.AreEqual((true, BoardState.Running), (replaced, board.Chip.State), $"{board.Chip.Crash}");
        return trial;
    }

    private sealed class CheckRelayJob(Board board) : Job
    {
        public override bool Run(long now)
        {
            board.Relays.Wanted = 1;
            return true;
        }
    }

    private sealed class Ticker : Errand
    {
        public int Runs { get; private set; }

        public override void Run(long now)
        {
            Runs++;
            Due = now + 50_000;
        }
    }

    private sealed class Metronome : Pacer
    {
        public const int PeriodMicroseconds = 20_000;

        public Metronome()
        {
            At = 0;
            RoomMicroseconds = 1_000;
            ConsolePieces = 1;
        }

        public List<int> Lateness { get; } = [];

        public override void Run(long now)
        {
            if (At != 0)
            {
                Lateness.Add((int)((long)HighResTimer.GetCurrent() - At));
            }

            At = (At == 0 ? now : At) + PeriodMicroseconds;
            Resting = true;
        }
    }
}
