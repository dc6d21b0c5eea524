using Wayside.Bench.Railway.CabSignal;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>The whole chain in ngspice: AC supply, mains reference, both drivers, the pick-up and the pilot receiver.</summary>
internal sealed record PilotRig(int Hertz, int Code = 0)
{
    /// <summary>The chips at the pin, with the 90 µH between loop and coil that the other tests assume.</summary>
    public const double UsualChipVolts = 0.11;

    /// <summary>The vehicle comes onto the loop in the run's first 5 ms, and its edges are judged from this half-cycle on.</summary>
    public const int FirstJudged = 2;

    private const int PilotOhms = 68;

    // The run starts this far into a frame, so that the idle half-cycles come early in it.
    private const int StartsInFrame = 40;

    public int HalfCycles { get; init; } = 24;

    public double ChipVolts { get; init; } = UsualChipVolts;

    /// <summary>The share of the pilot that the coil hears. It may be an expression in time.</summary>
    public string Pilot { get; init; } = "1";

    /// <summary>A source whose volts are the amperes in the rails. They couple to the coil as well as one turn of the loop does.</summary>
    public string Rails { get; init; } = "0";

    /// <summary>The comparator's offset.</summary>
    public double OffsetVolts { get; init; }

    public (string Pattern, string Replacement)? Fault { get; init; }

    public string Supply { get; init; } = Rig.UsualSupply;

    public double HalfCycleSeconds => 0.5 / Hertz;

    /// <summary>The level of the transmitter's pin in each chip. It keeps its last one through the idle half-cycles.</summary>
    public int[] Chips()
    {
        TelegramSource source = new(number => new Telegram(Code + 1, 2, 1, number & 15), Code, -StartsInFrame);
        int level = -1;
        int Held(int chip) => level = chip == 0 ? level : chip;
        return [.. Enumerable.Range(0, (HalfCycles + 1) * Telegram.Chips).Select(chip => Held(source.ChipAt((chip + 0.5) / Telegram.Chips)))];
    }

    public (Wave Mains, Wave PickUp) Run()
    {
        int[] chips = Chips();
        IEnumerable<double> edges = Enumerable.Range(0, chips.Length)
            .Where(chip => chips[chip] != (chip == 0 ? -1 : chips[chip - 1]))
            .Select(chip => 1e-6 + (chip * HalfCycleSeconds / Telegram.Chips));

        // A coupling cannot change during a run, so the ampere-turns that the coil hears are put into a loop of ten turns of their own.
        string wiring = $"""
            Vac ac 0 SIN(0 17 {Hertz})
            X1 ac square mains_reference
            X2 square pilot_driver
            Vcab cab 0 {Rig.Toggles(edges)}
            X3 cab cab_driver
            K1 L.X2.L1 L.X3.L1 0.9
            Vrails rails 0 {Rails}
            Bheard 0 heard I = min(time / 5m, 1) * ({ChipVolts / UsualChipVolts} * (v(x3.n1, x3.n3) / 47 + 2 * ({Pilot}) * v(x2.n1, x2.n3) / {PilotOhms}) + v(rails) / 10)
            Lheard heard 0 200u
            Rheard heard 0 1k
            X4 atc cab_pick_up
            K2 Lheard L.X4.L1 0.02
            X5 atc mains pilot_receiver
            Cwire mains 0 100p
            Ioffset 0 x5.n4 {OffsetVolts / 10e3}
            """;
        Wave[] waves = new Rig(wiring) { Fault = Fault, Supply = Supply }.Transient((HalfCycles + 0.5) * HalfCycleSeconds, 40e-6, "v(mains)", "v(atc)");
        return (waves[0], waves[1]);
    }

    /// <summary>The times of the receiver's edges, in seconds.</summary>
    public double[] Edges() => [.. Run().Mains.Crossings(Rig.LogicVolts / 2).Where(at => at > (FirstJudged - 0.5) * HalfCycleSeconds)];

    /// <summary>How many microseconds an edge comes after the nearest crossing of the supply.</summary>
    public double LagOf(double seconds) => Math.IEEERemainder(seconds, HalfCycleSeconds) * 1e6;
}
