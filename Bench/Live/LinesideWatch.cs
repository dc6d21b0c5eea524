using System.Globalization;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

/// <summary>
/// What one board's console has said of its signals, points and directions. A line of words may restrict one, but only the
/// line of numbers, which checks itself, may permit anything: words that have lost a letter can name another signal.
/// </summary>
internal sealed class LinesideWatch(BoardPlan plan)
{
    private const long AllSet = -1;
    private const int Locked = 0b100;

    private readonly LinesideBits _places = new(plan);
    private double _heardAt = double.NegativeInfinity;
    private long _bits = AllSet;

    public void Forget() => _heardAt = double.NegativeInfinity;

    public void Take(double now, string line)
    {
        if (_places.Count == 0)
        {
            return;
        }

        switch (line.Split(' '))
        {
            case ["lineside", .. var numbers]:
                TakeSummary(now, numbers);
                break;
            case ["signal", var aspect, .. var name]:
                Restrict(_places.Signals.Select(place => (place.Signal.Name, place.Bit)), name, BitsOfAspect(aspect));
                break;
            case ["points", var lie, var freedom, .. var name]:
                int bits = BitsOfSide(lie, "normal", "reverse") | (freedom == "free" ? 0 : Locked);
                Restrict(_places.Points.Select(place => (place.Points.Name, place.Bit)), name, bits);
                break;
            case ["direction", var way, .. var name]:
                Restrict(_places.TwoWays.Select(place => (place.Stretch.Name, place.Bit)), name, BitsOfSide(way, "up", "down"));
                break;
        }
    }

    public IEnumerable<SignalView> Signals(double now, bool alive) => _places.Signals.Select(place => new SignalView(
        place.Signal,
        plan.Name,
        !IsKnown(now, alive) ? null : IsSet(_bits, place.Bit) ? Aspect.Stop : IsSet(_bits, place.Bit + 1) ? Aspect.Caution : Aspect.Proceed));

    public IEnumerable<PointsView> Points(double now, bool alive)
    {
        long bits = IsKnown(now, alive) ? _bits : AllSet;
        return _places.Points.Select(place => new PointsView(
            place.Points, plan.Name, Side(bits, place.Bit, PointsLie.Normal, PointsLie.Reverse, PointsLie.Unknown), !IsSet(bits, place.Bit + 2)));
    }

    public IEnumerable<TwoWayView> TwoWays(double now, bool alive)
    {
        long bits = IsKnown(now, alive) ? _bits : AllSet;
        return _places.TwoWays.Select(place => new TwoWayView(place.Stretch, plan.Name, Side(bits, place.Bit, Way.Up, Way.Down, Way.Neither)));
    }

    private static bool IsSet(long bits, int bit) => ((bits >> bit) & 1) != 0;

    private static int BitsOfAspect(string word) => word == "proceed" ? 0b00 : word == "caution" ? 0b10 : 0b11;

    // Of such a pair of bits, the one that is clear names the side.
    private static int BitsOfSide(string word, string first, string second) => word == first ? 0b10 : word == second ? 0b01 : 0b11;

    private static T Side<T>(long bits, int bit, T first, T second, T neither) => ((bits >> bit) & 0b11) switch
    {
        0b10 => first,
        0b01 => second,
        _ => neither,
    };

    private static bool AreOpposite(int clear, int set, int count) => clear >= 0 && set >= 0 && (clear ^ set) == (1 << count) - 1 && (clear & set) == 0;

    private bool IsKnown(double now, bool alive) => alive && now - _heardAt < BoardWatch.SilenceSeconds;

    private void Restrict(IEnumerable<(string Name, int Bit)> places, string[] words, long bits)
    {
        string name = string.Join(' ', words).Trim();
        foreach ((_, int bit) in places.Where(place => place.Name.Trim() == name))
        {
            _bits |= bits << bit;
        }
    }

    private void TakeSummary(double now, string[] words)
    {
        int[] numbers = [.. words.Select(word => int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : -1)];
        if (numbers is [var signalsClear, var signalsSet, var othersClear, var othersSet]
            && AreOpposite(signalsClear, signalsSet, _places.SignalBits)
            && AreOpposite(othersClear, othersSet, _places.Count - _places.SignalBits))
        {
            _heardAt = now;
            _bits = ((long)othersSet << _places.SignalBits) + signalsSet;
        }
    }
}
