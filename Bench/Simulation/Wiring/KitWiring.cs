using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Kit;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Railway.Detectors;
using Wayside.Bench.Railway.Electrics;
using Wayside.Bench.Railway.Outputs;

namespace Wayside.Bench.Simulation.Wiring;

/// <summary>
/// The kit's own copper, from its tables and never from the firmware's settings. A channel that a layout does not use still has
/// a circuit on it, and a faulty select line makes the firmware read it. A channel of a board that is not plugged in reads 0 V.
/// </summary>
internal static class KitWiring
{
    /// <summary>The stage that drives the switch whose read-back the firmware takes for an output's.</summary>
    public static int StageOf(string output, PinTable pins)
    {
        ScannedInput readBack = pins.Inputs[pins.InputIndex(PinNames.ReadBack(output))];
        KitChannel channel = KitTables.Channels.Single(each => each.Gpio == readBack.Gpio && each.Address == readBack.Address);
        return KitTables.Stages.Single(stage => PinNames.ReadBack(stage.Key) == channel.Net).Value;
    }

    public static void ConnectReadBacks(Harness harness, ShiftRegister register, int stages)
    {
        foreach ((string output, int stage) in KitTables.Stages.Where(each => each.Value < stages))
        {
            ISwitch transistor = register.Output(stage);
            Channel(harness, PinNames.ReadBack(output)).ConnectContact(at => !transistor.IsUp(at));
        }
    }

    /// <summary>Call it before anything else is connected, because what is in use then takes its place.</summary>
    public static void ConnectInputs(BoardPlan plan, KitPlan kit, Harness harness, Booster booster)
    {
        foreach (string output in KitTables.Stages.Keys)
        {
            Channel(harness, PinNames.ReadBack(output)).Source = _ => 0;
        }

        IEnumerable<string> contacts =
        [
            .. KitTables.Channels.Select(channel => channel.Net).Where(net => net.StartsWith("contact_", StringComparison.Ordinal)),
            .. Enumerable.Range(1, kit.OutputBoards).SelectMany(board => new[] { $"normal_{board}", $"reverse_{board}" }),
        ];
        foreach (string contact in contacts)
        {
            Channel(harness, contact).Source = _ => EnvelopeDetector.RestVolts;
        }

        // A transformer with no section on it follows the test signal, just as that of an empty section does.
        OutputLine? key = new[] { OccupancyPlan.KeyPin, BlockPlan.KeyPin }.Where(plan.Pins.Has).Select(harness.Output).FirstOrDefault();
        for (int channel = kit.Detectors.Count + 1; channel <= kit.DetectorBoards * KitPlan.ChannelsPerDetector; channel++)
        {
            Channel(harness, $"detect_{channel}").ConnectContact(_ => key is { High: true } && booster.On);
        }
    }

    private static AnalogueInput Channel(Harness harness, string net)
    {
        KitChannel channel = KitTables.Channel(net);
        return harness.Channel(channel.Gpio, channel.Address);
    }
}
