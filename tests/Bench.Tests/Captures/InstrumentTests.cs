using Wayside.Bench.Captures;
using Wayside.Bench.Files;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Captures;

/// <summary>The written samples hold 0.5, 1.5 and -0.5, a millisecond apart.</summary>
[TestClass]
public sealed class InstrumentTests : CaptureTestBase
{
    private const string Rows = "0,0.5\n0.001,1.5\n0.002,-0.5\n";
    private const string Values = "0.5\n1.5\n-0.5\n";
    private const string AudacityRate = "Sample Rate: 1000 Hz. Sample values on linear scale.\n";

    [TestMethod]
    [DataRow("hantek-one-line.csv", "Hantek DSO5000", 0.3)]
    [DataRow("comment-with-units.csv", null, 0.3)]
    [DataRow("audacity-sample-data.txt", "Audacity", -1.0)]
    [DataRow("keysight-channels-2-3.csv", "Keysight", 0.3)]
    [DataRow("tektronix-tds.csv", "Tektronix TDS or TBS", 0.3)]
    [DataRow("owon-hds.csv", "OWON HDS", 0.3)]
    [DataRow("rigol-memory.csv", "Rigol DHO or newer", 0.3)]
    public void A_sample_file_gives_the_right_values(string name, string? instrument, double lowest)
    {
        Capture capture = Capture.Open(Checkout.PathOf($"tests/Bench.Tests/Captures/Samples/{name}"));

        Assert.AreEqual((instrument, 41L, instrument != "Audacity"), (capture.Origin.Instrument, capture.Rows, capture.HasVoltScale));
        Assert.AreEqual(0.04, capture.DurationSeconds, 1e-9);
        Assert.AreEqual(lowest, capture.Columns[0].Minimum, 1e-9);
        Assert.AreEqual(lowest + 2, ValueAt(capture, 0, 0.005), 1e-6);
    }

    [TestMethod]
    [DataRow("Hantek", "column 1", "#timebase=2000(ns)\n,#voltbase=1000000(mv/100)\n#size=3\n1E-03,500\n2E-03,1500\n3E-03,-500\n")]
    [DataRow("Tektronix", "CH1|CH2", "Record Length,3,Points,0,0.5,,Record Length,3,Points,0,7\nSource,CH1,,1e-3,1.5,,Source,CH2,,1e-3,8\n,,,2e-3,-0.5,,,,,2e-3,9\n")]
    [DataRow("Tektronix", "CH2", "Record Length;3;;0;500\nSource;CH2;;0,001;1500\nVertical Units;mV;;0,002;-500\n")]
    [DataRow("Tektronix", "CH1", "Model,TBS2104\nHorizontal Units,s\nSample Interval,0.001\nVertical Units,V\nLabel,\nTIME,CH1\n" + Rows)]
    [DataRow("OWON HDS", "CH1_Voltage|CH2_Voltage", "Voltage per ADC value:,2mV,2mV\nTime interval\t:,1.00mS,1.00mS\n\nindex,CH1_Voltage(mV),CH2_Voltage(mV)\n1,500,0\n2,1500,0\n3,-500,0\n")]
    [DataRow("OWON VDS", "CH1", "#,Time(ms),CH1(mV)\n0,1.0,500\n1,0.0,1500\n2,-1.0,-500\n")]
    [DataRow("OWON VDS", "CH1", "#,Time(us),CH1(mV)\n0,0,500\n1,1000,1500\n2,2000,-500\n")]
    [DataRow("Rigol DHO", "CH1|CH3", "CH1V,CH3V,t0 =-1e-03, tInc = 1e-03,\n0.5,1,,\n1.5,2,,\n-0.5,3,,\n")]
    [DataRow("Rigol DHO", "CH1", "Time(s),CH1(V),t0 = 0s, tInc = 1e-03s,\n" + Rows)]
    [DataRow("Rigol DHO", "CH1", "Time(s),CH1V\n" + Rows)]
    [DataRow("Rigol", "CH1", "X,CH1,D7-D0,Start,Increment,\nSequence,Volt,,0,1e-3\n0,0.5,0x00,\n1,1.5,0x01,\n2,-0.5,0x00,\n")]
    [DataRow("Audacity", "channel 1", AudacityRate + "\n0,5\n1,5\n-0,5\n")]
    [DataRow("Audacity", "channel 1", AudacityRate + "\n0.00000\t0.5\n0.00100\t1.5\n0.00200\t-0.5\n")]
    [DataRow("Audacity", "channel 1|channel 2", AudacityRate + "Left channel then Right channel on same line.\n0.5\t0\n1.5\t0\n-0.5\t0\n")]
    [DataRow("Audacity", "channel 1|channel 2", AudacityRate + "One column per channel.\n0.5,0\n1.5,0\n-0.5,0\n")]
    [DataRow("Siglent", "CH1", "Record Length,Analog:3\nSource,CH1\nSecond,Value\n" + Rows)]
    [DataRow("Siglent", "CH1", "Record Length,3,,Source,CH1\nSample Interval,CH1:0.001,,Second,Volt\nVertical Unit,CH1:V,,0,0.5\n,,,0.001,1.5\n,,,0.002,-0.5\n")]
    [DataRow("PicoScope", "Channel A", "Time,Channel A\n(s),(V)\n\n" + Rows)]
    [DataRow("Digilent", "Channel 1", "#Digilent WaveForms Oscilloscope Acquisition\nTime (s),Channel 1 (V)\n" + Rows)]
    [DataRow("Saleae", "Channel 0", "Time [s],Channel 0\n" + Rows)]
    [DataRow("sigrok", "A0", "; Channels (1/4): A0\n; Samplerate: 1 kHz\nV\n" + Values)]
    public void Other_exports_of_an_instrument_are_read(string instrument, string names, string text)
    {
        Capture capture = OpenTheSignal(text);

        Assert.StartsWith(instrument, capture.Origin.Instrument);
        Assert.AreEqual(names, Names(capture));
    }

    [TestMethod]
    [DataRow("# fs = 1000")]
    [DataRow("# dt=1 ms")]
    [DataRow("Sampling time (ms): 1")]
    [DataRow("Time interval,1000us")]
    [DataRow("Sample rate: 1 kHz, mono")]
    [DataRow("# Pick-up coil, sampled at 1 kHz on Tuesday")]
    [DataRow("# 1000 samples per second")]
    public void A_rate_may_be_stated_in_other_words(string line) => Assert.Contains("line 1", OpenTheSignal($"{line}\n{Values}").Origin.Time);

    [TestMethod]
    public void Settings_beside_any_table_are_passed_over() =>
        Assert.AreEqual("atc", Names(OpenTheSignal("Probe,10X,time (ms),atc\nCoupling,DC,0,0.5\n,,1,1.5\n,,2,-0.5\n")));

    [TestMethod]
    public void A_loosely_worded_rate_rescales_a_column_only_with_a_warning() =>
        Assert.Contains("rate of the rows", OpenTheSignal("# dt = 1 ms\n0,0.5\n1,1.5\n2,-0.5\n").Origin.Doubts.Single().Text);

    [TestMethod]
    public void A_column_of_times_wins_over_a_loosely_worded_rate() => Assert.HasCount(1, OpenTheSignal("# interval: 5 s\n" + Rows).Columns);

    [TestMethod]
    [DataRow("# timebase 4 (ms), range 500 (mV)")]
    [DataRow("# timebase (ms), range (mV)")]
    [DataRow("# 5 ms")]
    [DataRow("% sweep=4 [ms],gain=500 [mV]")]
    [DataRow("# pulse width in ms, height in mV")]
    [DataRow("Timebase 4 (ms),Range 500 (mV)")]
    public void A_remark_about_units_rescales_nothing_and_says_so(string line) =>
        Assert.Contains("nothing was rescaled", OpenTheSignal($"{line}\n{Rows}").Origin.Doubts.Single().Text);

    [TestMethod]
    public void A_damaged_first_row_is_not_dropped_in_silence() => Assert.AreEqual(1, OpenTheSignal("NaN,1.3\n" + Rows).Origin.Doubts.Single().Line);

    [TestMethod]
    [DataRow("# ", 1)]
    [DataRow("", 0)]
    public void Headings_in_a_comment_rescale_only_with_a_warning(string mark, int doubts) =>
        Assert.HasCount(doubts, OpenTheSignal(mark + "time (ms),phase 1 (mV)\n0,500\n1,1500\n2,-500\n").Origin.Doubts);

    [TestMethod]
    [DataRow("Sample Rate: 1000 Hz. Sample values on dB scale.\n-6\n-3\n", 1, "Linear")]
    [DataRow(AudacityRate + "Left and right channels on alternate lines.\n" + Values, 2, "side by side")]
    [DataRow("CH1V,t0 =0, tInc = 0,\n" + Values, 1, "tInc")]
    [DataRow(", tInc = 1e-3,t0 =0,CH1V\n,,,1\n,,,2\n", 1, "no row has a time and a value")]
    [DataRow("Record Length,2,,0,1\nHorizontal Units,Hz,,50,2\n", 1, "'Hz' is not a known unit")]
    [DataRow("Record Length,2,,0,1,,Record Length,2,,0,1\n,,,1,2,,,,,5,2\n", 2, "different times")]
    [DataRow("#,Time(ms),CH1(mV)\n0,3,1\n1,2,1\n2,4,1\n", 3, "backwards")]
    public void An_export_that_would_be_misread_is_refused(string text, int line, string cause) => AssertRefused(Write(text), line, cause);

    [TestMethod]
    public void A_channel_number_is_not_confused_with_a_place()
    {
        Capture capture = Open("x-axis,2,3\nsecond,Volt,Volt\n0,1,2\n1,1,2\n");

        string message = Assert.ThrowsExactly<InputException>(() => capture.FindColumn("2")).Message;
        Assert.Contains("ambiguous", message);
        Assert.Contains("ch2", message);
        Assert.AreEqual((0, 1, 0, 1), (capture.FindColumn("ch2"), capture.FindColumn("CH3"), capture.FindColumn("1"), capture.FindColumn("3")));
        Assert.AreEqual(1, Open("x-axis,1,2\nsecond,Volt,Volt\n0,1,2\n1,1,2\n").FindColumn("2"));
    }

    private Capture OpenTheSignal(string text)
    {
        Capture capture = Open(text);
        Assert.AreEqual(0.002, capture.DurationSeconds, 1e-12);
        Assert.AreEqual(0.5, ValueAt(capture, 0, 0), 1e-9);
        Assert.AreEqual(1.5, ValueAt(capture, 0, 0.001), 1e-9);
        Assert.AreEqual(-0.5, ValueAt(capture, 0, 0.002), 1e-9);
        return capture;
    }
}
