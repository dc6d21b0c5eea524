using Wayside.Bench.Files;
using Wayside.Signalling.CabSignal;

namespace Wayside.Bench.Layouts;

public enum StopRule
{
    /// <summary>The speed steps alone bring a train to rest within the last clear circuit.</summary>
    Steps,

    /// <summary>The steps are only speed limits, and each vehicle finds the stop point by its wheel.</summary>
    Curve,
}

public enum LineEnd
{
    Stop,
    Open,
}

/// <summary>[cab_signal]: what the speed steps mean, and which one each circuit sends.</summary>
public sealed record CabRules(SourceLine Source, IReadOnlyList<double> Speeds, double Braking, double Margin, int LookAhead, StopRule Stop, LineEnd End)
{
    /// <summary>The longest from passing a boundary until the brakes answer to the new circuit: the time-out and the relay.</summary>
    public const double ReactionSeconds = 1.6;

    private const double SlowestTopSpeed = 0.01;

    // The names on every transmitter. A vehicle's board may be read before theirs.
    private IReadOnlyList<(string Name, SourceLine Source)> Listed { get; init; } = [];

    // Sections that no train is stopped in on coming from another: points, and the first of a line, where the driver sets the speed.
    private HashSet<int> NotStoppedIn { get; init; } = [0];

    public static int CircuitOf(Section section) => section.Index + 1;

    public double SpeedOf(int step) => step == 0 ? 0 : Speeds[Math.Min(step, Speeds.Count) - 1];

    /// <summary>The highest step from which a train that enters the next circuit can still obey that circuit's step.</summary>
    public int StepFor(IReadOnlyList<Section> sections, int index, int clear)
    {
        Section? next = sections.ElementAtOrDefault(index + 1);
        bool stepped = Stop == StopRule.Steps;
        if (stepped && clear == 0)
        {
            return 0;
        }

        double after = stepped && next is not null ? SpeedOf(StepFor(sections, index + 1, clear - 1)) : double.PositiveInfinity;
        return next is null ? StepsUpTo(sections[index].SpeedLimit) : StepInto(sections[index], next, after);
    }

    /// <summary>The sections that some transmitter sends on.</summary>
    internal IEnumerable<Section> Circuits(Line line) =>
        Listed.Select(listed => line.Section(listed.Name, listed.Source)).Where(section => CircuitOf(section) <= CabReceiverSettings.MostCircuits).Distinct();

    internal int StepsUpTo(double limit) => Speeds.Count(speed => speed <= limit + 1e-9);

    /// <summary>The highest step, within both speed limits, from which a train gets down to a speed before the end of the next section.</summary>
    internal int StepInto(Section circuit, Section next, double after) =>
        Math.Min(StepsUpTo(Math.Min(circuit.SpeedLimit, next.SpeedLimit)), Speeds.Count(speed => MetresToObey(speed, after) <= next.Stretch.Length + 1e-9));

    /// <summary>How far a train runs into a circuit before it has heard it, and has braked to the speed that it sends.</summary>
    internal double MetresToObey(double speed, double after) =>
        (speed * ReactionSeconds) + (speed > after ? (((speed * speed) - (after * after)) / (2 * Braking)) + Margin : 0);

    /// <summary>The highest speed at which a train can enter a circuit that sends stop, and still stop within it.</summary>
    internal double FastestToStopIn(Section circuit)
    {
        double room = Math.Max(0, circuit.Stretch.Length - Margin);
        return Braking * (Math.Sqrt((ReactionSeconds * ReactionSeconds) + (2 * room / Braking)) - ReactionSeconds);
    }

    /// <summary>The shortest circuit that trains enter from another section, and may have to stop in.</summary>
    internal Section? ShortestEntered(IEnumerable<Section> circuits) =>
        circuits.Where(circuit => !NotStoppedIn.Contains(circuit.Index)).MinBy(circuit => circuit.Stretch.Length);

    internal static CabRules Read(TomlSection file, double lineSpeed, IReadOnlyList<Section> sections)
    {
        TomlSection? table = file.Table("cab_signal");
        table?.Allow("speeds", "braking", "margin", "look_ahead", "stop", "end");
        IReadOnlyList<double> speeds = table?.Has("speeds") == true ? table.Numbers("speeds", 0.001, lineSpeed) : Thirds(lineSpeed);
        if (speeds.Count is 0 or > CabFormat.FieldMask || speeds.Zip(speeds.Skip(1)).Any(pair => pair.First >= pair.Second))
        {
            throw table!.Error("speeds", $"list 1 to {CabFormat.FieldMask} speeds, from step 1 up, each higher than the one before.");
        }

        CabRules rules = new(
            table?.Source ?? file.Source,
            speeds,
            table?.OptionalNumber("braking", 0.01, 100) ?? file.Table("line")?.OptionalNumber("braking", 0.01, 100) ?? 0.5,
            table?.OptionalNumber("margin", 0, 1000) ?? 0.1,
            table?.OptionalInteger("look_ahead", 1, CabTransmitterSettings.FarthestLook) ?? 2,
            table?.OptionalChoice<StopRule>("stop") ?? StopRule.Steps,
            table?.OptionalChoice<LineEnd>("end") ?? LineEnd.Stop)
        {
            Listed = [.. file.Tables("board").Select(board => board.Table("cab_transmitter")).OfType<TomlSection>().SelectMany(NamesOn)],
            NotStoppedIn = FindNotStoppedIn(file.Tables("section")),
        };
        return table?.Has("speeds") == true || FileFormat.Of(file) < FileFormat.SafeDefaults
            ? rules
            : rules with { Speeds = Thirds(rules.SafeTopSpeed(file.Tables("board"), sections)) };
    }

    private static double[] Thirds(double top) => [top / 3, top * 2 / 3, top];

    private static IEnumerable<(string, SourceLine)> NamesOn(TomlSection transmitter) =>
        transmitter.Texts("sections").Select(name => (name, transmitter.SourceOf("sections")));

    private static HashSet<int> FindNotStoppedIn(IReadOnlyList<TomlSection> sections)
    {
        static int Joins(TomlSection section) => Math.Max(section.OneOrMoreTexts("next").Count, section.OneOrMoreTexts("from").Count);
        return sections.All(section => Joins(section) == 0) ? [0] : [.. Enumerable.Range(0, sections.Count).Where(index => Joins(sections[index]) == 2)];
    }

    // A vehicle with no wheel runs at the top step if its traction limit sticks, and must still be able to stop.
    private double SafeTopSpeed(IReadOnlyList<TomlSection> boards, IReadOnlyList<Section> sections)
    {
        bool lacksWheel = boards.Any(board => board.Table("cab_receiver")?.Has("wheel_pulse") == false);
        return lacksWheel && ShortestEntered(sections.Where(section => Listed.Any(listed => Names.Same(listed.Name, section.Name)))) is { } shortest
            ? Math.Min(Speeds[^1], Math.Max(SlowestTopSpeed, FastestToStopIn(shortest)))
            : Speeds[^1];
    }
}
