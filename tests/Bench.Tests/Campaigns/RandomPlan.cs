using System.Text;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts;
using Wayside.Bench.Tests.Support;
using static Wayside.Bench.Tests.TrackPlans.PlanText;

namespace Wayside.Bench.Tests.Campaigns;

/// <summary>A seeded layout: blocks, sidings, passing loops and crossovers, or two-way stretches, in a row that may close into an oval.</summary>
internal sealed class RandomPlan
{
    private const double PointsMetres = 0.3;

    private readonly Random _random;
    private readonly List<Track> _tracks = [];
    private readonly List<(string Name, string Text)> _signals = [];
    private readonly StringBuilder _twoWays = new();
    private readonly int _shortestDecimetres;
    private Track _last;

    /// <summary>Successive seeds begin with each kind of piece in turn, and every fifth is signalled both ways.</summary>
    public RandomPlan(int seed)
    {
        _random = new Random(seed);
        Action[] pieces = [TrailingSiding, FacingSiding, PassingLoop, Crossover];
        bool bothWays = seed % (pieces.Length + 1) == pieces.Length;

        // Room for a stop section with its run-up, or for one at each end.
        _shortestDecimetres = bothWays ? 18 : 15;
        _last = Add(null);
        if (bothWays)
        {
            BothWays(oval: seed % 2 == 1);
        }
        else
        {
            OneWay(pieces[seed % (pieces.Length + 1)], _random.Next(2) == 0 ? pieces[_random.Next(pieces.Length)] : null);
        }

        (Text, Layout) = WithBoards(_random.Next(1, 3));
    }

    public string Text { get; }

    public Layout Layout { get; }

    private static void Join(Track from, Track to)
    {
        from.Next.Add(to.Name);
        to.From.Add(from.Name);
    }

    private static string Legs(string key, List<string> names) =>
        names.Count == 0 ? "" : $"{key} = [{string.Join(", ", names.Select(name => $"'{name}'"))}]\n";

    // A board has only so many inputs, so a large plan takes more than were asked for.
    private (string, Layout) WithBoards(int count)
    {
        string Share<T>(List<T> all, int board, Func<T, string> name) => string.Join(' ', all.Where((_, index) => index * count / all.Count == board).Select(name));
        string text = Opening
            + string.Concat(_tracks.Select(track => Section(track.Name, track.Keys + Legs("from", track.From) + Legs("next", track.Next), track.Length)))
            + string.Concat(_signals.Select(signal => signal.Text)) + _twoWays
            + string.Concat(Enumerable.Range(0, count).Select(board =>
                Board($"b{board}", Share(_tracks, board, track => track.Name), Share(_signals, board, signal => signal.Name))));
        try
        {
            return (text, Trial.LayoutOf(text));
        }
        catch (InputException) when (count < _signals.Count)
        {
            return WithBoards(count + 1);
        }
    }

    private Track Add(Track? before, double? length = null)
    {
        Track track = new($"T{_tracks.Count + 1}", length ?? (_random.Next(_shortestDecimetres, _shortestDecimetres + 6) / 10.0));
        _tracks.Add(track);
        if (before is not null)
        {
            Join(before, track);
        }

        return track;
    }

    private Track Siding(Track? before)
    {
        Track siding = Add(before);
        siding.Keys += before is null ? "start = 'buffer'\n" : "end = 'buffer'\n";
        return siding;
    }

    private void SignalAfter(Track track, string facing = "up", string? stop = null)
    {
        string name = $"S{_signals.Count + 1}";
        stop ??= new[] { "abc", "cut", "none" }[_random.Next(3)];
        _signals.Add((name, Signal(name, track.Name, $"facing = '{facing}'\naspects = {_random.Next(2, 4)}", stop)));
    }

    private void Block()
    {
        _last = Add(_random.Next(4) == 0 ? Add(_last, 0.5) : _last);
        SignalAfter(_last);
    }

    private void TrailingSiding()
    {
        _last = Add(_last, PointsMetres);
        Track siding = Siding(null);
        Join(siding, _last);
        SignalAfter(siding);
    }

    private void FacingSiding()
    {
        Track points = Add(_last, PointsMetres);
        _last = Add(points, 0.5);
        Siding(points);
    }

    private void PassingLoop()
    {
        Track entry = Add(_last, PointsMetres);
        Track main = Add(entry);
        Track loop = Add(entry);
        SignalAfter(main);
        SignalAfter(loop);
        _last = Add(main, PointsMetres);
        Join(loop, _last);
    }

    // From the main line to a track beside it, which has its own signal.
    private void Crossover()
    {
        Track facing = Add(_last, PointsMetres);
        _last = Add(facing, 0.5);
        Track bay = Siding(null);
        SignalAfter(bay);
        Track trailing = Add(bay, PointsMetres);
        Join(facing, trailing);
        Siding(trailing);
    }

    private void OneWay(Action firstPiece, Action? secondPiece)
    {
        SignalAfter(_last);
        firstPiece();
        Block();
        secondPiece?.Invoke();
        Block();
        if (_random.Next(3) > 0)
        {
            Join(_last, _tracks[0]);
        }
        else
        {
            _tracks[0].Keys += "start = 'open'\n";
            Add(_last).Keys += $"end = '{(_random.Next(2) == 0 ? "open" : "buffer")}'\n";
        }
    }

    // A cut feed would stop the trains that are going the other way too.
    private void BothWays(bool oval)
    {
        Add(Add(Add(_last)));
        if (oval)
        {
            Join(_tracks[3], _tracks[0]);
        }

        _tracks[0].Keys += oval ? "" : "start = 'open'\n";
        _tracks[3].Keys += oval ? "" : "end = 'open'\n";
        _twoWays.Append("[[two_way]]\nname = 'Near'\nsections = ['T2', 'T3']\n");
        _twoWays.Append(oval ? "[[two_way]]\nname = 'Far'\nsections = ['T4', 'T1']\n" : "");
        foreach (Track track in _tracks)
        {
            string[] facings = [.. track.Next.Select(_ => "up"), .. track.From.Select(_ => "down")];
            Array.ForEach(facings, facing => SignalAfter(track, facing, _random.Next(2) == 0 ? "abc" : "none"));
        }
    }

    private sealed record Track(string Name, double Length)
    {
        public List<string> From { get; } = [];

        public List<string> Next { get; } = [];

        public string Keys { get; set; } = "";
    }
}
