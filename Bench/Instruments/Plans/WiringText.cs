using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Instruments.Plans;

/// <summary>A plan's wiring in words, with the pins that the board's configuration uses.</summary>
public static class WiringText
{
    public static IEnumerable<string> Of(TestPlan plan) => Of(plan, Route);

    public static IEnumerable<string> WithSoundCard(TestPlan plan) => Of(plan, SoundRoute);

    private static IEnumerable<string> Of(TestPlan plan, Func<Wire, PinTable, string> route)
    {
        if (plan.IsByHand)
        {
            return
            [
                $"The kit \"{plan.Board.Name}\", configured from {plan.Layout.Path}, with its supply, ribbons and jumper as wayside wiring says.",
                "A DCC booster, switched off, on BUS and COMMON of each detector. Nothing on any FEED.",
                .. plan.Notes,
            ];
        }

        PinTable pins = plan.Board.Pins;
        string[] commands = plan.SendsCommands
            ? [$"A 3.3 V serial adapter: its TX to {Place(pins, PinNames.Receive(PinNames.CommandPort))}, and its RX to {Place(pins, PinNames.Transmit(PinNames.CommandPort))}."]
            : [];
        return
        [
            $"Board \"{plan.Board.Name}\", configured from {plan.Layout.Path}, with its relays and their read-back. Its ground goes to the generator's.",
            .. plan.Wires.Select(wire => $"Channel {wire.Channel} {route(wire, pins)}."),
            .. commands,
            .. plan.Notes,
        ];
    }

    private static string Route(Wire wire, PinTable pins) => wire.Through switch
    {
        Coupling.Direct => $"through 1 kilohm to {Place(pins, wire.To)}",
        Coupling.Mixer => $"through 10 kilohms to {Place(pins, wire.To)}, which gets the mean of both channels",
        Coupling.Shunt => $"to the gates of two logic-level MOSFETs, back to back across the rails of {wire.To}, with 100 kilohms from the gates to ground",
        _ => $"through 1 kilohm and a 74HC4053 on 3.3 V to {Place(pins, wire.To)}, by the side that conducts while {Place(pins, TapPlan.KeyPin)} is {(wire.Through == Coupling.KeyHigh ? "high" : "low")}",
    };

    private static string SoundRoute(Wire wire, PinTable pins) =>
        $"is the sound card's {(wire.Channel == 1 ? "left side, through the bias circuit and a comparator" : "right side, through the bias circuit")}"
        + $" (see docs/guides/signal-generator.md), then {Route(wire, pins)}";

    private static string Place(PinTable pins, string name) => pins.Inputs.FirstOrDefault(input => input.Name == name) switch
    {
        null => $"{name} (GPIO {pins.Gpio(name)})",
        { IsDirect: true } input => $"{name} (GPIO {input.Gpio})",
        var input => $"{name} (input {input.Address} of the multiplexer on GPIO {input.Gpio})",
    };
}
