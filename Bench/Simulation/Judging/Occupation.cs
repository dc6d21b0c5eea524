using Wayside.Bench.Railway;

namespace Wayside.Bench.Simulation.Judging;

/// <summary>Ground truth for one place that can be shown clear: whether a train is in it, and since when.</summary>
internal sealed class Occupation(string name, Func<bool> holdsTrain)
{
    public string Name => name;

    /// <summary>When the train entered, or <see cref="Time.Never"/> while there is none.</summary>
    public long Since { get; private set; } = Time.Never;

    public bool Held => Since != Time.Never;

    public bool HeldLongerThan(long time, long now) => Held && now - Since >= time;

    public void Tick(long now) => Since = holdsTrain() ? Math.Min(Since, now) : Time.Never;
}
