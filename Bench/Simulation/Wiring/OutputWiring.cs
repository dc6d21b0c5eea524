using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.Railway.Outputs;

namespace Wayside.Bench.Simulation.Wiring;

/// <summary>Connects a board's relays and solid-state outputs to its pins, each with a read-back that is high while it is open.</summary>
internal static class OutputWiring
{
    private const int OutputsPerChip = 8;

    /// <summary>Returns them in the firmware's order.</summary>
    public static ISwitch[] Connect(BoardPlan plan, Harness harness, int seed)
    {
        ISwitch[] relays = [.. plan.PumpedRelays.Select(name => Pumped(name, harness))];
        ISwitch[] outputs = [.. relays, .. SolidState(plan, harness, seed)];
        foreach ((string name, ISwitch output) in plan.Relays.Zip(outputs))
        {
            harness.Input(PinNames.ReadBack(name)).ConnectContact(output is PumpedRelay relay ? relay.IsDown : at => !output.IsUp(at));
        }

        return outputs;
    }

    private static PumpedRelay Pumped(string name, Harness harness)
    {
        PumpedRelay relay = new();
        harness.Output(PinNames.Pump(name)).Changed += relay.Edge;
        return relay;
    }

    private static ISwitch[] SolidState(BoardPlan plan, Harness harness, int seed)
    {
        int count = plan.Relays.Count - plan.PumpedRelays.Count();
        if (count == 0)
        {
            return [];
        }

        // The kit has a chip on its controller, and one on each output board.
        int chips = plan.Kit is null ? (count + OutputsPerChip - 1) / OutputsPerChip : 1 + plan.Kit.OutputBoards;
        ShiftRegister register = new(chips, new Random(seed).Next());
        OutputLine data = harness.Output(PinNames.OutputData);
        OnRisingEdge(harness.Output(PinNames.OutputClock), _ => register.Clock(data.High));
        OnRisingEdge(harness.Output(PinNames.OutputLatch), register.Latch);
        harness.Input(PinNames.OutputEcho).ConnectContact(_ => register.FarEnd);
        if (plan.Kit is null)
        {
            return [.. Enumerable.Range(0, count).Select(register.Output)];
        }

        KitWiring.ConnectReadBacks(harness, register, chips * OutputsPerChip);
        return [.. plan.Relays.Skip(1).Select(output => register.Output(KitWiring.StageOf(output, plan.Pins)))];
    }

    private static void OnRisingEdge(OutputLine line, Action<long> act) => line.Changed += at =>
    {
        if (line.High)
        {
            act(at);
        }
    };
}
