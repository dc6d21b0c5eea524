using System.Text.RegularExpressions;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Workshop.Failures;

/// <summary>The circuits with some faults, at one corner. A scene is simulated when a rule first looks at it.</summary>
internal sealed partial class Trial(Func<string, string> circuitText, Corner corner, params Fault[] faults)
{
    private const string LightMeters = """
        .global light_red light_yellow light_green
        Rred light_red 0 1k
        Ryellow light_yellow 0 1k
        Rgreen light_green 0 1k
        """;

    // A failed part can leave nets floating, which the solver may need help with. Nothing counts until one of these reaches the end.
    private static readonly string[] Options = [Ngspice.UsualOptions, "method=trap rshunt=1e9 cshunt=1p itl4=100", "method=gear rshunt=1e8 cshunt=10p reltol=0.003 itl4=200"];

    private readonly Dictionary<Scene, Dictionary<string, Wave>> _waves = [];

    public IReadOnlyList<Fault> Faults => faults;

    /// <summary>The same circuits before any part failed, on which the board was calibrated.</summary>
    public Trial Sound { get => field ?? this; init; }

    public Wave Wave(Scene scene, string net)
    {
        lock (_waves)
        {
            if (!_waves.TryGetValue(scene, out Dictionary<string, Wave>? waves))
            {
                waves = Simulate(scene);
                _waves[scene] = waves;
            }

            return waves[net];
        }
    }

    /// <summary>The mean over the last tenth of a phase.</summary>
    public double Volts(Scene scene, string net, int phase) => End(scene, net, phase).Average();

    /// <summary>What the firmware reads. It measures its ADC against the 3.3 V supply, so that supply's error cancels.</summary>
    public double Millivolts(Scene scene, string net, int phase) => Volts(scene, net, phase) * 3300 / Volts(scene, "v3", phase);

    public bool IsLow(Scene scene, string net, params int[] phases) =>
        phases.All(phase => Millivolts(scene, net, phase) is >= InputLevels.LowestMillivolts and < InputLevels.LowBelowMillivolts);

    public bool IsHigh(Scene scene, string net, params int[] phases) =>
        phases.All(phase => Millivolts(scene, net, phase) is >= InputLevels.HighAboveMillivolts and < InputLevels.HighestMillivolts);

    public bool IsOutOfRange(Scene scene, string net) => Enumerable.Range(0, scene.Phases)
        .Any(phase => Millivolts(scene, net, phase) is < InputLevels.LowestMillivolts or >= InputLevels.HighestMillivolts);

    /// <summary>High in this phase, with the key or the feed on, and low in the next.</summary>
    public bool Follows(Scene scene, string net, int phase) => IsHigh(scene, net, phase) && IsLow(scene, net, phase + 1);

    /// <summary>The peak of one frequency over a phase's last cycle.</summary>
    public double Tone(Scene scene, string net, int phase, double hertz)
    {
        Wave wave = Wave(scene, net);
        double[] times = [.. Enumerable.Range(0, 201).Select(step => ((phase + 1) * scene.Dwell) - ((200 - step) / 200.0 / hertz))];
        return new Wave(times, [.. times.Select(wave.At)]).Tone(hertz, hertz).Magnitude;
    }

    private IEnumerable<double> End(Scene scene, string net, int phase)
    {
        Wave wave = Wave(scene, net);
        return Enumerable.Range(0, 200).Select(step => wave.At((phase + 0.9 + (step / 2000.0)) * scene.Dwell));
    }

    private Dictionary<string, Wave> Simulate(Scene scene)
    {
        string[] nets = [.. scene.Probes.Split(' ').Append("v3").Distinct()];
        double seconds = scene.Phases * scene.Dwell;
        string deck = Deck(scene);
        string trouble = "the solver gave up";
        foreach (string options in Options)
        {
            try
            {
                string[] probes = [.. nets.Select(net => $"v({net})")];
                Wave[] waves = Ngspice.Simulate(deck, $"tran {scene.Step} {seconds} 0 {scene.Step}", probes, options, TimeSpan.FromSeconds(30));
                if (waves[0].Scale[^1] > seconds * 0.9999 && waves.All(wave => wave.Values.All(double.IsFinite)))
                {
                    return nets.Zip(waves).ToDictionary();
                }
            }
            catch (InvalidDataException error)
            {
                trouble = Complaint().Match(error.Message) is { Success: true } found ? found.Value.Trim() : trouble;
            }
        }

        throw new InvalidDataException(trouble);
    }

    private string Deck(Scene scene)
    {
        List<string> placed = [];
        string wiring = Placing().Replace($"{scene.Rails}\n{scene.Wiring}", line =>
        {
            string[] words = line.Groups[1].Value.Split(' ');
            int copy = placed.Count(circuit => circuit == words[0]);
            placed.Add(words[0]);
            return Place(words[0], copy, words.Skip(1).Select(word => word.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]));
        });
        string metered = Lamp().Replace(wiring, "$1 $2 lit_$1 $4\nVlit_$1 lit_$1 $3 0\nFlit_$1 0 light_$4 Vlit_$1 1");

        // A net whose only lead has come off must still be there to be probed.
        string probed = string.Join('\n', scene.Probes.Split(' ').Select(net => $"Rprobe_{net} {net} 0 1e12"));
        return $".param dwell={scene.Dwell} supply={corner.Supply}\n{LightMeters}\n{metered}\n{probed}";
    }

    private string Place(string circuit, int copy, Dictionary<string, string> nets)
    {
        string text = circuitText(circuit);
        Netlist netlist = Netlist.Parse(text);
        if (nets.Keys.Except(netlist.Ports).FirstOrDefault() is { } missing)
        {
            throw new NotSupportedException($"hardware/{circuit} has no port {missing}. Correct its study in Bench/Workshop/Failures/Studies.");
        }

        string name = $"{netlist.Name}_{copy}";
        string heading = text.Split('\n').Single(line => line.StartsWith(".subckt", StringComparison.Ordinal));
        IEnumerable<string> lines = corner.Lines(circuit, netlist).Zip(netlist.Elements, (line, part) =>
            faults.FirstOrDefault(fault => copy == 0 && fault.Circuit == circuit && fault.Part.Name == part.Name)?.Apply(line) ?? line);
        return $"""
            {heading.Replace($".subckt {netlist.Name}", $".subckt {name}")}
            {string.Join('\n', lines)}
            .ends
            X{name} {string.Join(' ', netlist.Ports.Select(port => nets.GetValueOrDefault(port, port)))} {name}
            """;
    }

    [GeneratedRegex(@"^place (.*)$", RegexOptions.Multiline)]
    private static partial Regex Placing();

    [GeneratedRegex(@"^(D\w+) (\w+) (\w+) (RED|YELLOW|GREEN)$", RegexOptions.Multiline)]
    private static partial Regex Lamp();

    [GeneratedRegex(@"^.*(error|too small).*$", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Complaint();
}
