namespace Wayside.Bench.Tests.Proof;

/// <summary>What the section detectors are, and for loops how neighbours meet.</summary>
public enum Detection
{
    OverlappingLoops,
    LoopsWithGaps,

    /// <summary>Or current transformers: any part of a train works them.</summary>
    Contacts,
}

/// <summary>The false clears that docs/systems/counted-block.md lists as limits. A search lets pass only those that it is given.</summary>
[Flags]
public enum Limits
{
    None = 0,
    DeadContact = 1,
    DeadCheckOut = 2,
    BackingOffCheckPoint = 4,
    QuickReversal = 8,
    All = DeadContact | DeadCheckOut | BackingOffCheckPoint | QuickReversal,
}

/// <summary>The block, traffic and faults that one search covers.</summary>
internal sealed record Setting(int Sections, int Trains, Detection Detection, bool KeyedCheckPoints)
{
    /// <summary>The faults that may happen, as a mask of <see cref="Dead"/> and <see cref="StuckOn"/>.</summary>
    public int Faults { get; init; } = -1;

    public int MostFaults { get; init; } = 1;

    public Limits Excused { get; init; }

    /// <summary>Trains follow each other, obey the signals and do not reverse.</summary>
    public bool Orderly { get; init; }

    /// <summary>A train may reverse while a detector is still releasing behind it.</summary>
    public bool QuickReversals { get; init; }

    /// <summary>The contacts have the keyed test signal of <c>proved = true</c>.</summary>
    public bool Proved { get; init; }

    /// <summary>The inputs that return a keyed signal while there is no train.</summary>
    public int KeyedInputs => Proved ? (1 << Inputs) - (Loops ? 1 << Sections : 1) : KeyedCheckPoints ? 3 << FirstHeadInput : 0;

    public bool Loops => Detection != Detection.Contacts;

    /// <summary>The inputs are the sections, any tail receivers, and the check points.</summary>
    public int FirstHeadInput => Sections + (KeyedCheckPoints ? 2 : 0);

    public int SectionCells => (2 << Sections) - 2;

    public int Inputs => FirstHeadInput + 2;

    public static int Dead(int input) => 1 << input;

    public static int StuckOn(int input) => 256 << input;

    public string NameOf(int input) => input < Sections ? $"section {input + 1}"
        : $"{((input - Sections) % 2 == 0 ? "west" : "east")} {(input < FirstHeadInput ? "tail receiver" : "check point")}";
}
