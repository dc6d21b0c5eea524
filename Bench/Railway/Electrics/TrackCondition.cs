using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Railway.Electrics;

/// <summary>What the weather and faults have done to one section's track.</summary>
public sealed class TrackCondition
{
    /// <summary>In siemens.</summary>
    public Creep Leak { get; set; }

    public double ExtraFarads { get; set; }

    public Rail Broken { get; set; }

    /// <summary>The insulated joint at its far end conducts, or both do where the track divides there.</summary>
    public bool JointFailed { get; set; }

    public bool FeedCut { get; set; }

    /// <summary>A foreign signal, as the volts that it gives at the ADC when it is in the middle of the receiver's band.</summary>
    public (double Volts, double Hertz) Interference { get; set; }

    /// <summary>One of the section's equal lengths of rail, with the trains that are on it. Rust counts only if they all have it.</summary>
    public RailLength Apply(RailLength bare, double start, int lengths, long now, IReadOnlyList<Train> trains, TrackParameters track, ref bool rusty)
    {
        (int axles, double ohms) = (0, 0);
        for (int index = 0; index < trains.Count; index++)
        {
            Train train = trains[index];
            if (!train.DroppedOut && PointsUnder(train, bare, start) is > 0 and int points)
            {
                (axles, ohms) = (axles | points, Math.Max(ohms, train.Plan.ShuntOhms ?? track.ShuntOhms));
                rusty &= train.Plan.Rusty;
            }
        }

        return bare with { Axles = axles, AxleOhms = ohms, LeakSiemens = Leak.At(now) / lengths, ExtraFarads = ExtraFarads / lengths };
    }

    private static int PointsUnder(Train train, RailLength rails, double start)
    {
        int points = 0;
        for (int part = 0; part < train.Parts.Count; part++)
        {
            points |= rails.PointsUnder(train.Parts[part], start);
        }

        return points;
    }
}
