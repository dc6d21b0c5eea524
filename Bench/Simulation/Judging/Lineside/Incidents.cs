namespace Wayside.Bench.Simulation.Judging.Lineside;

/// <summary>What the field "cause" of an incident can be: things that go wrong although no output has lied.</summary>
internal static class Incidents
{
    public const string Event = "incident";

    public const string DroppedInFace = "dropped-in-face";
    public const string ThrownUnderTrain = "thrown-under-train";
    public const string ThrownBeforeTrain = "thrown-before-train";
    public const string RunThrough = "run-through";
}
