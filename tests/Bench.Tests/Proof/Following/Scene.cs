namespace Wayside.Bench.Tests.Proof.Following;

/// <summary>What each kind of detector is given, as masks of cells. Proved detectors have only <paramref name="Heads"/>.</summary>
internal readonly record struct Signals(short Heads = 0, short Tails = 0, short Guards = 0)
{
    public static Signals Of(int heads, int tails, int guards) => new((short)heads, (short)tails, (short)guards);

    public Signals With(Signals other) => Of(Heads | other.Heads, Tails | other.Tails, Guards | other.Guards);

    public Signals Without(Signals other) => Of(Heads & ~other.Heads, Tails & ~other.Tails, Guards & ~other.Guards);
}

/// <summary>One state of the search: up to two trains, the faults, and the block's own state by number.</summary>
internal readonly record struct Scene(Vehicle First, Vehicle Second, int Block)
{
    public Signals Dead { get; init; }

    public Signals Stuck { get; init; }

    /// <summary>The one fault has happened, though it may have been repaired since.</summary>
    public bool HadFault { get; init; }

    public bool BoosterOff { get; init; }

    /// <summary>The cells that a train has left within the release delay. Kept only where it keeps other trains out.</summary>
    public int JustLeft { get; init; }

    /// <summary>From west to east.</summary>
    public Vehicle[] Trains => Second.Exists ? [First, Second] : First.Exists ? [First] : [];

    public Scene With(params IEnumerable<Vehicle> trains)
    {
        Vehicle[] left = [.. trains.Where(train => train.Exists), default, default];
        return this with { First = left[0], Second = left[1] };
    }

    public Scene With(int index, Vehicle train) => index == 0 ? With(train, Second) : With(First, train);

    public override string ToString() => string.Join(' ', Trains)
        + (Dead == default ? "" : $" dead {Dead}") + (Stuck == default ? "" : $" stuck {Stuck}") + (BoosterOff ? " booster off" : "");
}
