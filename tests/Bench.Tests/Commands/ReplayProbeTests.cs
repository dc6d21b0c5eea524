using System.Text.Json;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Commands;

[TestClass]
public sealed class ReplayProbeTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    public void Inspect_says_where_time_and_units_came_from()
    {
        string path = Checkout.PathOf("tests/Bench.Tests/Captures/Samples/owon-hds.csv");
        JsonElement capture = Tool.Run("inspect", path, "--json").Succeeds().Of("capture").Single();

        Assert.AreEqual("OWON HDS", capture.GetProperty("instrument").GetString());
        Assert.Contains("line 5", capture.GetProperty("time_from").GetString()!);
        Assert.AreEqual("mV, as line 7 says", capture.GetProperty("units_from").GetString());
        Assert.Contains("Instrument: OWON HDS", Tool.Run("inspect", path).Succeeds().Output);
    }

    [TestMethod]
    [DataRow("mains", 0.5, true)]
    [DataRow("mains", 1.2, false)]
    [DataRow("atc", 1.2, true)]
    public void A_recording_too_short_is_warned_of(string input, double seconds, bool isWarned) =>
        Assert.AreEqual(isWarned, Warnings(Replay(Sine(input, seconds, 1.3, 1))).Contains("too short"));

    [TestMethod]
    [DataRow(13, 10, "", "3 to 23 V")]
    [DataRow(0, 1, "", "-1 to 1 V")]
    [DataRow(1.3, 1, "--scale atc=10", "3 to 23 V")]
    [DataRow(13, 10, "--scale 1=0.1", null)]
    [DataRow(0, 10, "--scale atc=-0.1 --shift atc=1.3", null)]
    public void Volts_that_no_pin_could_take_are_warned_of(double middle, double peak, string options, string? range)
    {
        string warnings = Warnings(Replay(Sine("atc", 0.1, middle, peak), options));

        Assert.AreEqual(range is not null, warnings.Contains("no pin"));
        Assert.Contains(range ?? "too short", warnings);
    }

    [TestMethod]
    public void A_scaled_and_shifted_column_reaches_the_firmware()
    {
        // The delay line's two tones, recorded far above a pin's range.
        string rows = string.Concat(Enumerable.Range(0, 4400).Select(row =>
        {
            double angle = Math.Tau * 275 * row / 4000;
            return $"{row / 4000.0},{20 + (5 * Math.Sin(angle))},{20 + (5 * Math.Sin(angle - 1))}\n";
        }));
        string path = _folder.Write("a.csv", "time,phase_a,phase_b\n" + rows);

        Assert.AreEqual(0, Fixes(Replay(path)));
        Assert.IsGreaterThan(0, Fixes(Replay(path, "--scale 1=0.1 --scale 2=0.1 --shift phase_a=-0.7 --shift phase_b=-0.7")));
    }

    [TestMethod]
    public void A_place_that_is_another_channel_is_warned_of()
    {
        string path = _folder.Write("a.csv", "time,CH2,CH3\n0,1,1\n0.0001,2,2\n");

        Assert.Contains("--map atc=ch2", Warnings(Replay(path, "--map atc=2")));
        Assert.DoesNotContain("counts columns", Warnings(Replay(path, "--map atc=ch2")));
    }

    [TestMethod]
    [DataRow("--scale atc=0", "no signal")]
    [DataRow("--scale atc=NaN", "COLUMN=FACTOR")]
    [DataRow("--shift 1.3", "COLUMN=VOLTS")]
    [DataRow("--shift spare=1", "feeds no input")]
    [DataRow("--scale other=2", "no column 'other'")]
    [DataRow("--scale atc=2 --scale 1=3", "twice")]
    public void A_bad_scale_or_shift_is_refused(string options, string cause) =>
        Replay(_folder.Write("a.csv", "time,atc,spare\n0,1,1\n0.0001,2,2\n"), options).IsRefused(cause);

    private static Tool Replay(string path, string options = "") => Tool.Run(
        ["replay", Checkout.PathOf("examples/generator-bench.toml"), "--board", "cab", path, "--json", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    private static string Warnings(Tool run) => string.Join('\n', run.Succeeds().Of("warning").Select(warning => warning.GetProperty("text").GetString()));

    private static int Fixes(Tool run) =>
        run.Succeeds().Of("position").Count(fix => fix.TryGetProperty("metres", out JsonElement metres) && metres.ValueKind == JsonValueKind.Number);

    private string Sine(string input, double seconds, double middle, double peak) => _folder.Write(
        "a.csv",
        $"time,{input}\n" + string.Concat(Enumerable.Range(0, (int)(seconds * 2000)).Select(row => $"{row / 2000.0},{middle + (peak * Math.Sin(Math.PI * row / 20))}\n")));
}
