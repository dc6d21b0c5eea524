using Wayside.Signalling.Counting;

namespace Wayside.Bench.Tests.Proof.Following;

/// <summary>Visits every scene that a block which follows its trains can reach, breadth first, until one breaks a rule.</summary>
internal sealed class FollowingSearch
{
    private readonly Scope _scope;
    private readonly Traffic _traffic;
    private readonly FollowingMachine _block;
    private readonly HashSet<Scene> _seen = [];
    private readonly List<(Scene Scene, Pause Pause, int Parent)> _scenes = [];

    /// <param name="tamper">Plants a fault: it is given the block in every cycle, just before it decides.</param>
    public FollowingSearch(Scope scope, Action<CountedBlock>? tamper = null)
    {
        _scope = scope;
        _traffic = new Traffic(scope);
        _block = new FollowingMachine(scope, tamper);
        Visit(new Scene(default, default, scope.Allows(Moves.Resets) ? _block.PoweredUp : _block.InService), Pause.Moment, -1);
        for (int index = 0; index < _scenes.Count && Counterexample is null; index++)
        {
            Scene now = _scenes[index].Scene;
            bool onlyReset = _block.IsLockedOut(now.Block);
            foreach ((Scene next, Pause pause) in _traffic.After(now).Where(step => !onlyReset || step.Pause == Pause.Reset))
            {
                Visit(next with { Block = Step(next, pause) }, pause, index);
            }
        }
    }

    public int States => _scenes.Count;

    public int BlockStates => _block.Count;

    /// <summary>A shortest path to a broken rule, or null if there is none.</summary>
    public string? Counterexample { get; private set; }

    private int Step(Scene scene, Pause pause)
    {
        Signals dead = scene.BoosterOff ? Signals.Of(-1, 0, 0) : scene.Dead;
        return _block.Step(scene.Block, _traffic.SignalsOf(scene).With(scene.Stuck), dead, pause);
    }

    private void Visit(Scene scene, Pause pause, int parent)
    {
        if (Counterexample is null && _seen.Add(scene))
        {
            _scenes.Add((scene, pause, parent));
            Counterexample = Breach(scene) is { } breach ? $"{PathTo(_scenes.Count - 1)}\n{breach}" : null;
        }
    }

    private string? Breach(Scene scene)
    {
        CountedBlock block = _block[scene.Block];
        if (scene.Trains.Any(train => (train.Cells(_scope.Cells) & (block.Clear << 1)) != 0))
        {
            return "A section shows clear with a train in it.";
        }

        if (_scope.MustRecover && _block.IsLockedOut(scene.Block))
        {
            return "The block needs a reset.";
        }

        bool mustClear = _scope.MustRecover && scene is { First.Exists: false, BoosterOff: false } && block.State != BlockState.AwaitingReset;
        return mustClear && _block[Step(scene, Pause.Long)].Clear << 1 != _scope.SectionCells ? "The empty block stays held." : null;
    }

    private string PathTo(int index)
    {
        Stack<string> lines = [];
        for (; index >= 0; index = _scenes[index].Parent)
        {
            (Scene scene, Pause pause, _) = _scenes[index];
            CountedBlock block = _block[scene.Block];
            string shows = string.Concat(Enumerable.Range(0, _scope.Sections).Select(section => (block.Clear & (1 << section)) != 0 ? '-' : '#'));
            lines.Push($"shows {shows} {block.State} after {pause} {scene}");
        }

        return string.Join('\n', lines);
    }
}
