using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Judges the input bits of the sections and zones that a detecting board gives its host.</summary>
internal sealed class HostJudge
{
    private const int FirstZoneBit = 16;

    private readonly HostReader _reader;
    private readonly Dictionary<string, (Listener Sections, Listener Zones)> _listeners;

    public HostJudge(HostPlan plan, DetectionJudge detection, SafetyJudge judge)
    {
        _reader = new HostReader(plan, Judge);
        _listeners = new[] { Outputs.Cmri, Outputs.DccEx }.ToDictionary(
            link => link,
            link => (new Listener(link, detection.Sections, detection, judge), new Listener(link, detection.Zones, detection, judge)));
    }

    public void Take(long at, byte[] bytes) => _reader.Take(at, bytes);

    private void Judge(long at, string link, long inactive)
    {
        (Listener sections, Listener zones) = _listeners[link];
        sections.Clear = (int)inactive;
        zones.Clear = (int)(inactive >> FirstZoneBit);
        sections.Judge(at);
        zones.Judge(at);
    }
}
