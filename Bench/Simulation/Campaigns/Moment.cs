using Wayside.Bench.Layouts;

namespace Wayside.Bench.Simulation.Campaigns;

/// <summary>What a train is doing when a fault would do most harm.</summary>
internal enum MomentKind
{
    /// <summary>Points begin to move, or the switch of a two-way stretch does.</summary>
    Setting,

    /// <summary>A train with the cab signal is about to be told to slow down or stop.</summary>
    Closing,

    /// <summary>It crosses into a section.</summary>
    Entering,

    /// <summary>It crosses into the zone of a block with taps that has a relay.</summary>
    EnteringZone,

    /// <summary>It is half-way through its time in a section, or stands there.</summary>
    Inside,

    /// <summary>Its last axle is about to leave a section.</summary>
    Leaving,

    /// <summary>It is still a second short of the first section that a board detects.</summary>
    Approaching,
}

internal sealed record Moment(MomentKind Kind, double Seconds, string Train, Section Section);
