using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>Detectors beside the track, each on an input of its own.</summary>
public abstract class DetectorEquipment(Harness harness, World world) : IEquipment
{
    private readonly Dictionary<string, Detector> _detectors = [];
    private readonly List<(Detector Detector, IReadOnlyList<Train> Trains)> _sensing = [];

    private protected IEnumerable<Detector> Detectors => _detectors.Values;

    public Detector Detector(string input) => _detectors[input];

    /// <summary>The receivers that share a loop with this one, itself included.</summary>
    public IEnumerable<Detector> OnSameLoop(string input) => _detectors.Values.Where(detector => detector.Stretch == _detectors[input].Stretch);

    public void Tick(long now)
    {
        foreach ((Detector detector, IReadOnlyList<Train> trains) in _sensing)
        {
            detector.Sense(now, trains);
        }
    }

    internal bool Has(string input) => _detectors.ContainsKey(input);

    private protected void Connect(string input, Detector detector)
    {
        _detectors[input] = detector;
        _sensing.Add((detector, world.TrainsNear(detector.Span.Surroundings)));
        detector.Leak = world.TrackSignal?.Envelope(detector.Filter).Select(level => (float)(level * world.Scenario.TrackSignal!.Value.Share)).ToArray();
        harness.Input(input).Source = detector.VoltsAt;
    }
}
