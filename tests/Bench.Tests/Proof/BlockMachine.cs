using System.Reflection;
using System.Runtime.InteropServices;
using Wayside.Signalling.Counting;

namespace Wayside.Bench.Tests.Proof;

/// <summary>What a state of the block shows. Masks are of cells, as in <see cref="TrainTracker"/>.</summary>
/// <param name="Exits">The check points that it expects trains to leave by.</param>
internal readonly record struct Shown(BlockState State, int Clear, int Lit, int Releasing, int Exits, int Counted);

/// <summary>Numbers the states of a <see cref="LiveBlock"/>, and runs it only once for each state and input.</summary>
internal sealed class BlockMachine : IEqualityComparer<int[]>
{
    public const int InService = 0;
    public const int NoRelease = 7;

    private readonly LiveBlock _block;
    private readonly List<int[]> _states = [];
    private readonly List<Shown> _shown = [];
    private readonly Dictionary<int[], int> _numbers;

    // For each state, pairs of an input, inverted so that it is unlike any number, and the state that follows.
    private readonly List<int[]> _steps = [];
    private readonly int[] _scratch;
    private readonly int[] _outputs;
    private readonly int[] _exits;

    public BlockMachine(Setting setting, Assembly signalling)
    {
        _block = new LiveBlock(setting, signalling);
        _numbers = new(this);
        _scratch = new int[_block.Size];
        _outputs = [_block.IndexOf(".State"), _block.IndexOf(".Clear"), _block.IndexOf(".Scheme._lit"), _block.IndexOf(".Scheme._present"), _block.IndexOf(".Scheme.TrainsInBlock")];
        _exits = [.. Enumerable.Range(0, setting.Sections + 2).Select(train => _block.IndexOf($".Scheme._tracker._list.Trains[{train}].Exit"))];
        _block.PutInService();
        Number();
    }

    public int Count => _states.Count;

    public Shown this[int state] => _shown[state];

    /// <summary>The state after the inputs have settled, and the slow release of one cell has ended.</summary>
    public int Step(int state, int signals, int dead, int released)
    {
        int input = (signals & ~dead) | (dead << 8) | (released << 16);
        int[] steps = _steps[state];
        int known = steps.AsSpan().IndexOf(~input);
        if (known >= 0)
        {
            return steps[known + 1];
        }

        _block.Restore(_states[state]);
        if (released != NoRelease)
        {
            _block.Release(released);
        }

        _block.Settle(signals, dead);
        int next = Number();
        _steps[state] = [.. steps, ~input, next];
        return next;
    }

    bool IEqualityComparer<int[]>.Equals(int[]? first, int[]? second) => first.AsSpan().SequenceEqual(second);

    int IEqualityComparer<int[]>.GetHashCode(int[] state)
    {
        HashCode hash = default;
        hash.AddBytes(MemoryMarshal.AsBytes(state.AsSpan()));
        return hash.ToHashCode();
    }

    private int Number()
    {
        _block.Save(_scratch);

        // No search goes on from a disturbance, so those states are all one but for what they show.
        if (_scratch[_outputs[0]] == (int)BlockState.AwaitingReset)
        {
            int clear = _scratch[_outputs[1]];
            Array.Clear(_scratch);
            (_scratch[_outputs[0]], _scratch[_outputs[1]]) = ((int)BlockState.AwaitingReset, clear);
        }

        if (!_numbers.TryGetValue(_scratch, out int number))
        {
            int[] state = [.. _scratch];
            _numbers.Add(state, number = _states.Count);
            _states.Add(state);
            _steps.Add([]);
            int exits = _exits.Aggregate(0, (all, index) => all | _scratch[index]);
            _shown.Add(new Shown((BlockState)state[_outputs[0]], state[_outputs[1]] << 1, state[_outputs[2]], state[_outputs[2]] & ~state[_outputs[3]], exits, state[_outputs[4]]));
        }

        return number;
    }
}
