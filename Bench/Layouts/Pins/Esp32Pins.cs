namespace Wayside.Bench.Layouts.Pins;

/// <summary>What each GPIO of an ESP32 DevKit with a WROOM module is good for.</summary>
internal static class Esp32Pins
{
    // 16 and 17 come late because a WROVER module keeps them for its RAM.
    private static readonly int[] General = [25, 26, 27, 13, 4, 18, 19, 21, 22, 23, 32, 33, 16, 17];
    private static readonly int[] Adc1 = [36, 39, 34, 35, 32, 33];
    private static readonly int[] Adc2 = [4, 13, 14, 25, 26, 27];

    /// <summary>The pins that suit a use, the best first.</summary>
    public static IReadOnlyList<int> For(PinUse use) => use switch
    {
        PinUse.Analogue => Adc1,
        PinUse.EdgeInput => [35, 34, .. General],
        PinUse.SerialInput or PinUse.AudioData => [39, 36, 35, 34, .. General],
        PinUse.RelayPump => General,
        PinUse.AudioMasterClock => [0],
        _ => [14, .. General],
    };

    /// <summary>Why a pin does not suit a use, or null if it does.</summary>
    public static string? Objection(int gpio, PinUse use) => For(use).Contains(gpio) ? null : gpio switch
    {
        _ when use == PinUse.AudioMasterClock => "cannot carry a master clock",
        0 or 2 or 5 or 12 or 15 => "is a strapping pin, whose level at reset decides how the chip boots",
        1 or 3 => "is the USB serial port",
        >= 6 and <= 11 => "is wired to the flash memory",
        20 or 24 or (>= 28 and <= 31) or 37 or 38 => "is not brought out on the module",
        _ when use == PinUse.Analogue && Adc2.Contains(gpio) => "is on ADC2, which stops working when Wi-Fi starts",
        _ when use == PinUse.Analogue => "has no ADC",
        36 or 39 when use == PinUse.EdgeInput => "gives false edges whenever the ADC powers up",
        >= 34 => "is input-only",
        _ => "sends pulses while the chip boots",
    };
}
