using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Outputs;
using Wayside.Bench.Simulation.Wiring;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>Two registers with a switch and a load on every output, against the bench's model of them.</summary>
[TestClass]
public sealed class OutputRegisterTests
{
    private const int Stages = 16;
    private const int PowerUp = 0b1110_0101_0011_1011;
    private const int Bits = Stages + 2;
    private const int Word = 0b10_0110_1001_1100_0101;

    private const double Period = 60e-6;
    private const double EchoSettling = 10e-6;
    private const double LatchAt = (Bits + 1) * Period;
    private const double End = LatchAt + 3e-3;

    private static readonly int[] AllStages = [.. Enumerable.Range(0, Stages)];

    [TestMethod]
    [DataRow(true)]
    [DataRow(false)]
    public void Echo_read_backs_and_loads_follow_the_model_with_the_check_relay_up_or_down(bool checkUp) =>
        Assert.AreEqual("", Differences(checkUp));

    [TestMethod]
    [DataRow("D1 load n2 1N4148", "R9 load n2 1", "read-back")]
    [DataRow("R6 echo 0 5.6k", "R6 echo 0 5.6k\nC9 echo 0 10n", "echo")]
    [DataRow("XU1 data clock latch", "XU1 data clock clock", "read-back")]
    public void A_sneak_path_a_slow_echo_and_a_missing_latch_are_caught(string part, string wrong, string difference) =>
        Assert.Contains(difference, Differences(checkUp: false, (part, wrong)));

    [TestMethod]
    public void The_firmware_does_not_read_the_echo_before_it_has_settled()
    {
        Trial trial = new(Trial.Example("oval"), 3);
        long clockedAt = 0;
        List<double> waits = [];
        trial.Board.Harness.Output(PinNames.OutputClock).Changed += at => clockedAt = at;
        AnalogueInput echo = trial.Board.Harness.Input(PinNames.OutputEcho);
        Func<long, double> source = echo.Source;
        echo.Source = at =>
        {
            waits.Add(Time.ToSeconds(at - clockedAt));
            return source(at);
        };

        trial.Passes();

        Console.WriteLine($"The soonest read is {waits.Min() * 1e6:0} us after the clock.");
        Assert.IsGreaterThan(4 * EchoSettling, waits.Min());
    }

    [TestMethod]
    public void Floating_pins_pick_up_no_clock_from_a_wire_beside_them()
    {
        double Peak((string, string)? fault) => new Rig($"""
            V1 mains 0 SIN(0 34 50)
            C1 mains latch 100p
            X1 data clock latch q0 q1 q2 q3 q4 q5 q6 q7 onward echo output_register
            """)
        { Fault = fault }.Transient(10e-3, 100e-6, "v(latch)")[0].Values.Max();

        Assert.IsLessThan(0.2, Peak(null));
        Assert.IsGreaterThan(Rig.LogicVolts / 2, Peak(("R3 latch 0 47k", "")));
    }

    [TestMethod]
    public void A_switch_with_its_heaviest_load_still_reads_closed()
    {
        double volts = new Rig($"{OutputRig.Switch("out", true)}\nRload v12 out 110").Steady("v(out_readback)")[0];

        Assert.AreEqual("low", RealChip.Band(volts));
    }

    private static bool Bit(int number) => ((Word >> (Bits - 1 - number)) & 1) != 0;

    private static double ClockAt(int number) => (number + 0.5) * Period;

    private static string Differences(bool checkUp, (string, string)? fault = null)
    {
        string[] probes = [.. AllStages.Select(stage => $"v(back{stage})"), .. AllStages.Select(stage => $"v(fed,load{stage})"), "v(echo)"];
        Wave[] waves = new Rig(Wiring(checkUp)) { Fault = fault }.Transient(End, 20e-6, probes);
        ShiftRegister model = new(2, PowerUp);
        List<string> differences = [];

        void CompareLevel(string what, double volts, bool high)
        {
            bool near = Math.Abs(volts - (high ? EnvelopeDetector.FullVolts : EnvelopeDetector.RestVolts)) < 0.1;
            differences.AddRange(near && RealChip.Band(volts) == (high ? "high" : "low") ? [] : [$"{what} {volts:0.00} V"]);
        }

        void CompareOutputs(double at)
        {
            foreach (int stage in AllStages)
            {
                bool closed = model.Output(stage).IsUp(Time.FromSeconds(at));
                double load = waves[Stages + stage].At(at);
                CompareLevel($"read-back {stage}", waves[stage].At(at), !closed);
                differences.AddRange((closed && checkUp ? load > 11 : Math.Abs(load) < 0.01) ? [] : [$"load {stage} {load:0.00} V"]);
            }
        }

        foreach (int number in Enumerable.Range(0, Bits))
        {
            model.Clock(Bit(number));
            CompareLevel($"echo {number}", waves[^1].At(ClockAt(number) + EchoSettling), model.FarEnd);
        }

        CompareOutputs(LatchAt - (Period / 2));
        model.Latch(Time.FromSeconds(LatchAt));
        CompareOutputs(End);
        return string.Join(", ", differences);
    }

    private static string Wiring(bool checkUp)
    {
        static string Outputs(int chip) => string.Join(' ', Enumerable.Range(8 * chip, 8).Select(stage => $"q{stage}"));

        static string Stage(int stage) => $"""
            Xswitch{stage} q{stage} load{stage} back{stage} output_switch
            Rload{stage} fed load{stage} 1k
            {string.Join('\n', Enumerable.Range(1, 2).Select(flipflop =>
                $".ic v(Xchip{stage / 8}.XU1.X{stage % 8}.X{flipflop}.slave)={((PowerUp >> stage) & 1) * Rig.LogicVolts}"))}
            """;

        IEnumerable<int> changes = Enumerable.Range(0, Bits).Where(number => Bit(number) != (number > 0 && Bit(number - 1)));
        return $"""
            Vdata data 0 {Rig.Toggles(changes.Select(number => ClockAt(number) - 20e-6))}
            Vclock clock 0 {Rig.Toggles(Enumerable.Range(0, Bits).SelectMany(number => new[] { ClockAt(number), ClockAt(number) + 20e-6 }))}
            Vlatch latch 0 {Rig.Toggles([LatchAt, LatchAt + 20e-6])}
            {OutputRig.Contact("v12", "fed", checkUp)}
            Xchip0 data clock latch {Outputs(0)} onward unused output_register
            Xchip1 onward clock latch {Outputs(1)} last echo output_register
            Ccable echo 0 200p
            {string.Join('\n', AllStages.Select(Stage))}
            """;
    }
}
