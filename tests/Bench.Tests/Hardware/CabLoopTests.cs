using Wayside.Bench.Railway.CabSignal;

namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class CabLoopTests
{
    [TestMethod]
    [DataRow(50, 0)]
    [DataRow(60, 2)]
    public void Chips_arrive_flat_about_the_bias(int mainsHertz, int code)
    {
        (double[] chips, double bias) = Receive(mainsHertz, code);

        Console.WriteLine($"Chips of {chips.Average():0.000} V, even to {Unevenness(chips):P0}.");
        Assert.AreEqual(PickUpConditions.BiasVolts, bias, 0.02);
        Assert.IsInRange(new PickUpConditions().SignalVolts, 1, chips.Average());
        Assert.IsLessThan(0.25, Unevenness(chips));
    }

    [TestMethod]
    public void A_coupling_capacitor_that_is_too_small_is_caught() => Assert.IsGreaterThan(0.5, Unevenness(Receive(50, 0, (@"(C2 n\w+ n\w+) 10u", "$1 100n")).Chips));

    [TestMethod]
    [DataRow(50, 0)]
    [DataRow(60, 2)]
    public void On_I2S_chips_arrive_flat_and_leave_room_for_harmonics_of_35_dB(int mainsHertz, int code)
    {
        (double[] chips, _) = Receive(mainsHertz, code, receiver: "X2 0 mclk bck ws data i2s_front_end", probe: "v(x2.xu3.left)");

        Console.WriteLine($"Chips of {chips.Average():0.0000} V, even to {Unevenness(chips):P0}.");
        Assert.IsInRange(0.02, 1.5 / (1 + Math.Pow(10, 35 / 20.0)), chips.Average());
        Assert.IsLessThan(0.25, Unevenness(chips));
    }

    private static double Unevenness(double[] chips) => chips.Max(chip => Math.Abs((chip / chips.Average()) - 1));

    /// <summary>The second frame's samples, each times the chip that was sent. The pin keeps its level through the idle half-cycles.</summary>
    private static (double[] Chips, double Bias) Receive(
        int mainsHertz, int code, (string, string)? fault = null, string receiver = "X2 atc cab_pick_up", string probe = "v(atc)")
    {
        const int frame = Telegram.HalfCycles * Telegram.Chips;
        double chipSeconds = 0.5 / mainsHertz / Telegram.Chips;
        TelegramSource source = new(number => new Telegram(code + 1, 2, 1, number), code);
        int[] sent = [.. Enumerable.Range(0, 2 * frame).Select(chip => source.ChipAt((chip + 0.5) / Telegram.Chips))];
        int[] busy = [.. Enumerable.Range(0, sent.Length).Where(chip => sent[chip] != 0)];
        IEnumerable<double> edges = busy.Where((chip, index) => sent[chip] != (index == 0 ? -1 : sent[busy[index - 1]])).Select(chip => chip * chipSeconds);

        // The loop and the coil share 90 uH.
        Wave pin = new Rig($"V1 cab 0 {Rig.Toggles(edges)}\nX1 cab cab_driver\n{receiver}\nK1 L.X1.L1 L.X2.L1 0.02") { Fault = fault }.Transient(sent.Length * chipSeconds, 50e-6, probe)[0];
        (int Sent, double Volts)[] samples = [.. busy.Where(chip => chip >= frame).Select(chip => (sent[chip], pin.At((chip + 0.8) * chipSeconds)))];
        double bias = samples.Average(sample => sample.Volts);
        double polarity = Math.Sign(samples.Sum(sample => sample.Sent * (sample.Volts - bias)));
        return ([.. samples.Select(sample => polarity * sample.Sent * (sample.Volts - bias))], bias);
    }
}
