using System.Collections.Concurrent;
using Wayside.Bench.Captures;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Hardware;

/// <summary>An upright loop and one receiver in ngspice, coupled to the rails and to any antennas. The receiver's trimmer is as drawn.</summary>
internal sealed record LoopRig(string Receiver)
{
    public const string Head = "loop_receiver_head";
    public const string CheckIn = "loop_receiver_check_in";
    public const string Tail = "loop_receiver_tail";
    public const double Amperes = 3;

    private const double AntennaHenries = 220e-6;
    private const double RailsHenries = 2e-6;
    private const int DccMicroseconds = 8_000;

    private static readonly ConcurrentDictionary<(string, string), (string, double)> Excerpts = new();

    public static Dictionary<string, BandPass> Filters { get; } = new()
    {
        [Head] = LoopReceiver.HeadFilter,
        [CheckIn] = LoopReceiver.CheckInFilter,
        [Tail] = LoopReceiver.TailFilter,
    };

    /// <summary>A source that runs from -1 to 1: the sign of the track's voltage.</summary>
    public string Track { get; init; } = "1";

    /// <summary>A source that runs from 0 to 1: the share of the full current that the load takes. Nothing smooths it.</summary>
    public string Load { get; init; } = "1";

    public double ToRails { get; init; } = UprightLoop.ToRails();

    /// <summary>Each antenna's carrier, its mutual inductance with the loop, and the source that keys it.</summary>
    public (double Hertz, double ToLoop, string Key)[] Antennas { get; init; } = [];

    public (string Pattern, string Replacement)? Fault { get; init; }

    public static string Pwm(double hertz) => $"PULSE(0 1 0 1u 1u {(0.5 / hertz) - 1e-6} {1 / hertz})";

    /// <summary>The part of a recording that the bench's model of the receiver finds loudest, and the model's peak there.</summary>
    public static (string Source, double Envelope) LoudestDcc(string recording, string receiver) =>
        Excerpts.GetOrAdd((recording, receiver), _ => Excerpt(Capture.Open(Needs.Recording($"dcc/{recording}")), Filters[receiver]));

    public Wave Level(double seconds = DccMicroseconds * 1e-6)
    {
        IEnumerable<string> antennas = Antennas.Select((antenna, index) => $"""
            Vcarrier{index} carrier{index} 0 {Rig.Square(antenna.Hertz)}
            Vkey{index} key{index} 0 {antenna.Key}
            Xdriver{index} carrier{index} key{index} loop_driver
            Kdriver{index} L.Xdriver{index}.L1 Lloop {antenna.ToLoop / Math.Sqrt(AntennaHenries * UprightLoop.Henries)}
            """);

        // One rail also reaches the loop through 50 pF, with 15 V on it. The resistors damp ringing far above the band, which would slow the run.
        string wiring = $"""
            Vtrack track 0 {Track}
            Vload load 0 {Load}
            Brails 0 rails I = {Amperes} * v(track) * v(load)
            Lrails rails 0 {RailsHenries}
            Rrails rails 0 100
            Krails Lrails Lloop {ToRails / Math.Sqrt(RailsHenries * UprightLoop.Henries)}
            Erail rail 0 track 0 15
            Rstray rail stray 1k
            Cstray stray signal 50p
            Lloop signal wire {UprightLoop.Henries}
            Rloop wire 0 1
            Xreceiver signal level {Receiver}
            {string.Join('\n', antennas)}
            """;
        return new Rig(wiring) { Fault = Fault }.Transient(seconds, 1e-6, "v(level)")[0];
    }

    private static (string Source, double Envelope) Excerpt(Capture capture, BandPass filter)
    {
        IEnumerable<double> times = Enumerable.Range(0, (int)(capture.DurationSeconds * RecordedNoise.SampleHertz))
            .Select(sample => sample / (double)RecordedNoise.SampleHertz);
        float[] envelope = new RecordedNoise(Signs(capture, times)).Envelope(filter);
        int loudest = Enumerable.Range(5, envelope.Length - 10).MaxBy(millisecond => envelope[millisecond] + envelope[millisecond - 1]);
        float[] signs = Signs(capture, Enumerable.Range((loudest - 5) * 1000, DccMicroseconds).Select(at => (at + 0.5) * 1e-6));
        string[] edges = [.. Enumerable.Range(1, signs.Length - 1)
            .Where(at => signs[at] != signs[at - 1])
            .Select(at => $"\n+ {at}u {signs[at - 1]} {at}.5u {signs[at]}")];

        Assert.IsGreaterThan(50, edges.Length, "The recording has no DCC here.");
        return ($"PWL(0 {signs[0]}{string.Concat(edges)})", envelope[loudest]);
    }

    private static float[] Signs(Capture capture, IEnumerable<double> times)
    {
        double middle = (capture.Columns[0].Minimum + capture.Columns[0].Maximum) / 2;
        using ColumnReader reader = capture.Read(0);
        return [.. times.Select(at => reader.ValueAt(at) > middle ? 1f : -1f)];
    }
}
