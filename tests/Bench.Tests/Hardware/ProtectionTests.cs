namespace Wayside.Bench.Tests.Hardware;

[TestClass]
public sealed class ProtectionTests
{
    private const string Contact = "X1 track pin contact_input";
    private const string Serial = "X1 pin 0 track send serial_port";

    // The pin at risk is the inverter's input.
    private const string Wheel = "X1 track wheel wheel_input\nEgate pin 0 x1.n1 0 1";

    [TestMethod]
    [DataRow(Contact)]
    [DataRow("X1 track pin mains_reference")]
    [DataRow("X1 track pin loop_receiver_head")]
    [DataRow("X1 track pin loop_receiver_check_in")]
    [DataRow("X1 track pin loop_receiver_tail")]
    [DataRow("X1 track pin line_demodulator_a")]
    [DataRow("X1 track pin line_demodulator_b")]
    [DataRow("X1 track load pin 0 stop 0 back 0 current_transformer\nRload load 0 5")]
    [DataRow("X1 0 track 0 track 0 bias pin track_feed\nVbias bias 0 1.65")]
    [DataRow("X1 0 track 0 track 0 bias pin track_feed_three_rail\nVbias bias 0 1.65")]
    [DataRow("X1 track pin pulses track_receiver")]
    [DataRow("X1 track level pin track_receiver")]
    [DataRow("X1 0 track pin output_switch")]
    [DataRow(Serial)]
    [DataRow(Wheel)]
    public void Traction_voltage_on_an_input_does_not_harm_its_pin(string wiring)
    {
        foreach ((string source, double seconds, double step) in Rig.Traction)
        {
            new Rig($"V1 supply 0 {source}\nRsupply supply track 1\n{wiring}").Transient(seconds, step, "v(pin)")[0].IsSafeForAPin();
        }
    }

    [TestMethod]
    [DataRow(Contact, "D2 input v3 BAT85")]
    [DataRow(Serial, "D1 rx v3 BAT85")]
    [DataRow(Wheel, "D1 n1 v3 BAT85")]
    public void A_missing_clamp_is_caught(string wiring, string clamp)
    {
        Wave pin = new Rig($"V1 track 0 24\n{wiring}") { Fault = (clamp, "") }.Transient(1e-3, 10e-6, "v(pin)")[0];

        Assert.ThrowsExactly<AssertFailedException>(pin.IsSafeForAPin);
    }
}
