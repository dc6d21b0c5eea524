using System.Reflection;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Tests.Proof.Following;

/// <summary>Numbers the states of a real <see cref="CountedBlock"/> that follows its trains, and runs it only once for each state and input.</summary>
internal sealed class FollowingMachine
{
    private const long Start = 100_000_000;
    private const int Cycle = 20_000;
    private const int SettlingCycles = 12;
    private const int ReleaseMicroseconds = 1_000_000;
    private const int LongMicroseconds = 6_000_000;

    private static readonly Type Cell = typeof(CountedBlock).Assembly.GetType("Wayside.Signalling.Counting.Following.Cell")!;
    private static readonly FieldInfo CellState = Cell.GetField("State")!;
    private static readonly FieldInfo[] SchemeFields = [.. Fields.Of(Cell.Assembly.GetType($"{Cell.Namespace}.FollowingScheme"))];
    private static readonly FieldInfo Unswept = SchemeFields.Single(field => field.Name == "_unswept");
    private static readonly FieldInfo Cells = SchemeFields.Single(field => field.Name == "_cells");

    private readonly Scope _scope;
    private readonly List<CountedBlock> _blocks = [];
    private readonly List<bool> _lockedOut = [];
    private readonly Dictionary<string, int> _numbers = [];
    private readonly Dictionary<(int State, Signals Given, Signals Dead, Pause Pause), int> _steps = [];
    private readonly int _firstGuard;
    private readonly Action<CountedBlock>? _tamper;

    public FollowingMachine(Scope scope, Action<CountedBlock>? tamper)
    {
        _scope = scope;
        _firstGuard = scope.Sections + 4;
        _tamper = tamper;
        CountedBlock block = new(new BlockSettings
        {
            Sections = scope.Sections,
            Follows = true,
            UsualWay = scope.UsualWay,
            SectionLoops = scope.Loops,
            KeyedCheckPoints = scope.Loops,
            Proved = !scope.Loops,
            FirstGuard = scope.Loops ? _firstGuard : BlockSettings.NoGuards,
            DirectReset = true,
            ReleaseMicroseconds = ReleaseMicroseconds,
        });
        PoweredUp = Number(block, Run(block, default, default, ReleaseMicroseconds));
        InService = Step(PoweredUp, default, default, Pause.Reset);
    }

    public int PoweredUp { get; }

    public int InService { get; }

    public int Count => _blocks.Count;

    public CountedBlock this[int state] => _blocks[state];

    /// <summary>Whether only a reset can make anything clear again.</summary>
    public bool IsLockedOut(int state) => _lockedOut[state];

    /// <summary>The state after a pause with these signals. A dead input returns not even the keying or the test signal.</summary>
    public int Step(int state, Signals given, Signals dead, Pause pause)
    {
        if (!_steps.TryGetValue((state, given, dead, pause), out int next))
        {
            CountedBlock block = (CountedBlock)ObjectGraph.Copy(_blocks[state]);
            if (pause == Pause.Reset)
            {
                block.Reset();
            }

            int lasts = pause switch { Pause.Long => LongMicroseconds, Pause.Release => 2_000_000, _ => 640_000 };
            _steps[(state, given, dead, pause)] = next = Number(block, Run(block, given.Without(dead), dead, lasts));
        }

        return next;
    }

    // The search does not add moments up, so a delay has either only just begun or has long ended. How long a cell has
    // been heard matters only beside a lost train. The other delays only hold more, and are taken as over.
    private static long Rounded(object owner, string name, long age, bool anyLost) => name switch
    {
        "StateSince" when StateOf(owner) == "Joined" => Start - LongMicroseconds,
        "StateSince" => Start - (StateOf(owner) == "Heard" && (age >= ReleaseMicroseconds || !anyLost) ? ReleaseMicroseconds : 0),
        "CameAt" => Start - LongMicroseconds,
        "_nextRelease" or "_reviewAt" or "_seesAt" or "_quietAt" or "_settlesAt" or "_lookedAt" => 0,
        _ => throw new NotSupportedException($"The search knows nothing of the time {name}."),
    };

    private static string StateOf(object cell) => CellState.GetValue(cell)!.ToString()!;

    private int InputsOf(int cells, int firstCheckPoint) => ((cells & 1) | ((cells >> _scope.Sections) & 2)) << firstCheckPoint;

    private long Run(CountedBlock block, Signals signals, Signals dead, int lasts)
    {
        int sections = _scope.Sections;
        int firstHead = sections + (_scope.Loops ? 2 : 0);
        int Heads(int cells) => ((cells & _scope.SectionCells) >> 1) | InputsOf(cells, firstHead);
        int guards = (((signals.Guards >> 1) & 1) | (((signals.Guards >> sections) & 1) << 1)) << _firstGuard;
        int high = Heads(signals.Heads) | InputsOf(signals.Tails, sections) | guards;
        int keyed = Heads(~dead.Heads & (_scope.Loops ? ~_scope.SectionCells : -1));
        block.SectionTails.Low = ~(signals.Tails >> 1);
        InputLevels levels = new();
        long now = Start;
        for (int cycle = 0; now < Start + lasts || cycle % 2 != 0; cycle++)
        {
            levels.High = high | (block.KeyOn ? keyed : 0);
            levels.Low = ~levels.High;
            block.Sample(now, levels);
            _tamper?.Invoke(block);
            block.Decide(now);

            // Once the detectors have settled only delays run, and those need few cycles.
            now += cycle < SettlingCycles ? Cycle : 5 * Cycle;
        }

        return now;
    }

    private int Number(CountedBlock block, long now)
    {
        block.Resets = 0;
        Unswept.SetValue(block.Scheme, 0);
        block.Scheme.Swept = true;
        string[] states = [.. ((object[])Cells.GetValue(block.Scheme)!).Select(StateOf)];
        string key = ObjectGraph.Describe(block, (owner, name, time) => Rounded(owner, name, now - time, states.Contains("Lost")));
        if (_numbers.TryAdd(key, _blocks.Count))
        {
            _blocks.Add(block);
            _lockedOut.Add(states.Contains("GivenUp") || block.Scheme.Disturbance is not (Disturbance.None or Disturbance.PowerUp));
        }

        return _numbers[key];
    }
}
