using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>Drop-outs and booster trips, which come at any moment of a rehearsal, whatever the trains are doing.</summary>
internal sealed class Interruptions(Layout layout, Logbook logbook, Random random)
{
    private const double MeanSecondsBetweenDropOuts = 6;
    private const double MeanSecondsBetweenTrips = 60;
    private const double ShortestSeconds = 0.02;
    private const double LongestDropOutSeconds = 0.5;
    private const double LongestMaskedSeconds = 0.1;
    private const double LongestTripSeconds = 10;
    private const double Touching = 1e-6;

    // Two that were closer than this would be one longer one.
    private const long Respite = 200 * Time.Millisecond;

    private readonly Stretch _watched = Places.WatchedBy(layout);
    private readonly Stretch[] _cells = Places.CellsOf(layout);
    private readonly BoardPlan? _fed = layout.Boards.FirstOrDefault(board => board.Part<BlockPlan>()?.HasTransformers == true);
    private readonly Dictionary<Train, long> _steadyFrom = [];
    private long _tripsFrom = Time.Never;

    public long TripEndsAt { get; private set; }

    public void AllowTrips(long from) => _tripsFrom = from;

    /// <summary>Whether a train's last drop-out is well over.</summary>
    public bool IsSteady(Train train, long now) => now >= _steadyFrom.GetValueOrDefault(train);

    public void Tick(long now, List<Train> trains)
    {
        if (_fed is not null && now >= _tripsFrom && IsDue(MeanSecondsBetweenTrips))
        {
            // As many last a tenth of a second as a second.
            double seconds = ShortestSeconds * Math.Pow(LongestTripSeconds / ShortestSeconds, random.NextDouble());
            TripEndsAt = Log("booster-off", now, seconds, ("board", _fed.Name));
            _tripsFrom = TripEndsAt + Respite;
        }

        foreach (Train train in trains)
        {
            if (IsDue(MeanSecondsBetweenDropOuts) && IsSteady(train, now) && train.Body.Overlaps(_watched))
            {
                DropOut(train, now, random.Between(ShortestSeconds, IsMasked(train, trains) ? LongestMaskedSeconds : LongestDropOutSeconds));
            }
        }
    }

    public void DropOut(Train train, long now, double seconds) =>
        _steadyFrom[train] = Log("dropout", now, seconds, ("train", train.Plan.Name)) + Respite;

    // A train that crosses a boundary unheard, with another in its cell or the next, gives the same readings as trains
    // that stay where they are. No firmware could answer that, so there a drop-out is kept within the reaction time.
    private bool IsMasked(Train train, List<Train> trains)
    {
        double reach = layout.Line.Speed * LongestDropOutSeconds;
        bool IsNear(double boundary) => Math.Abs(train.Body.From - boundary) < reach || Math.Abs(train.Body.To - boundary) < reach;
        Stretch[] own = [.. _cells.Where(train.Body.Overlaps)];
        IEnumerable<Stretch> close = _cells.Where(cell => own.Any(mine => cell.From <= mine.To + Touching && mine.From <= cell.To + Touching));
        return own.Any(cell => IsNear(cell.From) || IsNear(cell.To))
            && close.Any(cell => trains.Any(other => other != train && cell.Overlaps(other.Body)));
    }

    private bool IsDue(double meanSeconds) => random.NextDouble() < Time.ToSeconds(World.Tick) / meanSeconds;

    // Returns when it ends.
    private long Log(string kind, long now, double seconds, (string, object?) subject)
    {
        long until = now + Time.FromSeconds(Math.Round(seconds, 3));
        logbook.Add("fault", Time.ToSeconds(now), ("until", Time.ToSeconds(until)), ("kind", kind), subject);
        return until;
    }
}
