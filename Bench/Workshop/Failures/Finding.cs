namespace Wayside.Bench.Workshop.Failures;

/// <summary>From the best to the worst.</summary>
internal enum Verdict
{
    Safe,
    Detected,

    /// <summary>Harmless alone and unnoticed, but a defence has gone.</summary>
    Latent,
    Hole,
    Unfinished,
}

internal sealed record Finding(Verdict Verdict, string Reason)
{
    public static Finding Works { get; } = new(Verdict.Safe, "it still works");
}
