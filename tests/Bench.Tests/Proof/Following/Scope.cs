using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Tests.Proof.Following;

/// <summary>What may happen in a search, beside trains entering at either end, stopping and going on.</summary>
[Flags]
public enum Moves
{
    None = 0,
    Reversing = 1,

    /// <summary>Two trains may be in neighbouring cells. Otherwise a whole cell stays empty between them.</summary>
    FollowingClosely = 2,

    /// <summary>Two trains may share a cell, couple and split.</summary>
    Shunting = 4,
    LongTrains = 8,

    /// <summary>A train is put on the track, anywhere.</summary>
    Placing = 16,
    Booster = 32,

    /// <summary>A drop-out that the release delay bridges.</summary>
    ShortDropOuts = 64,

    /// <summary>A drop-out of any length, which is also what lifting a train off looks like.</summary>
    LongDropOuts = 128,

    /// <summary>One receiver, guard or antenna fails, or one receiver sticks on. A detector may be repaired.</summary>
    OneFault = 256,

    /// <summary>The operator presses reset at any time at which every train can be heard.</summary>
    Resets = 512,

    /// <summary>A coupling breaks. On loops the front part keeps the head signal, and the rear part the tail.</summary>
    Parting = 1024,

    /// <summary>With <see cref="OneFault"/>, a loop may also break, which silences both its receivers.</summary>
    BrokenLoops = 2048,
}

/// <summary>The block and the traffic that one search covers.</summary>
internal sealed record Scope(int Sections, int Trains, bool Loops, Moves Moves)
{
    /// <summary>Whether the block must also come back to clear by itself, whenever the line is empty.</summary>
    public bool MustRecover { get; init; }

    /// <summary>What the block is told. The traffic still runs both ways.</summary>
    public Way UsualWay { get; init; }

    public int Cells => Sections + 2;

    public int LastZone => (2 * Cells) + 1;

    public int SectionCells => ((1 << Sections) - 1) << 1;

    public bool Allows(Moves move) => (Moves & move) != 0;
}
