namespace Wayside.Bench.Tests.Proof.Following;

/// <summary>
/// An abstract train: the zones of its two ends. Zone 0 lies outside, every cell has two zones, and the last zone is
/// outside again. The default value is no train.
/// </summary>
internal readonly record struct Vehicle(sbyte West, sbyte East)
{
    public bool Exists => East != 0;

    public bool Eastbound { get; init; }

    /// <summary>It makes no contact, so no detector hears it.</summary>
    public bool Unheard { get; init; }

    /// <summary>Its drop-out ends before the release delay does.</summary>
    public bool Fleeting { get; init; }

    /// <summary>It has been unheard for many seconds, and so has come to a stand.</summary>
    public bool Stranded { get; init; }

    public bool HeadSilent { get; init; }

    public bool TailSilent { get; init; }

    /// <summary>The cells that any part of it is in, with the first check point as bit 0. The ends of the line have no cell.</summary>
    public int Cells(int cellCount) => ((2 << Math.Min(CellOf(East), cellCount - 1)) - 1) & -(1 << Math.Max(CellOf(West), 0));

    /// <summary>From -1, outside in the west.</summary>
    public static int CellOf(int zone) => (zone - 1) >> 1;

    public override string ToString() =>
        $"[{West / 2.0:0.0}{(Eastbound ? ">" : "<")}{East / 2.0:0.0}{(Unheard ? " unheard" : "")}{(HeadSilent ? " no head" : "")}{(TailSilent ? " no tail" : "")}]";
}
