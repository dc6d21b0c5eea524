using System.Globalization;
using System.Text;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Railway.Trains;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Tracing;

/// <summary>Writes a value change dump of the railway and of the boards' pins and contacts, sampled every tick.</summary>
public sealed class VcdWriter
{
    private readonly TextWriter _output;
    private readonly List<Variable> _variables = [];
    private readonly HashSet<string> _namesInScope = [];

    private VcdWriter(World world, TextWriter output)
    {
        _output = output;
        output.Write("$version wayside $end\n$timescale 1 ms $end\n");
        Scope("railway", () => DeclareRailway(world));
        foreach ((int index, BenchBoard board) in world.Boards.Index())
        {
            Scope($"board{index + 1}_{board.Label}", () => DeclareBoard(board));
        }

        output.Write("$enddefinitions $end\n");
    }

    public static void Attach(World world, TextWriter output) => world.Ticked += new VcdWriter(world, output).Sample;

    // A VCD name ends at white space, and a dollar sign would start a keyword.
    private static string Identifier(string name) => string.Concat(name.Select(character => char.IsAsciiLetterOrDigit(character) ? character : '_'));

    private static string Code(int index)
    {
        StringBuilder code = new();
        for (int rest = index; code.Length == 0 || rest > 0; rest /= 26)
        {
            code.Append((char)('A' + (rest % 26)));
        }

        return code.ToString();
    }

    private void DeclareRailway(World world)
    {
        foreach (Section section in world.Scenario.Layout.Line.Sections)
        {
            Declare($"train_in_{section.Name}", _ => world.Judge.HoldsTrain(section));
        }

        foreach (Train train in world.Trains)
        {
            DeclareTrain(train, world.Scenario.Layout.Line);
        }

        TrackPlan plan = world.Scenario.Layout.Line.Plan;
        foreach (SignalHead head in plan.Signals.Select(world.Trackside.Signals.GetValueOrDefault).OfType<SignalHead>())
        {
            Aspect[] lamps = head.Signal.Aspects == 2 ? [Aspect.Stop, Aspect.Proceed] : [Aspect.Stop, Aspect.Caution, Aspect.Proceed];
            Array.ForEach(lamps, lamp => Declare($"{head.Signal.Name}_shows_{Files.Words.Kebab(lamp)}", _ => head.Aspect == lamp));
        }

        foreach (Points points in plan.Points)
        {
            PointsMachine machine = world.Pointwork[points.Name];
            Declare($"{points.Name}_lies_normal", _ => machine.Lie == PointsLie.Normal);
            Declare($"{points.Name}_lies_reverse", _ => machine.Lie == PointsLie.Reverse);
        }
    }

    // On a plan a position alone means nothing. The front is given by its section, counted from 1 as written, and the metres into that.
    private void DeclareTrain(Train train, Line line)
    {
        if (line.Plan.IsPlainLine)
        {
            Declare($"front_of_{train.Plan.Name}", true, _ => Math.Round(train.Front, 3));
            return;
        }

        Section? Holding() => train.OnTrack ? line.SectionAt(train.Front) : null;
        Declare($"section_of_{train.Plan.Name}", true, _ => (Holding()?.Index + 1) ?? 0);
        Declare($"front_of_{train.Plan.Name}", true, _ => Holding() is { } section ? Math.Round(train.Front - section.Stretch.From, 3) : 0);
    }

    private void DeclareBoard(BenchBoard board)
    {
        foreach ((int index, string relay) in board.Plan.Relays.Index())
        {
            Declare($"contact_{relay}", at => board.OutputClosed(index, at));
        }

        foreach (AssignedPin pin in board.Plan.Pins.Outputs)
        {
            Wiring.OutputLine line = board.Harness.Output(pin.Name);
            Declare(pin.Name, _ => line.High || line.Hertz > 0);
        }

        foreach (ScannedInput input in board.Plan.Pins.Inputs)
        {
            Wiring.AnalogueInput wire = board.Harness.Input(input.Name);
            Declare(input.Name, true, at => Math.Round(wire.VoltsAt(at), 2));
        }
    }

    private void Scope(string name, Action declare)
    {
        _namesInScope.Clear();
        _output.Write($"$scope module {Identifier(name)} $end\n");
        declare();
        _output.Write("$upscope $end\n");
    }

    private void Declare(string name, Func<long, bool> read) => Declare(name, false, at => read(at) ? 1 : 0);

    private void Declare(string name, bool real, Func<long, double> read)
    {
        Variable variable = new(Code(_variables.Count), real, read);
        _variables.Add(variable);
        string identifier = _namesInScope.Add(Identifier(name)) ? Identifier(name) : $"{Identifier(name)}_{variable.Code}";
        _output.Write($"$var {(real ? "real 64" : "wire 1")} {variable.Code} {identifier} $end\n");
    }

    private void Sample(long now)
    {
        bool stamped = false;
        foreach (Variable variable in _variables)
        {
            double value = variable.Read(now);
            if (value == variable.Last)
            {
                continue;
            }

            if (!stamped)
            {
                _output.Write($"#{now / World.Tick}\n");
                stamped = true;
            }

            variable.Last = value;
            string text = value.ToString(CultureInfo.InvariantCulture);
            _output.Write(variable.Real ? $"r{text} {variable.Code}\n" : $"{text}{variable.Code}\n");
        }
    }

    private sealed record Variable(string Code, bool Real, Func<long, double> Read)
    {
        public double Last { get; set; } = double.NaN;
    }
}
