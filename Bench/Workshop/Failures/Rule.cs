namespace Wayside.Bench.Workshop.Failures;

/// <summary>Something that a trial may show, and what it means.</summary>
internal sealed record Rule(Finding Finding, Func<Trial, bool> Holds)
{
    public const string NotDropped = "the read-back disagrees: relay-not-dropped";
    public const string NotPickedUp = "the read-back disagrees: relay-not-picked-up";
    public const string OutOfRange = "the input is out of range";
    public const string IgnoresKey = "it does not follow the key, so it counts as a train";
    public const string IgnoresFeed = "it does not follow the feed, so it counts as open";

    public static Rule Hole(string reason, Func<Trial, bool> holds) => new(new(Verdict.Hole, reason), holds);

    public static Rule Latent(string reason, Func<Trial, bool> holds) => new(new(Verdict.Latent, reason), holds);

    public static Rule Detected(string reason, Func<Trial, bool> holds) => new(new(Verdict.Detected, reason), holds);

    public static Rule Safe(string reason, Func<Trial, bool> holds) => new(new(Verdict.Safe, reason), holds);
}
