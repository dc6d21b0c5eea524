using System.Text;
using Wayside.Bench.Instruments;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Instruments.Rig;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Instruments.Stimuli;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Instruments;

/// <summary>The expected bytes follow the examples in sigrok's JDS6600 driver and in fygen.</summary>
[TestClass]
public sealed class SerialGeneratorTests : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);
    private static readonly Waveform[] Sines = [new Sine(0.5, 2.1, 275, 0), new Sine(0.9, 1.7, 275, 93.6)];

    private readonly DirectLine _line = new();

    public void Dispose() => _line.Dispose();

    [TestMethod]
    [DataRow(":r00=0.\r\n", ":r00=60.\r\n")]
    [DataRow(":r20=0.\r\n", ":r20=1,1.\r\n")]
    [DataRow(":w24=1234500,0.\r\n", ":ok\r\n")]
    [DataRow(":r0=0.\r\n", "")]
    public void The_virtual_JDS6600_answers_as_sigrok_recorded(string request, string answer)
    {
        _line.Instrument = new VirtualJds6600(_line.FarEnd);
        _line.Write(Encoding.ASCII.GetBytes(request));

        Assert.AreEqual(answer, Encoding.ASCII.GetString(_line.Read()));
    }

    [TestMethod]
    public void A_JDS6600_is_sent_its_own_units()
    {
        _line.Instrument = new VirtualJds6600(_line.FarEnd);
        Play(new Jds6600Generator(_line, Patience), Sines);

        Assert.Contains(":w22=0.\r\n:w24=27500,0.\r\n:w30=500.\r\n:w26=800.\r\n:w28=1130.\r\n:w31=936.\r\n", _line.Sent);
        AssertPlayedSinesAndIsOff();
    }

    [TestMethod]
    [DataRow(true, "WFF00000275.000000\n")]
    [DataRow(false, "WFF00000275000000\n")]
    public void An_FY6900_is_sent_the_frequency_as_its_firmware_reads_it(bool takesHertz, string frequency)
    {
        _line.Instrument = new VirtualFy6900(_line.FarEnd, takesHertz);
        Play(new Fy6900Generator(_line, 1, Patience), Sines);

        Assert.Contains($"WFW00\nWFA0.800\nWFO1.300\n{frequency}WFP93.600\n", _line.Sent);
        AssertPlayedSinesAndIsOff();
    }

    [TestMethod]
    public void An_FY6900_has_only_the_chosen_slots_overwritten_and_only_when_a_table_changes()
    {
        VirtualFy6900 instrument = new(_line.FarEnd);
        _line.Instrument = instrument;
        TestPlan plan = PlanReader.Load(Plans.Shipped("cab-signal"));
        Play(new Fy6900Generator(_line, 11, Patience), [.. plan.Steps[0].Channels], [.. plan.Steps[2].Channels]);

        Assert.AreEqual("11 12 12", string.Join(' ', instrument.Overwritten));
        Assert.Contains("DDS_WAVE11\n\u00FF\u003F\u00FF\u003F", _line.Sent);
        Assert.Contains("WMW46\n", _line.Sent);
        Assert.Contains("WFW46\n", _line.Sent);

        // Every half-cycle of the mains has the same length.
        ChannelSettings mains = instrument.Channels[0].Settings;
        Assert.IsTrue(mains.Table.SequenceEqual(Enumerable.Range(0, 8192).Select(point => point % 16 < 8 ? 1.0 : -1.0)));
        Assert.AreEqual(60, mains.Hertz * 8192 / 16, 0.001);
    }

    [TestMethod]
    [DataRow("WFA")]
    [DataRow("WMO")]
    [DataRow("WFW")]
    [DataRow(":w26")]
    [DataRow(":w27")]
    public void A_setting_that_is_not_taken_keeps_the_outputs_off(string ignored)
    {
        bool Ignores(string command) => command.StartsWith(ignored, StringComparison.Ordinal);
        bool jds = ignored[0] == ':';
        _line.Instrument = jds ? new VirtualJds6600(_line.FarEnd) { Ignores = Ignores } : new VirtualFy6900(_line.FarEnd) { Ignores = Ignores };
        IGenerator generator = jds ? new Jds6600Generator(_line, Patience) : new Fy6900Generator(_line, 1, Patience);
        generator.Prepare(CancellationToken.None);

        EquipmentException error = Assert.ThrowsExactly<EquipmentException>(() => generator.Play([new Steady(1), new Steady(2)], CancellationToken.None));
        Assert.Contains($"after \"{ignored}", error.Message);
        Assert.IsFalse(_line.Instrument.Channels.Any(channel => channel.Settings.On));
    }

    [TestMethod]
    public void Outputs_that_stay_on_are_reported()
    {
        VirtualJds6600 instrument = new(_line.FarEnd);
        _line.Instrument = instrument;
        Jds6600Generator generator = new(_line, Patience);
        generator.Prepare(CancellationToken.None);
        generator.Play(Sines, CancellationToken.None);
        instrument.Ignores = _ => true;

        Assert.Contains("at its front panel", Assert.ThrowsExactly<EquipmentException>(generator.SwitchOff).Message);
    }

    [TestMethod]
    public void Another_device_is_asked_only_for_its_name()
    {
        _line.Instrument = new VirtualJds6600(_line.FarEnd);
        Fy6900Generator generator = new(_line, 1, TimeSpan.FromSeconds(0.1));

        Assert.Contains("--generator-port", Assert.ThrowsExactly<EquipmentException>(() => generator.Prepare(CancellationToken.None)).Message);
        generator.SwitchOff();
        Assert.AreEqual("UMO\n", _line.Sent);
    }

    [TestMethod]
    public void The_real_port_carries_a_table()
    {
        Needs.PseudoTerminals();
        TestPlan plan = PlanReader.Load(Plans.Shipped("cab-signal"));
        using PseudoTerminal terminal = new();
        using SerialLine port = SerialLine.ToGenerator(terminal.Device);
        VirtualFy6900 instrument = new(terminal);
        using VirtualRig rig = new(plan, instrument);
        Play(new Fy6900Generator(port, 63, Patience), [.. plan.Steps[0].Channels]);

        Assert.AreEqual("63 64", string.Join(' ', instrument.Overwritten));
    }

    [TestMethod]
    [DataRow("cab-signal", "--virtual --generator jds6600", "5376 points, and a JDS6600 holds 2048")]
    [DataRow("track-circuits", "--show --generator jds6600", "at most 2.5 V")]
    [DataRow("counted-block", "--virtual --generator sound-card", "only for the cab signal")]
    [DataRow("cab-signal", "--generator fy6900 --generator-port x --port x", "--slot 63")]
    [DataRow("cab-signal", "--virtual --generator fy6900 --slot 64", "--slot")]
    [DataRow("delay-line", "--generator jds6600 --address 127.0.0.1 --port x", "--address needs")]
    [DataRow("delay-line", "--generator rigol --generator-port x --port x", "--generator-port needs")]
    [DataRow("delay-line", "--generator jds6600 --generator-port no-such-port --port x", "\"no-such-port\" cannot be opened")]
    public void What_cannot_be_played_is_refused_before_the_run(string plan, string options, string message) =>
        Tool.Run(["hil", Plans.Shipped(plan), .. options.Split(' ')]).IsRefused(message);

    [TestMethod]
    public void The_slots_are_named_with_the_wiring() => Assert.Contains(
        "stored waveforms 7 and 8", Tool.Run("hil", Plans.Shipped("cab-signal"), "--show", "--generator", "fy6900", "--slot", "7").Succeeds().Output);

    private static void Play(IGenerator generator, params Waveform[][] steps)
    {
        generator.Prepare(CancellationToken.None);
        Array.ForEach(steps, step => generator.Play(step, CancellationToken.None));
        generator.SwitchOff();
    }

    private void AssertPlayedSinesAndIsOff()
    {
        ChannelSettings second = _line.Instrument!.Channels[1].Settings;
        Assert.AreEqual(("SIN", 275, 0.8, 1.3, 93.6), (second.Shape, second.Hertz, second.Span, second.Offset, second.Degrees));
        Assert.AreEqual(2.1, _line.Instrument.Channels[0].Extremes.Highest, 1e-9);
        Assert.IsFalse(_line.Instrument.Channels.Any(channel => channel.Settings.On));
    }

    /// <summary>Has the instrument answer each write at once, and keeps what was sent.</summary>
    private sealed class DirectLine : IByteLine
    {
        private readonly VirtualCable _cable = VirtualCable.InMemory();

        public VirtualInstrument? Instrument { get; set; }

        public IByteLine FarEnd => _cable.BoardEnd;

        public string Sent { get; private set; } = "";

        public byte[] Read() => _cable.HostEnd.Read();

        public void Write(byte[] bytes)
        {
            Sent += Encoding.Latin1.GetString(bytes);
            _cable.HostEnd.Write(bytes);
            Instrument?.Serve(0);
        }

        public void Dispose() => _cable.Dispose();
    }
}
