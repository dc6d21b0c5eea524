namespace Wayside.Bench.VirtualBoard;

/// <summary>The kind of ESP32 that every board of a run has.</summary>
/// <param name="Costs">What its work costs.</param>
/// <param name="ReferenceMillivolts">Its ADC's reference. With none, each board's comes from its seed.</param>
public sealed record ChipModel(CostTable Costs, int? ReferenceMillivolts = null)
{
    public static ChipModel Default { get; } = new(CostTable.Default);
}
