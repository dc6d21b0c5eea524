using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Studies;

/// <summary>One vehicle's board on the bench, with an ideal transmitter and a stated interference on its pick-up.</summary>
public sealed record CabTrial(PickUpConditions Conditions, int Hertz = 50, int Frames = 100, int Seed = 1)
{
    public const int Circuit = 5;
    public const int NeighbourCircuit = 6;

    /// <summary>The half-cycle at which the first frame starts, by when the board has locked to the mains.</summary>
    public const int FirstHalfCycle = 120;

    public string? MainsRecording { get; init; }

    /// <summary>More of the layout, after the board's cab receiver.</summary>
    public string MoreLayout { get; init; } = "";

    public ChipModel Chip { get; init; } = ChipModel.Default;

    /// <summary>Replaces the costs of <see cref="Chip"/>.</summary>
    public CostTable? Costs { get; init; }

    public int Code => Seed % 3;

    /// <summary>Replaces the usual telegrams, whose content changes in every frame.</summary>
    public Func<int, Telegram?>? Script { get; init; }

    public double SecondsOf(int frames) => (FirstHalfCycle + (frames * Telegram.HalfCycles)) / (2.0 * Hertz);

    public Telegram? Sent(int frame) => frame >= Frames ? null : Script is { } script ? script(frame) : new(Circuit, ((frame * 7) + Seed) & 15, ((frame / 3) + Seed) & 15, frame & 15);

    /// <summary>The voltage of everything but the wanted signal, from the time in seconds and in half-cycles.</summary>
    public Func<double, double, double> Unwanted()
    {
        Interference interference = new(Conditions, Seed);
        TelegramSource neighbour = new(frame => frame >= Frames - 1 ? null : new Telegram(NeighbourCircuit, 15, 15, frame & 15), (Code + 1 + (Seed / 3 % 2)) % 3, FirstHalfCycle + (Seed * 11 % Telegram.HalfCycles));
        double leak = Conditions.Volts(Conditions.Neighbour);
        return (seconds, halfCycles) => interference.VoltsAt(seconds, halfCycles) + (leak * neighbour.ChipAt(halfCycles));
    }

    public World Build()
    {
        Layout layout = LayoutReader.Read(TomlSection.Parse($"[line]\nmains = {Hertz}\n[[board]]\nname = \"cab\"\nfirmware = \"on-board\"\n[board.cab_receiver]\n{MoreLayout}", "bench"));
        ChipModel chip = Chip with { Costs = Costs ?? Chip.Costs };
        World world = new(new Scenario(layout, SecondsOf(Frames + 1)) { Seed = Seed, MainsRecording = MainsRecording }, chip);
        TelegramSource wanted = new(Sent, Code, FirstHalfCycle);
        Func<double, double, double> unwanted = Unwanted();
        world.Boards[0].Harness.Input(CabReceiverPlan.PickUpInput).Source = at =>
        {
            double halfCycles = world.Mains.HalfCyclesAt(at);
            return PickUpConditions.BiasVolts + (Conditions.SignalVolts * wanted.ChipAt(halfCycles)) + unwanted(Time.ToSeconds(at), halfCycles);
        };
        return world;
    }

    public Reception Run() => Run(Build());

    public Reception Run(World world)
    {
        (int right, int wrong) = (0, 0);
        world.Happened += benchEvent =>
        {
            if (benchEvent.Kind == "telegram")
            {
                int frame = (int)((world.Mains.HalfCyclesAt(benchEvent.At) - FirstHalfCycle) / Telegram.HalfCycles) - 1;
                (right, wrong) = Sent(frame) == TelegramOf(benchEvent) ? (right + 1, wrong) : (right, wrong + 1);
            }
        };
        world.RunUntil(SecondsOf(0));
        world.Boards[0].Chip.ResetStatistics();
        world.Run();
        return new Reception(right / (double)Frames, wrong, world.Boards[0].Chip.Statistics.Load);
    }

    private static Telegram TelegramOf(BenchEvent report) => new((int)report.Number("circuit"), (int)report.Number("speed"), (int)report.Number("clear"), (int)report.Number("sequence"));
}

/// <summary>The share of the telegrams sent that were received, the number received that were never sent, and the processor's load.</summary>
public sealed record Reception(double Share, int Wrong, double Load);
