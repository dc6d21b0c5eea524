namespace Wayside.Bench.Railway.Electrics;

/// <summary>The DCC supply of the whole line. While it is off no current flows in a feeder, and trains roll to a stand.</summary>
public sealed class Booster
{
    public bool On { get; set; } = true;
}
