namespace Wayside.Bench.Layouts.Pins;

/// <summary>The wires of a board that lie side by side, where a stray strand or a bead of solder could join them.</summary>
public static class Neighbours
{
    // The unbroken runs of GPIOs along a DevKit's two headers. The 38-pin board has a ground between 21 and 19, the 30-pin none.
    private static readonly int[][] Headers =
    [
        [36, 39, 34, 35, 32, 33, 25, 26, 27, 14, 12, 13],
        [23, 22, 1, 3, 21, 19, 18, 5, 17, 16, 4, 0, 2, 15],
    ];

    /// <summary>Pins next to each other on a header, and then inputs on successive channels of a multiplexer.</summary>
    public static IEnumerable<(string First, string Second)> Of(PinTable pins) =>
    [
        .. from header in Headers
           from pair in header.Zip(header.Skip(1))
           from first in Wires(pins).Where(pin => pin.Gpio == pair.First)
           from second in Wires(pins).Where(pin => pin.Gpio == pair.Second)
           select (first.Name, second.Name),
        .. from first in Channels(pins)
           from second in Channels(pins)
           where second.Gpio == first.Gpio && second.Address == first.Address + 1
           select (first.Name, second.Name),
    ];

    /// <summary>The pins that the bench has a wire for. It takes an audio converter's samples without its clocks.</summary>
    internal static IEnumerable<AssignedPin> Wires(PinTable pins) => pins.Pins.Where(pin => pin.Use < PinUse.AudioMasterClock);

    internal static IEnumerable<ScannedInput> Channels(PinTable pins) => pins.Inputs.Where(input => !input.IsDirect);
}
