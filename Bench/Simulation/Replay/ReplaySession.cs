using Wayside.Bench.Captures;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Replay;

/// <summary>One board alone on the bench, with its relays, and a capture on its inputs.</summary>
public sealed class ReplaySession : IDisposable
{
    /// <summary>A WAV file has no volts, so its full scale is taken as 1 V either side of this.</summary>
    public const double BiasVolts = 1.3;

    private const double LongestSeconds = 24 * 3600;

    private readonly List<IDisposable> _readers = [];

    public ReplaySession(Layout layout, BoardPlan plan, Capture capture, IReadOnlyList<(string Input, string Column)> map, CostTable costs)
        : this(layout, plan, capture, map, new ChipModel(costs))
    {
    }

    public ReplaySession(Layout layout, BoardPlan plan, Capture capture, IReadOnlyList<(string Input, string Column)> map, ChipModel chip)
        : this(layout, plan, capture, map, chip, ProbeSettings.None)
    {
    }

    public ReplaySession(
        Layout layout, BoardPlan plan, Capture capture, IReadOnlyList<(string Input, string Column)> map, ChipModel chip, ProbeSettings probes)
    {
        if (capture.DurationSeconds > LongestSeconds)
        {
            throw new InputException(
                new SourceLine(capture.Path), $"this lasts {capture.DurationSeconds / 3600:0.#} hours, and a replay may last 24. If its times are not in seconds, say so in their heading, as in \"time (us)\".");
        }

        Columns = MatchColumns(plan, capture, map);
        RefuseCoarse(capture, Columns.Keys);
        Probes = probes.Fit(capture, Columns);
        double restVolts = capture.HasVoltScale ? 0 : BiasVolts;
        Warnings =
        [
            .. map.SelectMany(pair => ReplayWarnings.PlaceForChannel(capture, pair.Input, pair.Column)),
            .. ReplayWarnings.TooShort(capture, Columns.Keys),
            .. Columns.SelectMany(fed => ReplayWarnings.Volts(plan, fed.Key, capture.Columns[fed.Value], value => restVolts + Probes[fed.Key].Apply(value))),
        ];
        World = new World(new Scenario(layout with { Boards = [plan] }, capture.DurationSeconds), chip);
        BenchBoard board = World.Boards[0];
        foreach (string input in plan.Pins.DigitalInputs)
        {
            CapturedLevel? level = Columns.TryGetValue(input, out int column) ? Keep(new CapturedLevel(capture, column, Probes[input].Scale < 0)) : null;
            board.Harness.ConnectDigital(input, level);
        }

        foreach (string input in plan.Pins.AudioInputs)
        {
            board.Harness.Input(input).Source = _ => 0;
        }

        foreach (string input in plan.Pins.AnalogueInputs.Where(Columns.ContainsKey))
        {
            Probe probe = Probes[input];

            // An audio converter's inputs are coupled by capacitors, and swing about zero.
            double bias = plan.Pins.AudioInputs.Contains(input) ? -probe.Apply(MeanOf(capture, Columns[input])) : restVolts;
            ColumnReader reader = Keep(capture.Read(Columns[input]));
            board.Harness.Input(input).Source = at => bias + probe.Apply(reader.ValueAt(Railway.Time.ToSeconds(at)));
        }
    }

    public World World { get; }

    /// <summary>For each input that is fed, its column.</summary>
    public IReadOnlyDictionary<string, int> Columns { get; }

    /// <summary>For each input that is fed, how its column is scaled and shifted.</summary>
    public IReadOnlyDictionary<string, Probe> Probes { get; }

    public IReadOnlyList<string> Warnings { get; }

    public void Dispose() => _readers.ForEach(reader => reader.Dispose());

    private static double MeanOf(Capture capture, int column)
    {
        // The step is no fraction of a cycle of the mains.
        const double StepSeconds = 97e-6;
        const double MostSeconds = 10;
        using ColumnReader reader = capture.Read(column);
        int steps = 1 + (int)(Math.Min(capture.DurationSeconds, MostSeconds) / StepSeconds);
        return Enumerable.Range(0, steps).Average(step => reader.ValueAt(step * StepSeconds));
    }

    private static void RefuseCoarse(Capture capture, IEnumerable<string> inputs)
    {
        foreach (string input in inputs)
        {
            (double hertz, string need) = input switch
            {
                CabReceiverPlan.PickUpInput => (1_390, "two to each chip"),
                DelayLineRules.InputA or DelayLineRules.InputB => (990, "about four to each period"),
                PinNames.Mains => (90, "one to each half-cycle"),
                _ => (0, ""),
            };
            if (capture.SampleHertz < hertz)
            {
                throw new InputException(
                    new SourceLine(capture.Path),
                    $"{capture.SampleHertz:G4} samples a second is too coarse for input \"{input}\", which needs {need}. Record it faster, or if its times are not in seconds, say so in their heading, as in \"time (ms)\".");
            }
        }
    }

    private static Dictionary<string, int> MatchColumns(BoardPlan plan, Capture capture, IReadOnlyList<(string Input, string Column)> map)
    {
        string[] inputs = [.. plan.Pins.DigitalInputs, .. plan.Pins.AnalogueInputs];
        Dictionary<string, int> columns = [];
        foreach ((string name, string column) in map)
        {
            string input = Names.Find(inputs, known => known, name, $"input on board \"{plan.Name}\"", new SourceLine("--map"));
            if (!columns.TryAdd(input, capture.FindColumn(column)))
            {
                throw new InputException($"--map: input \"{input}\" is mapped twice. Give it one column.");
            }
        }

        // A column that --map has sent elsewhere no longer feeds the input of its own name.
        int[] mapped = [.. columns.Values];
        foreach (string input in inputs)
        {
            if (capture.ColumnNamed(input) is { } column && !mapped.Contains(column))
            {
                columns.TryAdd(input, column);
            }
        }

        return columns.Count > 0 ? columns : throw new InputException(
            new SourceLine(capture.Path),
            $"no column ({string.Join(", ", capture.Columns.Select(column => Words.Printable(column.Name)))}) is named after an input of board \"{plan.Name}\" "
            + $"({string.Join(", ", inputs)}). Say which feeds which, as in --map {inputs.FirstOrDefault() ?? "INPUT"}=1.");
    }

    private T Keep<T>(T reader)
        where T : IDisposable
    {
        _readers.Add(reader);
        return reader;
    }
}
