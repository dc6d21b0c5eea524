using Wayside.Bench.Cli.Wiring;
using Wayside.Bench.Files;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.Railway.Mains;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Equipment;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Studies;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.Tests.Hardware;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.CabSignal;

[TestClass]
public sealed class PilotTests
{
    private const string Pilot = "[pilot]\n";
    private const string Train = "[[train]]\nname = \"A\"\nboard = \"cab\"\nstart = 1\nspeed = 0.6\nacceleration = 0.15\n";

    [TestMethod]
    [DataRow(50, 0, "")]
    [DataRow(60, 1, "")]
    [DataRow(50, 1, "signal = 0.02")]
    [DataRow(60, 0, "signal = -0.2")]
    [DataRow(60, 2, "harmonics = 0")]
    [DataRow(60, 0, "noise = -6")]
    public void A_standing_vehicle_hears_its_telegrams(int hertz, int section, string pickUp) =>
        Assert.IsGreaterThanOrEqualTo(0.95, ShareHeard(hertz, section, $"[pick_up]\n{pickUp}\n"));

    [TestMethod]
    [DataRow(50, "decoder_2_light.sr")]
    [DataRow(60, "decoder_45_light.sr")]
    public void It_hears_them_through_recorded_DCC(int hertz, string recording) =>
        Assert.IsGreaterThanOrEqualTo(0.95, ShareHeard(hertz, 0, Dcc(recording)));

    [TestMethod]
    [DataRow(50, 1)]
    [DataRow(60, 1)]
    [DataRow(50, -1)]
    [DataRow(60, -1)]
    public void A_train_runs_from_loop_to_loop_whichever_way_round_one_is_wired(int hertz, int winding)
    {
        Trial trial = Running(hertz, 19);
        PilotOf(trial).Windings[2] = winding;
        trial.Passes();

        Assert.AreEqual("1 2 3 4", string.Join(' ', trial.Values("telegram", "circuit").Distinct().Take(4)), trial.Log());
        Assert.IsEmpty(Stops(trial), trial.Log());
    }

    [TestMethod]
    [DataRow("vehicle")]
    [DataRow("sender")]
    [DataRow("windings")]
    public void Losing_the_pilot_stops_the_train_until_it_is_back(string lostAt)
    {
        const double From = 10.5;
        const double Until = 17;
        string board = lostAt == "vehicle" ? "cab" : "sender";
        string fault = $"[[fault]]\nat = {From}\nuntil = {Until}\nkind = \"mains-lost\"\nboard = \"{board}\"\n";
        Trial trial = Running(50, 23, lostAt == "windings" ? "" : fault);
        if (lostAt == "windings")
        {
            trial.World.At(From, () => Array.Fill(PilotOf(trial).Windings, 0));
            trial.World.At(Until, () => Array.Fill(PilotOf(trial).Windings, 1));
        }

        double SpeedAt(double seconds)
        {
            trial.World.RunUntil(seconds);
            return trial.World.Train("A").Speed;
        }

        Assert.IsGreaterThan(0.3, SpeedAt(From), trial.Log());
        Assert.AreEqual(0, SpeedAt(Until), trial.Log());
        Assert.IsGreaterThan(0.2, SpeedAt(23), trial.Log());

        // The frame under way may still be heard, and its aspect then lasts 1.5 s.
        Console.WriteLine($"Stop after {Stops(trial.Passes())[0] - From:0.00} s.");
        Assert.IsInRange(From, From + 2.1, Stops(trial)[0]);
    }

    [TestMethod]
    public void An_edge_that_the_pilot_begins_with_does_not_delay_the_first_telegram()
    {
        // It appears 1 to 3.5 ms before a crossing, with an edge if it appears the other way up.
        foreach (int step in Enumerable.Range(0, 12))
        {
            Trial trial = Standing(50, 0, 3, $"seed = {step + 1}\n");
            Array.Fill(PilotOf(trial).Windings, 0);
            double appears = Time.ToSeconds(trial.World.Mains.TimeOf(100 + (step % 2))) - (0.0005 * (2 + (step / 2)));
            trial.World.At(appears, () => Array.Fill(PilotOf(trial).Windings, 1));
            trial.World.Run();

            Assert.IsLessThan(appears + 2, trial.Of("telegram").FirstOrDefault()?.Seconds ?? double.PositiveInfinity, $"Step {step}");
        }
    }

    [TestMethod]
    public void Off_the_loops_a_vehicle_has_no_mains()
    {
        const string Sends = "[board.cab_transmitter]\nsections = ";
        string layout = CabLines.Layout(3).Replace(Sends + Trial.SectionList(3), Sends + "[\"2T\"]");
        Trial trial = new(layout + Pilot, 20, CabLines.Reset + Train);
        List<(bool Locked, double Front)> changes = [];
        trial.World.Happened += report =>
        {
            if (report.Kind == "mains" && Equals(report["board"], "cab") && Equals(report["locked"], true) != changes.LastOrDefault().Locked)
            {
                changes.Add((Equals(report["locked"], true), trial.World.Train("A").Front));
            }
        };
        trial.World.Run();

        Assert.HasCount(2, changes, trial.Log());
        Assert.IsInRange(2, 2.6, changes[0].Front);
        Assert.IsInRange(4, 4.7, changes[1].Front);
    }

    [TestMethod]
    [DataRow(50, -500)]
    [DataRow(50, 500)]
    [DataRow(60, -400)]
    [DataRow(60, PilotCircuitTests.LatestLag)]
    public void The_firmware_bears_more_lag_than_the_circuit_has(int hertz, int microseconds) =>
        Assert.IsGreaterThanOrEqualTo(0.95, ShareHeard(hertz, 0, "", microseconds));

    [TestMethod]
    [DataRow(50, 700)]
    [DataRow(60, 600)]
    public void Half_a_chip_of_lag_loses_most_telegrams(int hertz, int microseconds) =>
        Assert.IsLessThan(0.5, ShareHeard(hertz, 0, "", microseconds));

    [TestMethod]
    [DataRow(50)]
    [DataRow(60)]
    public void No_phase_error_gives_a_wrong_telegram(int hertz)
    {
        // A quarter of a chip at a time through a half-cycle, on each code, beside a neighbour that says proceed.
        Reception[] receptions = [.. Enumerable.Range(0, 3 * 28).Select(step => WithLag(hertz, step / 3 * 500_000 / hertz / 28, step))];

        Assert.AreEqual(0, receptions.Sum(reception => reception.Wrong));
        Assert.AreEqual(1, receptions[0].Share);
        Assert.IsLessThan(0.5, receptions.Min(reception => reception.Share));
    }

    [TestMethod]
    [DataRow("[pilot]\nlevel = 3", "unknown key 'level'")]
    [DataRow("front_end = \"i2s\"\n[pilot]", "cannot take it from the pilot")]
    public void A_layout_that_cannot_have_it_is_refused(string more, string problem) =>
        Assert.Contains(problem, RefusalOf(CabLines.Layout() + more));

    [TestMethod]
    public void Its_circuits_are_listed_for_wiring()
    {
        static string CircuitsOf(string layout) => string.Join(", ", Trial.LayoutOf(layout).Boards
            .SelectMany(board => new BoardCircuits(board).Counts, (board, circuit) => $"{board.Name} {circuit.Value} {circuit.Key}")
            .Where(circuit => circuit.Contains("pilot") || circuit.Contains("mains")));

        Assert.AreEqual("sender 1 mains-reference, sender 5 pilot-driver, cab 1 pilot-receiver", CircuitsOf(CabLines.Layout() + Pilot));
        Assert.AreEqual("sender 1 mains-reference, cab 1 mains-reference", CircuitsOf(CabLines.Layout()));
    }

    [TestMethod]
    public void It_needs_a_transmitter() =>
        Assert.Contains("no board drives any", RefusalOf($"{Trial.Example("first-bench")}\n{Pilot}"));

    private static string RefusalOf(string layout) => Assert.ThrowsExactly<InputException>(() => Trial.LayoutOf(layout)).Message;

    private static string Dcc(string recording) =>
        $"[track_signal]\nrecording = '{Needs.Recording($"dcc/{recording}")}'\nlevel = -60\n[pick_up]\ntrack_signal = 0\n";

    /// <summary>The share of a real transmitter's telegrams that a vehicle standing in the middle of a section hears.</summary>
    /// <param name="lagMicroseconds">If given, the vehicle's mains pin gets a perfect square wave that is this late.</param>
    private static double ShareHeard(int hertz, int section, string scenario, int? lagMicroseconds = null)
    {
        const int Frames = 60;
        const double Settled = 3;
        Trial trial = Standing(hertz, section, Settled + (Frames * Telegram.HalfCycles / (2.0 * hertz)), scenario);
        if (lagMicroseconds is { } lag)
        {
            trial.World.Board("cab").Mains!.Wave = new Late(trial.World.Mains, lag);
        }

        trial.World.Run();
        BenchEvent[] heard = trial.Of("telegram");
        Assert.IsTrue(heard.All(telegram => telegram.Number("circuit") == section + 1 && telegram.Number("speed") == 0));
        double share = heard.Count(telegram => telegram.Seconds > Settled) / (double)Frames;
        Console.WriteLine($"{share:P1} heard, the first after {heard.FirstOrDefault()?.Seconds:0.00} s.");
        return share;
    }

    private static Reception WithLag(int hertz, int microseconds, int seed)
    {
        CabTrial trial = new(new PickUpConditions { SignalVolts = PilotRig.UsualChipVolts, Neighbour = -12 }, hertz, 6, seed);
        World world = trial.Build();
        MainsReference supply = new(world.Mains);
        AnalogueInput pickUp = world.Boards[0].Harness.Input("atc");
        Func<long, double> chips = pickUp.Source;
        pickUp.Source = at => chips(at) + ((supply.LevelAt(at) ? 1 : -1) * PilotReceiver.PilotPerChip * PilotRig.UsualChipVolts);
        world.Boards[0].Mains!.Wave = new Late(world.Mains, microseconds);
        return trial.Run(world);
    }

    private static Trial Standing(int hertz, int section, double seconds, string scenario)
    {
        string layout = $"[line]\nmains = {hertz}\n{Trial.Sections(3, 2)}"
            + $"[[board]]\nname = \"sender\"\n[board.cab_transmitter]\nsections = {Trial.SectionList(3)}\n"
            + $"[[board]]\nname = \"cab\"\nfirmware = \"on-board\"\n[board.cab_receiver]\n{Pilot}";
        return new(layout, seconds, $"{scenario}[[train]]\nname = \"A\"\nboard = \"cab\"\nstart = 0\nfront = {1 + (2 * section)}\n");
    }

    private static Trial Running(int hertz, double seconds, string more = "") =>
        new(CabLines.Layout(rules: "end = \"open\"", hertz: hertz) + Pilot, seconds, CabLines.Reset + Train + more);

    private static PilotEquipment PilotOf(Trial trial) => trial.World.Board("cab").Equipment.OfType<PilotEquipment>().Single();

    /// <summary>The times at which the aspect fell to stop.</summary>
    private static double[] Stops(Trial trial) =>
        [.. trial.Of("aspect").SkipWhile(IsStop).Where(IsStop).Select(aspect => aspect.Seconds)];

    private static bool IsStop(BenchEvent aspect) => aspect.Number("speed") == 0;

    private sealed class Late(MainsSupply supply, int microseconds) : IDigitalSource
    {
        private readonly MainsReference _onTime = new(supply);
        private readonly long _lag = microseconds * Time.Microsecond;

        public bool LevelAt(long at) => _onTime.LevelAt(at - _lag);

        public long NextEdge(long after) => _onTime.NextEdge(after - _lag) + _lag;
    }
}
