using Wayside.Bench.Railway.Trains;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>What was done in a rehearsal, kept as the entries of a scenario file.</summary>
internal sealed class Logbook
{
    private readonly List<Entry> _entries = [];
    private readonly Dictionary<Train, List<Move>> _moves = [];

    public void Add(string table, double at, params (string, object?)[] keys) =>
        _entries.Add(new Entry(table, at, [("at", at), .. keys], null));

    public void AddTrain(Train train)
    {
        TrainPlan plan = train.Plan;
        string facing = plan.Facing > 0 ? "up" : "down";
        Introduce("train", train, ("start", plan.StartSeconds), ("front", plan.Front), ("facing", facing));
    }

    /// <param name="end">The end that is uncoupled, or null if a coupling breaks.</param>
    public void AddPart(Train whole, Train part, TrainEnd? end) => Introduce(
        "action",
        part,
        ("at", part.Plan.StartSeconds),
        ("kind", end is null ? "break" : "uncouple"),
        ("train", whole.Plan.Name),
        ("end", end is { } named ? Files.Words.Kebab(named) : null));

    public void AddMove(Train train, Move move) => _moves[train].Add(move);

    public string Text(double seconds) => string.Concat(_entries.Where(entry => entry.AtSeconds <= seconds)
        .Select(entry => TomlText.Entry(entry.Table, [.. entry.Keys, ("moves", entry.Moves?.Select(KeysOf))])));

    private static (string, object?)[] KeysOf(Move move) => [("at", move.StartSeconds), ("to", move.To), ("speed", move.Speed)];

    private void Introduce(string table, Train train, params (string, object?)[] keys)
    {
        TrainPlan plan = train.Plan;
        _moves[train] = [];
        _entries.Add(new Entry(table, plan.StartSeconds, [.. keys, ("name", plan.Name), ("length", plan.Length)], _moves[train]));
    }

    private sealed record Entry(string Table, double AtSeconds, (string, object?)[] Keys, List<Move>? Moves);
}
