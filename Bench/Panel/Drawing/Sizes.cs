namespace Wayside.Bench.Panel.Drawing;

/// <summary>The drawing's sizes, in pixels. The page's plan.js and plan.css draw within them.</summary>
internal static class Sizes
{
    public const double Lane = 88;
    public const double Radius = 110;
    public const double ShortestStraight = 300;
    public const double ShortestSection = 110;

    /// <summary>From the middle of a track to anything else: room for a train, and for the mark of a stop section.</summary>
    public const double TrackRoom = 12;

    /// <summary>Beyond the end of a track, for its buffer stop or its arrow.</summary>
    public const double EndRoom = 30;

    /// <summary>From the toe of a set of points to its blades, and from the end of a leg's slope to its joint.</summary>
    public const double Toe = 26;
    public const double Heel = 12;

    public const double SignalLength = 52;
    public const double SignalOffset = 24;
    public const double SignalWidth = 16;

    public const double TitleLetter = 8.8;
    public const double StateLetter = 6.4;
    public const double TextLine = 14;
}
