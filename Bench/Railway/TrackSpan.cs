using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Railway;

/// <summary>
/// A length of track under one piece of equipment, measured without a break. On a plan it may lie across a jump in
/// positions, and on both legs of a set of points.
/// </summary>
public sealed class TrackSpan
{
    /// <summary>It knows the track for this far beyond each end, which is more than any loop's fringe.</summary>
    public const double MarginMetres = 0.05;

    // Rounding leaves slivers of the next section at an end that lies on a boundary.
    private const double SliverMetres = 1e-9;

    private readonly (Stretch Track, double Shift)[] _pieces;
    private readonly Stretch[] _covered;

    /// <summary>A span on track whose positions do not jump.</summary>
    public TrackSpan(Stretch stretch)
    {
        Stretch = stretch;
        _pieces = [(Widened(stretch), 0)];
        _covered = [stretch];
    }

    /// <param name="pieces">Track of the plan, each with what to add to its positions for those of the span.</param>
    public TrackSpan(Stretch stretch, IReadOnlyList<(Stretch Track, double Shift)> pieces)
    {
        Stretch = stretch;
        _pieces = [.. Within(Widened(stretch), pieces)];
        _covered = [.. Within(stretch, pieces).Select(piece => piece.Track)];
    }

    /// <summary>In its own unbroken positions.</summary>
    public Stretch Stretch { get; }

    /// <summary>The track that it lies on, in the plan's positions.</summary>
    public IReadOnlyList<Stretch> Covered => _covered;

    /// <summary>The same with the margins.</summary>
    public IEnumerable<Stretch> Surroundings => _pieces.Select(piece => piece.Track);

    /// <summary>Its own position for one of the plan's, or minus infinity for a place that is not on or beside it.</summary>
    public double Along(double position)
    {
        foreach ((Stretch track, double shift) in _pieces)
        {
            if (position >= track.From && position <= track.To)
            {
                return position + shift;
            }
        }

        return double.NegativeInfinity;
    }

    /// <summary>The plan's position for the place so many metres from its start.</summary>
    public double PositionAt(double metres)
    {
        double along = Stretch.From + metres;
        return along - _pieces.MaxBy(piece => piece.Track.Depth(along - piece.Shift)).Shift;
    }

    public bool IsUnder(Train train)
    {
        foreach (Stretch track in _covered)
        {
            if (train.Overlaps(track))
            {
                return true;
            }
        }

        return false;
    }

    private static Stretch Widened(Stretch stretch) => new(stretch.From - MarginMetres, stretch.To + MarginMetres);

    private static IEnumerable<(Stretch Track, double Shift)> Within(Stretch limits, IReadOnlyList<(Stretch Track, double Shift)> pieces) =>
        from piece in pieces
        let track = new Stretch(Math.Max(piece.Track.From, limits.From - piece.Shift), Math.Min(piece.Track.To, limits.To - piece.Shift))
        where track.Length > SliverMetres
        select (track, piece.Shift);
}
