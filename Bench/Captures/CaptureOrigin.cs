namespace Wayside.Bench.Captures;

/// <summary>How a recording was understood, in words that let the user check it.</summary>
/// <param name="Instrument">Null when the file shows no instrument's marks.</param>
/// <param name="Time">Where the rows got their times.</param>
/// <param name="Units">Where the values got their units.</param>
/// <param name="Doubts">Each guess that could have changed the values, and each part of the file that was left out.</param>
public sealed record CaptureOrigin(string? Instrument, string Time, string Units, IReadOnlyList<CaptureDoubt> Doubts);
