using Wayside.Bench.Files;
using Wayside.Bench.Layouts.CabPlans;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>[board.cab_transmitter]</summary>
public sealed record CabTransmitterPlan(SourceLine Source, Line Line, IReadOnlyList<Section> Circuits, IReadOnlyList<Section> OwnSections) : SystemPlan(Source)
{
    public override string Summary => $"cab signal on {Words.Count(Circuits.Count, "circuit")}";

    public override bool NeedsMains => true;

    public override bool IsPaced => true;

    public override int CycleMicroseconds => 20_000;

    /// <summary>Whether it takes its limits from end A, whose zones then stand for its own sections.</summary>
    public bool OnDelayLine => Line.DelayLine is { Sections.Count: > 0 } line && Circuits.Any(circuit => line.Design.Extent.Overlaps(circuit.Stretch));

    /// <summary>On a track plan, other sections may lie within it.</summary>
    public Stretch Extent => new(Circuits.Min(circuit => circuit.Stretch.From), Circuits.Max(circuit => circuit.Stretch.To));

    /// <summary>The sections ahead that other boards detect.</summary>
    public IEnumerable<Section> Watched => (OnPlan?.Ahead ?? Ahead.OfType<Section>()).Except(OwnSections);

    /// <summary>All that it reads from contacts: those sections, and on a track plan the signals and points among them.</summary>
    public IEnumerable<Fact> WatchedFacts => OnPlan?.Watched ?? Watched.Select(Fact.Clear);

    public override IEnumerable<(string Name, string Purpose)> Contacts => WatchedFacts.Select(fact => (fact.Input, fact.Purpose));

    // Null on a plain line with no signals.
    private SentCircuits? OnPlan { get; init; }

    // Null lies beyond the end of the line.
    private IEnumerable<Section?> Ahead => Enumerable.Range(Circuits[0].Index + 1, Circuits.Count + Line.Cab.LookAhead - 1).Select(index => Line.Sections.ElementAtOrDefault(index));

    public static string SignalPin(Section section) => $"cab_{section.Name}";

    public static string ContactInput(Section section) => $"contact_{section.Name}";

    public static CabTransmitterPlan Read(TomlSection table, Line line, IReadOnlyList<SystemPlan> onSameBoard)
    {
        table.Allow("sections");
        RequireTime(table, onSameBoard);
        Section[] own = [.. onSameBoard.OfType<DetectionPlan>().SelectMany(detection => detection.Sections)];
        IReadOnlyList<Section> circuits = CabSteps.ApplyTo(line) ? ReadAny(table, line) : DetectionPlan.ReadRun(table, line, CabTransmitterSettings.MostCircuits);
        CabTransmitterPlan plan = new(table.Source, line, circuits, own);
        if (plan.OnDelayLine)
        {
            IReadOnlyList<Section> zones = line.DelayLine!.Sections;
            plan = !onSameBoard.OfType<DetectionPlan>().Any() && circuits.SequenceEqual(zones.Take(circuits.Count)) ? plan with { OwnSections = zones }
                : throw table.Error("sections", "on a delay line the cab transmitter needs a board of its own, and its sections must be the line's, from the first on.");
        }

        if (circuits.Max(CabRules.CircuitOf) > CabReceiverSettings.MostCircuits)
        {
            throw table.Error("sections", $"a telegram can number only the first {CabReceiverSettings.MostCircuits} sections. Split the line into two layouts.");
        }

        if (CabSteps.ApplyTo(line))
        {
            return plan with { OnPlan = new SentCircuits(line, circuits, plan.OwnSections) };
        }

        foreach (Section circuit in circuits.Where(circuit => line.Cab.StepFor(line.Sections, circuit.Index, 1) == 0))
        {
            throw new InputException(
                circuit.Source,
                $"a train could never leave section \"{circuit.Name}\": even step 1 ({line.Cab.Speeds[0]:0.###} m/s) is above a speed limit, or too fast to stop in the next section. "
                + "Lengthen that section, or lower speeds or raise braking in [cab_signal].");
        }

        return plan;
    }

    /// <summary>The spreading code of one of its circuits.</summary>
    public int CodeOf(Section circuit) => OnPlan?.Codes[circuit] ?? CabTransmitterSettings.CodeOf(CabRules.CircuitOf(circuit));

    public override void Request(PinRequests requests)
    {
        foreach (Section circuit in Circuits)
        {
            requests.Pin(SignalPin(circuit), PinUse.Output, $"cab-signal driver of section {circuit.Name}");
        }

        if (OnDelayLine)
        {
            requests.Port(PinNames.LinePort, "limits, from end A", "not used");
        }
    }

    public override void Configure(BoardSettings settings, PinTable pins)
    {
        CabTransmitterSettings transmitter = new()
        {
            Pins = [.. Circuits.Select(circuit => pins.Gpio(SignalPin(circuit)))],
            LimitsPins = pins.Port(PinNames.LinePort),
            LookAhead = Line.Cab.LookAhead,
        };
        settings.CabTransmitter = transmitter;
        if (OnPlan is not null)
        {
            transmitter.PlanCircuits = OnPlan.Settings(pins);
            return;
        }

        IEnumerable<int> counts = Enumerable.Range(0, Line.Cab.LookAhead + 1);
        transmitter.FirstCircuit = CabRules.CircuitOf(Circuits[0]);
        transmitter.Sources = [.. Ahead.Select(section => SourceOf(section, pins))];
        transmitter.Steps = [.. Circuits.SelectMany(circuit => counts.Select(clear => Line.Cab.StepFor(Line.Sections, circuit.Index, clear)))];
    }

    public override void CheckAgainst(Layout layout)
    {
        bool Shares(BoardPlan board) => board.Part<CabTransmitterPlan>() is { } plan && !ReferenceEquals(plan, this) && plan.Circuits.Any(Circuits.Contains);
        foreach (BoardPlan other in layout.Boards.Where(Shares))
        {
            throw new InputException(Source, $"board \"{other.Name}\" sends on some of the same sections. List each on one cab transmitter only.");
        }
    }

    private static void RequireTime(TomlSection table, IReadOnlyList<SystemPlan> onSameBoard)
    {
        string? quicker = onSameBoard.Any(system => system is BlockPlan { Keyed: true }) ? "loop check points"
            : onSameBoard.Any(system => system is SignalsPlan) ? "lineside signals"
            : null;
        if (quicker is not null)
        {
            throw new InputException(table.Source, $"{quicker} need a quicker cycle than the cab signal leaves time for. Move the cab transmitter to a board of its own.");
        }
    }

    private static Section[] ReadAny(TomlSection table, Line line)
    {
        Section[] sections = [.. table.Texts("sections").Select(name => line.Section(name, table.SourceOf("sections")))];
        if (sections.Length is 0 or > CabTransmitterSettings.MostCircuits)
        {
            throw table.Error("sections", $"list 1 to {CabTransmitterSettings.MostCircuits} sections, as in sections = [\"1T\", \"2T\"]. More need another board.");
        }

        return sections.GroupBy(section => section).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw table.Error("sections", $"section \"{twice.Key.Name}\" is listed twice. It has one loop, so list it once.")
            : sections;
    }

    private int SourceOf(Section? section, PinTable pins) =>
        section is null ? (Line.Cab.End == LineEnd.Open ? CabTransmitterSettings.AlwaysClear : CabTransmitterSettings.NeverClear)
        : OwnSections.Contains(section) ? CabTransmitterSettings.FirstOwnSource + OwnSections.TakeWhile(own => own != section).Count()
        : pins.InputIndex(ContactInput(section));
}
