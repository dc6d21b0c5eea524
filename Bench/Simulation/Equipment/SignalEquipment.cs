using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Interlocking;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Lineside;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Simulation.Equipment;

/// <summary>A board's signal lamps and stop sections, and the contacts and switches that it reads.</summary>
internal sealed class SignalEquipment : IEquipment
{
    private readonly BenchBoard _board;
    private readonly SignalHead[] _heads;
    private readonly Indicator[] _indicators;
    private readonly Dictionary<string, bool> _stuck = [];

    public SignalEquipment(SignalsPlan plan, BenchBoard board, World world)
    {
        _board = board;
        _heads = [.. plan.Signals.Select(signal => new SignalHead(signal, board, world))];
        foreach (SignalHead head in _heads)
        {
            world.Trackside.Signals[head.Signal] = head;
            world.Trackside.StopSections.AddRange(head.Signal.Stop == StopKind.None ? [] : [new StopSection(head, world)]);
        }

        foreach (Fact fact in plan.Watched)
        {
            Connect(fact.Input, FactContacts.Of(fact, world));
        }

        foreach (TwoWay stretch in plan.TwoWays)
        {
            Connect(SignalsPlan.SwitchInput(stretch, Direction.Up), () => world.Pointwork.SwitchOf(stretch) == Way.Up);
            Connect(SignalsPlan.SwitchInput(stretch, Direction.Down), () => world.Pointwork.SwitchOf(stretch) == Way.Down);
        }

        int OutputFor(TwoWay stretch, Direction direction) => board.IndexOfRelay(Fact.SetFor(stretch, direction).Output);
        _indicators = [.. plan.TwoWays.Select(stretch => new Indicator(stretch.Name, OutputFor(stretch, Direction.Up), OutputFor(stretch, Direction.Down)))];
        world.Pointwork.Connect(board);
    }

    public void Tick(long now)
    {
        foreach (SignalHead head in _heads)
        {
            head.Tick(now);
        }

        foreach (Indicator indicator in _indicators)
        {
            Way way = _board.OutputClosed(indicator.Up, now) ? Way.Up : _board.OutputClosed(indicator.Down, now) ? Way.Down : Way.Neither;
            if (way != indicator.Reported)
            {
                indicator.Reported = way;
                _board.Post(new BenchEvent(now, "direction", ("name", indicator.Name), ("way", Words.Kebab(way))));
            }
        }
    }

    /// <summary>Holds the contact of an input closed or open, or with null lets it work again.</summary>
    public void Stick(string input, bool? closed)
    {
        _stuck.Remove(input);
        if (closed is { } state)
        {
            _stuck[input] = state;
        }
    }

    private void Connect(string input, Func<bool> isClosed) =>
        _board.Harness.ConnectFedContact(input, () => _stuck.TryGetValue(input, out bool closed) ? closed : isClosed());

    private sealed record Indicator(string Name, int Up, int Down)
    {
        public Way? Reported { get; set; }
    }
}
