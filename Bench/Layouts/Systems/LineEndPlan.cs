using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.DelayLine;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>[board.delay_line]: end A.</summary>
public sealed record LineEndPlan(SourceLine Source, Line Line, DelayLineRules Rules) : DetectionPlan(Source, Rules.Sections)
{
    public const string ModulationPin = "line_modulation";
    public const string EntryInput = "line_entry";
    public const string ExitInput = "line_exit";

    // The contact's feed, the register and the relay all have to act before the vehicle reaches the line.
    private const double WarningSeconds = 0.3;
    private const double ContactMetres = 0.05;

    // From the exit contact closing until the register has released the vehicle.
    private const double LeavingSeconds = 1;

    public override string Summary => $"end A of a delay line of {Words.Count(Sections.Count, "zone")}";

    /// <summary>Where a vehicle opens each contact, in the positions of the zone beside it.</summary>
    public Stretch Entry => new(Extent.From - (Line.Speed * WarningSeconds), Extent.From);

    public Stretch Exit => new(Sections[^1].Stretch.To, Sections[^1].Stretch.To + ContactMetres);

    /// <summary>The track that each contact lies on.</summary>
    public TrackSpan EntrySpan => Line.Plan.Lay(Sections[0], Entry);

    public TrackSpan ExitSpan => Line.Plan.Lay(Sections[^1], Exit);

    public override IEnumerable<(string Name, string Purpose)> Contacts =>
        [(EntryInput, $"contact that a vehicle opens within {Entry.Length:0.##} m before end A"), (ExitInput, "contact that a vehicle opens just beyond end B")];

    public static LineEndPlan Read(TomlSection table, Line line)
    {
        table.Allow();
        DelayLineRules rules = DelayLineRules.Of(table, line);
        if (rules.Sections is [])
        {
            throw new InputException(rules.Source, "a line with an end A needs zones. Give it sections instead of a length.");
        }

        LineEndPlan plan = new(table.Source, line, rules);
        plan.CheckContact("entry", rules.Sections[0], Direction.Down, plan.Entry.Length);
        plan.CheckContact("exit", rules.Sections[^1], Direction.Up, plan.Exit.Length);
        plan.CheckWayRound();
        return plan;
    }

    public override long ReactionTime(long cycle) => 68 * Time.Millisecond;

    public override void Request(PinRequests requests)
    {
        requests.Pin(ModulationPin, PinUse.Output, "modulation, to end A's low-pass filter and modulator");
        requests.Pin(DelayLineRules.InputA, PinUse.Analogue, "envelope of A's own carrier");
        requests.Pin(DelayLineRules.InputB, PinUse.Analogue, "envelope of the carrier from B");
        requests.Port(PinNames.LinePort, "from the reports' demodulator", "limits, to the cab transmitter");
    }

    public override void Configure(BoardSettings settings, PinTable pins)
    {
        base.Configure(settings, pins);
        DelayLineSettings line = settings.DelayLine = Rules.Settings(pins, Line.Speed);
        line.ModulationPin = pins.Gpio(ModulationPin);
        (line.EntryInput, line.ExitInput) = (pins.InputIndex(EntryInput), pins.InputIndex(ExitInput));
        (line.VehicleMillimetres, line.UncertaintyMillimetres) = (Millimetres(Line.LongestTrain), Millimetres(Rules.Uncertainty));
        line.ZoneEnds = [.. Sections.Select((_, index) => Millimetres(ExtentOf([.. Sections.Take(index + 1)]).Length))];
    }

    // End A takes whatever opens a contact for a vehicle that is coming on to the line, or has just left it.
    private void CheckContact(string contact, Section zone, Direction outwards, double metres)
    {
        IEnumerable<Points> under = Line.Plan.Within(zone, outwards, metres).Select(near => Line.Plan.PointsIn(near.Section)).OfType<Points>();
        if (under.FirstOrDefault(points => points.Facing != outwards) is { } shared)
        {
            throw new InputException(Rules.Source, $"the {contact} contact would lie on points {shared.Name}, where trains on the other leg would open it too. "
                + $"Put a plain section of at least {metres:0.###} m between those points and \"{zone.Name}\", and leave it out of the delay line.");
        }
    }

    // A vehicle that reported from end A before it had been released at B would have made an impossible jump.
    private void CheckWayRound()
    {
        double needed = Line.LongestTrain + ContactMetres + (Line.Speed * LeavingSeconds);
        foreach ((_, double metres) in Line.Plan.Within(Sections[^1], Direction.Up, needed).Where(near => near.Section == Sections[0]))
        {
            throw new InputException(Rules.Source, $"a train must have left end B before it comes round to end A, which takes {needed:0.###} m of track, "
                + $"and there is {metres:0.###} m. Leave a section out of the delay line, or lower longest_train or speed in [line].");
        }
    }
}
