using Wayside.Bench.Instruments.Plans;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation;
using Wayside.Bench.Simulation.Wiring;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>Joins the virtual generator to the virtual board as a plan says.</summary>
internal static class RigWiring
{
    private const double MosfetOhms = 2;

    public static void Connect(World world, IReadOnlyList<VirtualChannel> channels, IReadOnlyList<Wire> wires)
    {
        BenchBoard board = world.Boards[0];
        foreach (string input in board.Plan.Pins.DigitalInputs.Where(input => input != TrackCircuitPlan.PulsesInput))
        {
            board.Harness.ConnectDigital(input, null);
        }

        foreach (string input in board.Plan.Pins.AudioInputs)
        {
            board.Harness.Input(input).Source = _ => 0;
        }

        foreach (IGrouping<string, Wire> target in wires.GroupBy(wire => wire.To))
        {
            Wire[] ordered = [.. target.OrderBy(wire => wire.Through)];
            Connect(world, target.Key, ordered[0].Through, channels[ordered[0].Channel - 1], channels[ordered[^1].Channel - 1]);
        }
    }

    private static void Connect(World world, string target, Coupling through, VirtualChannel first, VirtualChannel second)
    {
        BenchBoard board = world.Boards[0];
        switch (through)
        {
            case Coupling.Shunt:
                ConnectShunt(world, target, first);
                break;
            case Coupling.Direct when board.Plan.Pins.DigitalInputs.Contains(target):
                board.Harness.ConnectDigital(target, first);
                break;
            case Coupling.Direct:
                board.Harness.Input(target).Source = first.VoltsAt;
                break;
            case Coupling.Mixer:
                board.Harness.Input(target).Source = at => (first.VoltsAt(at) + second.VoltsAt(at)) / 2;
                break;
            default:
                OutputLine key = board.Harness.Output(TapPlan.KeyPin);
                board.Harness.Input(target).Source = at => (key.High ? first : second).VoltsAt(at);
                break;
        }
    }

    private static void ConnectShunt(World world, string section, VirtualChannel gate)
    {
        bool conducting = false;
        world.Ticked += now =>
        {
            if (gate.LevelAt(now) != conducting)
            {
                conducting = !conducting;
                FaultInjector.Set(world, new Fault(Time.ToSeconds(now), FaultKind.Leakage) { Board = world.Boards[0].Plan.Name, Target = section, Ohms = MosfetOhms }, conducting);
            }
        };
    }
}
