namespace Wayside.Bench.VirtualBoard;

/// <summary>Totals of a board's loop, without its set-up. Times are in nanoseconds.</summary>
public sealed class BoardStatistics
{
    /// <summary>The time of every step that did any work, with its clock readings, yields and events, but not its waits for an exact time.</summary>
    public long Busy { get; internal set; }

    public long Waiting { get; internal set; }

    public double Load => Busy == 0 ? 0 : Busy / (double)(Busy + Waiting);

    /// <summary>The longest step that held no collection.</summary>
    public long LongestStep { get; internal set; }

    public long FirmwareBytes { get; internal set; }

    /// <summary>What the runtime allocated for events and pulse counts.</summary>
    public long RuntimeBytes { get; internal set; }

    public int Collections { get; internal set; }

    public int UnplannedCollections { get; internal set; }

    public long Events { get; internal set; }

    public long EventsLost { get; internal set; }

    public long AudioBlocksLost { get; internal set; }
}
