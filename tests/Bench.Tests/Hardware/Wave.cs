global using Wave = Wayside.Bench.Workshop.Wave;

namespace Wayside.Bench.Tests.Hardware;

internal static class WaveAssertions
{
    /// <summary>An ESP32's pin may go 0.3 V beyond either rail.</summary>
    public static void IsSafeForAPin(this Wave wave)
    {
        Assert.IsGreaterThan(-0.3, wave.Values.Min());
        Assert.IsLessThan(Rig.LogicVolts + 0.3, wave.Values.Max());
    }
}
