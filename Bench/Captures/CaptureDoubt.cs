namespace Wayside.Bench.Captures;

/// <summary>Something that the user should check in a recording that was read.</summary>
/// <param name="Line">From 1, or 0 when it concerns the whole file.</param>
public sealed record CaptureDoubt(long Line, string Text);
