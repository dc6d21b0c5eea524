using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Layouts.Kit;

/// <summary>Gives each pin and input that a board asks for the place that it has on the kit.</summary>
internal static class KitPins
{
    private const string Key = "key";

    // A short between select lines S1 and S2 shows only on channels 2 and 4 of the multiplexer with the references. On the kit
    // those read the points' outputs back, so a board with no points must scan one of them for that purpose alone.
    private const string Witness = "select_witness";
    private const string WitnessNet = "readback_free_1";

    public static PinTable Assign(KitPlan kit, PinRequests requests, PinPlanner planner)
    {
        (string Name, string Purpose)[] witness = kit.Points.Count > 0 ? [] : [(Witness, "a spare channel, which proves the select lines")];
        (string Name, string Purpose)[] scanned =
        [
            .. requests.FastInputs,
            .. requests.SlowInputs,
            .. witness,
            .. PinNames.References.Select(name => (name, PinPlanner.ReferencePurpose)),
        ];
        planner.RefuseDuplicates(scanned.Concat(requests.AddressedInputs).Select(input => input.Name));
        if (scanned.Length > InputSettings.MostInputs)
        {
            throw planner.TooManyInputs(scanned.Length - PinNames.References.Count);
        }

        Dictionary<string, string> nets = kit.InputNets().Append((Witness, WitnessNet)).ToDictionary();
        ScannedInput Place((string Name, string Purpose) input)
        {
            KitChannel channel = KitTables.Channel(nets.GetValueOrDefault(input.Name, input.Name));
            return new ScannedInput(input.Name, channel.Gpio, channel.Address, input.Purpose);
        }

        ScannedInput[] inputs = [.. scanned.Select(Place), .. requests.AddressedInputs.Select(input => Place(input) with { IsScanned = false })];
        return new PinTable([.. Pins(requests, inputs).OrderBy(pin => pin.Gpio)], inputs, requests.FastInputs.Count);
    }

    // A multiplexer with no input in use is left out, as any other pin is that the layout does not need.
    private static IEnumerable<AssignedPin> Pins(PinRequests requests, ScannedInput[] inputs)
    {
        int banks = KitTables.Channels.DistinctBy(channel => channel.Multiplexer).Count();
        return requests.Pins.Concat(PinPlanner.MultiplexerPins(banks))
            .Select(pin => new AssignedPin(pin.Name, KitTables.Gpios[NetOf(pin.Name)], pin.Use, pin.Purpose))
            .Where(pin => pin.Use != PinUse.Analogue || inputs.Any(input => input.Gpio == pin.Gpio));
    }

    private static string NetOf(string pin) => pin is OccupancyPlan.KeyPin or BlockPlan.KeyPin ? Key : pin;
}
