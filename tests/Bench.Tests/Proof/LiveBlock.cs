using System.Linq.Expressions;
using System.Reflection;
using Wayside.Bench.Tests.Support;
using Wayside.Signalling.Counting;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Tests.Proof;

/// <summary>
/// A real <see cref="CountedBlock"/>, from any copy of its assembly, whose state can be saved and put back. Its clock
/// stands at zero, so a slow release ends only when <see cref="Release"/> says so.
/// </summary>
internal sealed class LiveBlock
{
    /// <summary>How long each change of the inputs is held. It is even, so that the keying ends as it began.</summary>
    public const int SettlingCycles = 8;

    private readonly object _block;
    private readonly object? _proving;
    private readonly string[] _paths;
    private readonly Action<int[]> _save;
    private readonly Action<int[]> _restore;
    private readonly Action<int> _cycle;
    private readonly long[] _releaseAt;
    private readonly int _trainCount;
    private readonly int[][] _trainFields;
    private readonly int[] _masks;

    public LiveBlock(Setting setting, Assembly signalling)
    {
        object settings = New(typeof(BlockSettings));
        Fields.Set(settings, nameof(BlockSettings.Sections), setting.Sections);
        Fields.Set(settings, nameof(BlockSettings.SectionLoops), setting.Loops);
        Fields.Set(settings, nameof(BlockSettings.KeyedCheckPoints), setting.KeyedCheckPoints);
        Fields.Set(settings, nameof(BlockSettings.Proved), setting.Proved);
        _block = New(typeof(CountedBlock), settings);
        _proving = setting.Proved ? New(typeof(DetectorProving), settings) : null;
        _releaseAt = Fields.Get<long[]>(_block, "Scheme._cells._releaseAt");

        // The guard only ever adds occupation, so its worst case is to last no time at all.
        Array.Clear(Fields.Get<int[]>(_block, "Scheme._guard._delayMicroseconds"));

        List<(string Path, Expression Place)> fields = [.. Fields.Under(_block), .. _proving is null ? [] : Fields.Under(_proving)];
        (string Path, Expression Place)[] kept = [.. fields.Where(field => field.Place.Type != typeof(long) && !field.Path.Contains("._delayMicroseconds"))];
        _paths = [.. kept.Select(field => field.Path)];
        _trainCount = IndexOf(".Scheme._tracker._list.Count");
        _trainFields = [.. Enumerable.Range(0, setting.Sections + 2).Select(train => Enumerable.Range(0, _paths.Length).Where(index => _paths[index].Contains($".Trains[{train}]")).ToArray())];

        // Where a train came in only decides the sweep, which is done. Nothing asks for a tail where none is sent.
        // A tail's last quiet sample is taken afresh before it is used, and a check point that is held shows nowhere.
        // Only a block that follows its trains asks which proved inputs are silent.
        _masks = [.. _paths.Select(path => path.Split('.') switch
        {
            [.., "Entry" or "_tailQuietBefore"] => 0,
            [.., "Silent" or "_unanswered" or "_restedWithKeyOff"] => 0,
            [.., "_tailsDue"] when !setting.KeyedCheckPoints => 0,
            [.., "_tracker", "Held"] or [.., "_list", _, "Held"] => setting.SectionCells,
            [.., "Occupied"] => setting.SectionCells >> 1,
            _ => -1,
        })];

        ParameterExpression state = Expression.Parameter(typeof(int[]));
        _save = Compile<int[]>(state, kept.Select((field, index) => Expression.Assign(At(index), Expression.And(Expression.Convert(field.Place, typeof(int)), Expression.Constant(_masks[index])))));
        _restore = Compile<int[]>(state, kept.Select((field, index) => Expression.Assign(field.Place, FromNumber(At(index), field.Place.Type)))
            .Concat(fields.Where(field => field.Place.Type == typeof(long)).Select(field => Expression.Assign(field.Place, Expression.Constant(TimeFor(field.Path))))));
        _cycle = CompileCycle(setting, New(typeof(InputLevels)));

        object New(Type type, params object[] arguments) => Activator.CreateInstance(signalling.GetType(type.FullName!)!, arguments)!;
        Expression At(int index) => Expression.ArrayAccess(state, Expression.Constant(index));
    }

    public int Size => _paths.Length;

    public int IndexOf(string path) => Array.IndexOf(_paths, path) is >= 0 and int index ? index : throw new MissingFieldException(path);

    /// <summary>Resets it, and takes the sweep as done.</summary>
    public void PutInService()
    {
        // Proving starts from "occupied", which has to release first.
        Settle(0, 0);
        Array.Clear(_releaseAt);
        Fields.Set(Fields.Get<object>(_block, "Scheme._cells"), "_nextRelease", 0L);
        Settle(0, 0);
        _block.GetType().GetMethod(nameof(CountedBlock.Reset))!.Invoke(_block, null);
        Fields.Set(Fields.Get<object>(_block, nameof(CountedBlock.Scheme)), nameof(BlockScheme.Swept), true);
        Settle(0, 0);
    }

    public void Save(int[] state)
    {
        _save(state);

        // A spare record is written in full before it is read again.
        for (int train = state[_trainCount]; train < _trainFields.Length; train++)
        {
            foreach (int index in _trainFields[train])
            {
                state[index] = 0;
            }
        }
    }

    public void Restore(int[] state) => _restore(state);

    public void Release(int cell) => _releaseAt[cell] = 0;

    /// <summary>Runs with a signal at these inputs. A dead one does not return even the keying.</summary>
    public void Settle(int signals, int dead)
    {
        for (int cycle = 0; cycle < SettlingCycles; cycle++)
        {
            _cycle(signals | (dead << 8));
        }
    }

    private static Action<T> Compile<T>(ParameterExpression parameter, IEnumerable<Expression> steps) => Expression.Lambda<Action<T>>(Expression.Block(steps), parameter).Compile();

    private static Expression FromNumber(Expression number, Type type) => type == typeof(bool) ? Expression.NotEqual(number, Expression.Constant(0)) : Expression.Convert(number, type);

    // Every release is still to come, and the next cycle looks at them all.
    private static long TimeFor(string path) => path.Contains("._releaseAt[") ? 1
        : path.EndsWith("._nextRelease", StringComparison.Ordinal) ? 0
        : throw new NotSupportedException($"The search knows nothing of the time in {path}.");

    private Action<int> CompileCycle(Setting setting, object inputLevels)
    {
        ParameterExpression inputs = Expression.Parameter(typeof(int));
        (Expression block, Expression levels) = (Expression.Constant(_block), Expression.Constant(inputLevels));
        Expression? proving = _proving is null ? null : Expression.Constant(_proving);
        Expression keyOn = Expression.Field(proving ?? Expression.Field(block, nameof(CountedBlock.Detectors)), nameof(BlockDetectors.KeyOn));
        int keyed = setting.KeyedInputs;
        Expression<Func<int, bool, int>> level = (given, key) => (given | (key ? keyed : 0)) & ~(given >> 8) & 0xFF;
        Expression high = Expression.Field(levels, nameof(InputLevels.High));
        return Compile<int>(inputs,
        [
            Expression.Assign(high, Expression.Invoke(level, inputs, keyOn)),
            Expression.Assign(Expression.Field(levels, nameof(InputLevels.Low)), Expression.Not(high)),
            proving is null ? Expression.Empty() : Expression.Call(proving, nameof(DetectorProving.Update), null, levels),
            Expression.Call(block, nameof(CountedBlock.Update), null, Expression.Constant(0L), proving is null ? levels : Expression.Field(proving, nameof(DetectorProving.Levels))),
        ]);
    }
}
