using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Simulation.Events;
using Wayside.Bench.Simulation.Lineside;

namespace Wayside.Bench.Simulation;

/// <summary>Puts a scenario's actions, faults and notes on the world's agenda.</summary>
internal static class Script
{
    public static void Schedule(World world)
    {
        if (world.Scenario.Trains.Any(train => train.Careful))
        {
            bool onSight = world.Scenario.Layout.Line.Plan is { IsPlainLine: true, Signals: [] };
            world.Ticked += onSight ? new Drivers(world).Tick : new PlanDrivers(world).Tick;
        }

        foreach (OperatorAction action in world.Scenario.Actions)
        {
            world.At(action.AtSeconds, () => Act(world, action));
        }

        foreach (TrainAction action in world.Scenario.TrainActions)
        {
            world.At(action.AtSeconds, new Shunter(world, action).Act);
        }

        foreach (LinesideAction action in world.Scenario.LinesideActions)
        {
            world.At(action.AtSeconds, () => Act(world, action));
        }

        foreach (Fault fault in world.Scenario.Faults)
        {
            world.At(fault.AtSeconds, () => world.Inject(fault, true));
            world.At(fault.UntilSeconds, () => world.Inject(fault, false));
        }

        foreach (Note note in world.Scenario.Notes)
        {
            world.At(note.AtSeconds, () => world.Post(new BenchEvent(world.Now, "note", ("text", note.Text))));
        }
    }

    private static void Act(World world, LinesideAction action)
    {
        switch (action)
        {
            case ThrowAction move: world.Pointwork[move.Points.Name].Throw(move.To, move.ByHand); break;
            case SwitchAction ask: world.Pointwork.SetSwitch(ask.Stretch, ask.To); break;
        }
    }

    private static void Act(World world, OperatorAction action)
    {
        if (action.Kind == ActionKind.Reset)
        {
            world.Board(action.Board).PressReset(world.Now);
        }
        else
        {
            world.Board(action.Board).SendCommand(world.Now, action.Text);
        }
    }
}
