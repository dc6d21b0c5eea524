using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>[board.signals]: the board's signals, and with them the points and two-way stretches that they are the first to lead over.</summary>
public sealed record SignalsPlan : SystemPlan
{
    // Each takes up to 21 bytes of the board's configuration.
    private const int MostConditions = 56;

    private SignalsPlan(SourceLine source, Line line, IReadOnlyList<Signal> signals, IReadOnlyList<Section> ownSections)
        : base(source)
    {
        Line = line;
        Signals = signals;
        PointsRules = [.. Controls.Points.Where(rule => rule.Warden is null ? ownSections.Contains(rule.Points.Section) : signals.Contains(rule.Warden))];
        TwoWayRules = [.. Controls.TwoWays.Where(rule => signals.Contains(rule.Warden))];
        Points = [.. PointsRules.Select(rule => rule.Points)];
        TwoWays = [.. TwoWayRules.Select(rule => rule.Stretch)];
        OwnFacts = NumberFacts(ownSections);
        Watched = [.. Needed().Except(OwnFacts.Keys)];
    }

    public Line Line { get; }

    /// <summary>In the firmware's order, as are the points and the two-way stretches.</summary>
    public IReadOnlyList<Signal> Signals { get; }

    public IReadOnlyList<Points> Points { get; }

    public IReadOnlyList<TwoWay> TwoWays { get; }

    /// <summary>What it reads from contacts: the points, and the outputs of other boards.</summary>
    public IReadOnlyList<Fact> Watched { get; }

    public override string Summary => Words.Count(Signals.Count, "signal");

    public override int CycleMicroseconds => InputSettings.RoundMicroseconds / 3;

    public override IEnumerable<string> Relays =>
    [
        .. Signals.SelectMany(OutputsOf),
        .. Points.Select(FreeOutput),
        .. TwoWays.SelectMany(stretch => Directions.Both.Select(direction => Fact.SetFor(stretch, direction).Output)),
    ];

    public override IEnumerable<(string Name, string Purpose)> Contacts =>
    [
        .. Watched.Select(fact => (fact.Input, fact.Purpose)),
        .. from stretch in TwoWays
           from direction in Directions.Both
           select (SwitchInput(stretch, direction), $"the side of the switch of {stretch.Name} that asks for {Words.Kebab(direction)}"),
    ];

    internal ControlTable Controls => Line.Controls!;

    internal IReadOnlyList<PointsRule> PointsRules { get; }

    internal IReadOnlyList<TwoWayRule> TwoWayRules { get; }

    /// <summary>What the board knows first hand, with the firmware's number for each.</summary>
    internal IReadOnlyDictionary<Fact, int> OwnFacts { get; }

    public static string ProceedOutput(Signal signal) => $"proceed_{signal.Name}";

    public static string FreeOutput(Points points) => $"free_{points.Name}";

    public static string SwitchInput(TwoWay stretch, Direction direction) => $"ask_{Words.Kebab(direction)}_{stretch.Name}";

    public static SignalsPlan Read(TomlSection table, Line line, IReadOnlyList<SystemPlan> onSameBoard)
    {
        table.Allow("signals");
        IReadOnlyList<Signal> signals = table.Has("signals")
            ? [.. table.Texts("signals").Select(name => Names.Find(line.Plan.Signals, signal => signal.Name, name, "signal", table.SourceOf("signals"))).Distinct()]
            : line.Plan.Signals;
        RequireAtMost(table, signals.Count, InterlockingSettings.MostSignals, "signals");
        SignalsPlan plan = new(table.Source, line, signals, [.. onSameBoard.OfType<DetectionPlan>().SelectMany(detection => detection.Sections)]);
        if (!plan.Relays.Any())
        {
            throw new InputException(table.Source, "this board has no signal to work and no points to lock. Add a [[signal]], or remove this table.");
        }

        RouteRule[] routes = [.. signals.SelectMany(signal => plan.Controls.Routes[signal])];
        RequireAtMost(table, plan.Points.Count, InterlockingSettings.MostPoints, "sets of points");
        RequireAtMost(table, plan.TwoWays.Count, InterlockingSettings.MostTwoWays, "two-way stretches");
        RequireAtMost(table, routes.Select(route => route.Threats.Count).Append(0).Max(), RouteSettings.MostThreats, "ways into one route");
        RequireAtMost(table, routes.Sum(route => 1 + route.Threats.Count), MostConditions, "routes and ways into them");
        return plan;
    }

    public override void Request(PinRequests requests)
    {
    }

    public override void Configure(BoardSettings settings, PinTable pins) => settings.Interlocking = new FactBits(this, settings, pins).Settings();

    internal IEnumerable<Fact> NoTrainNear(Signal signal) => Controls.Locks(signal) ? [Fact.Clear(signal.Berth)] : [];

    private static void RequireAtMost(TomlSection table, int count, int most, string what)
    {
        if (count > most)
        {
            throw table.Error("signals", $"this board would have {count} {what}, and one can have {most}. "
                + "Share the signals between boards, with signals = [\"...\"] on each.");
        }
    }

    private IEnumerable<string> OutputsOf(Signal signal)
    {
        yield return Fact.Go(signal).Output;
        if (signal.Aspects == 3)
        {
            yield return ProceedOutput(signal);
        }

        if (Controls.ReadersOf(Fact.Quiet(signal)).Except(Signals).Any())
        {
            yield return Fact.Quiet(signal).Output;
        }
    }

    private Dictionary<Fact, int> NumberFacts(IReadOnlyList<Section> ownSections)
    {
        IEnumerable<Fact> directions = TwoWays.SelectMany(stretch => Directions.Both.Select(direction => Fact.SetFor(stretch, direction)));
        return new Dictionary<Fact, int>(
        [
            .. ownSections.Select((section, index) => KeyValuePair.Create(Fact.Clear(section), Facts.FirstClear + index)),
            .. Signals.Select((signal, index) => KeyValuePair.Create(Fact.Go(signal), Facts.FirstGo + index)),
            .. Signals.Select((signal, index) => KeyValuePair.Create(Fact.Quiet(signal), Facts.FirstQuiet + index)),
            .. directions.Select((fact, index) => KeyValuePair.Create(fact, Facts.FirstDirection + index)),
        ]);
    }

    // One contact of a set of points means nothing without the other, which must be the next input.
    private IEnumerable<Fact> Needed()
    {
        Fact[] facts =
        [
            .. Points.Select(points => Fact.Lies(points, PointsLie.Normal)),
            .. Signals.SelectMany(signal => Controls.Routes[signal].SelectMany(route => route.Facts).Concat(NoTrainNear(signal))),
            .. PointsRules.SelectMany(rule => rule.FreeWhen),
            .. TwoWayRules.SelectMany(rule => rule.Empty.Concat(rule.NoTrainComing)),
        ];
        return facts.SelectMany(fact => fact.IsOfPoints ? [fact with { Kind = FactKind.Normal }, fact with { Kind = FactKind.Reverse }] : new[] { fact });
    }
}
