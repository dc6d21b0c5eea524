namespace Wayside.Bench.Workshop.Boards;

/// <summary>A straight piece of track, or a via if its ends are at one place.</summary>
internal sealed record Track(string Net, Gauge Gauge, Point From, Point To, bool IsOnBack)
{
    public bool IsVia => From == To;
}
