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
        ISwitch[] outputs = [.. relays, .. SolidState(plan.Relays.Count - relays.Length, harness, seed)];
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

    private static ISwitch[] SolidState(int count, Harness harness, int seed)
    {
        if (count == 0)
        {
            return [];
        }

        ShiftRegister register = new((count + OutputsPerChip - 1) / OutputsPerChip, new Random(seed).Next());
        OutputLine data = harness.Output(PinNames.OutputData);
        OnRisingEdge(harness.Output(PinNames.OutputClock), _ => register.Clock(data.High));
        OnRisingEdge(harness.Output(PinNames.OutputLatch), register.Latch);
        harness.Input(PinNames.OutputEcho).ConnectContact(_ => register.FarEnd);
        return [.. Enumerable.Range(0, count).Select(register.Output)];
    }

    private static void OnRisingEdge(OutputLine line, Action<long> act) => line.Changed += at =>
    {
        if (line.High)
        {
            act(at);
        }
    };
}
