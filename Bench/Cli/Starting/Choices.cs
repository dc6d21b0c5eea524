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

internal enum Shape
{
    Line,

    /// <summary>With a signal and a stop section after every section.</summary>
    Oval,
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

    public Shape Shape { get; init; }

    public static int FewestSections(Shape shape) => shape == Shape.Oval ? 2 : 1;

    /// <summary>The kinds of detection that work on a track, with the best first.</summary>
    public static Detection[] Suiting(Track track, Shape shape) => [.. Suiting(track).Where(detection => Suits(detection, shape))];

    /// <summary>An oval is for ordinary locomotives, and loops hear only trains that carry a board.</summary>
    public static bool Suits(Detection detection, Shape shape) => shape == Shape.Line || detection != Detection.Loop;

    private static Detection[] Suiting(Track track) => track switch
    {
        Track.Dcc => [Detection.CurrentTransformer, Detection.Loop, Detection.Contact],
        Track.ThreeRail => [Detection.TrackCircuits, Detection.Loop, Detection.Contact],
        _ => [Detection.Loop, Detection.Contact],
    };
}
