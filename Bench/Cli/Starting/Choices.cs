namespace Wayside.Bench.Cli.Starting;

internal enum Track
{
    Dcc,
    Dc,
    ThreeRail,
    Other,
}

internal enum Detection
{
    CurrentTransformer,
    Loop,
    Contact,
    TrackCircuits,
}

/// <summary>DCC-EX is not offered, because it cannot show a dead board.</summary>
internal enum Host
{
    None,
    Cmri,
}

/// <summary>All that a starting layout is made from. Lengths are metres, and the speed is in metres a second.</summary>
internal sealed record Choices(string Name, Detection Detection, int Sections, double LongestTrain, double Speed)
{
    public double SectionLength { get; init; }

    public Host Host { get; init; }

    /// <summary>The kinds of detection that work on a track, with the best first.</summary>
    public static Detection[] Suiting(Track track) => track switch
    {
        Track.Dcc => [Detection.CurrentTransformer, Detection.Loop, Detection.Contact],
        Track.ThreeRail => [Detection.TrackCircuits, Detection.Loop, Detection.Contact],
        _ => [Detection.Loop, Detection.Contact],
    };
}
