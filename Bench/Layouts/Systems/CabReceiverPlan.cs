using Wayside.Bench.Files;
using Wayside.Bench.Layouts.CabPlans;
using Wayside.Bench.Layouts.Pins;
using Wayside.Signalling.CabSignal;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>What turns the pick-up's voltage into numbers.</summary>
public enum FrontEnd
{
    Adc,

    /// <summary>A PCM1808 module, which takes the mains as well.</summary>
    I2s,
}

/// <summary>[board.cab_receiver]</summary>
public sealed record CabReceiverPlan(SourceLine Source, Line Line, double? WheelPulse) : SystemPlan(Source)
{
    public const string PickUpInput = PinNames.PickUp;
    public const string WheelInput = "wheel";
    public const string TractionPin = "traction_limit";
    public const string BrakeRelay = "brake";

    public static IReadOnlyList<string> LampPins { get; } = ["lamp_stop", "lamp_caution", "lamp_proceed"];

    /// <summary>In the order of the board's configuration.</summary>
    public static IReadOnlyList<string> AudioPins { get; } = ["i2s_mclk", "i2s_bck", "i2s_ws", "i2s_data"];

    public FrontEnd FrontEnd { get; init; }

    public override string Summary => $"cab receiver{(FrontEnd == FrontEnd.I2s ? " on I2S" : "")}{(WheelPulse is null ? "" : " with braking curve")}";

    public override bool NeedsMains => FrontEnd == FrontEnd.Adc;

    public override bool IsPaced => FrontEnd == FrontEnd.Adc;

    public override int CycleMicroseconds => 20_000;

    public override IEnumerable<string> Relays => [BrakeRelay];

    public static CabReceiverPlan Read(TomlSection table, Line line)
    {
        table.Allow("wheel_pulse", "front_end");
        double? pulse = table.OptionalNumber("wheel_pulse", 1e-5, 1);
        if (pulse is null && line.Cab.Stop == StopRule.Curve)
        {
            throw new InputException(table.Source, "with stop = \"curve\" every vehicle needs a wheel. Add wheel_pulse, the metres from one pulse to the next.");
        }

        double coarsest = line.Cab.Speeds[0] / 10;
        return pulse > coarsest + 1e-9
            ? throw table.Error("wheel_pulse", $"pulses this far apart cannot measure step 1. Use a sensor with one every {coarsest:0.####} m or less.")
            : new CabReceiverPlan(table.Source, line, pulse) { FrontEnd = table.OptionalChoice<FrontEnd>("front_end") ?? FrontEnd.Adc };
    }

    public override void Request(PinRequests requests)
    {
        if (FrontEnd == FrontEnd.Adc)
        {
            requests.Pin(PickUpInput, PinUse.Analogue, "cab-signal pick-up");
        }
        else
        {
            requests.Pin(AudioPins[0], PinUse.AudioMasterClock, "master clock, to the converter's SCK");
            requests.Pin(AudioPins[1], PinUse.AudioClock, "bit clock, to the converter's BCK");
            requests.Pin(AudioPins[2], PinUse.AudioClock, "word select, to the converter's LRC");
            requests.Pin(AudioPins[3], PinUse.AudioData, "pick-up and mains, from the converter's OUT");
        }

        requests.Pin(TractionPin, PinUse.Output, "traction limit, as a PWM share of the top speed");
        foreach (string lamp in LampPins)
        {
            requests.Pin(lamp, PinUse.Output, "aspect lamp, fed through the check relay");
        }

        if (WheelPulse is not null)
        {
            requests.Pin(WheelInput, PinUse.EdgeInput, "wheel pulses");
        }
    }

    public override void Configure(BoardSettings settings, PinTable pins)
    {
        settings.CabReceiver = SettingsFor(pins);
        if (CabSteps.ApplyTo(Line))
        {
            new VehicleLinks(Line).AddTo(settings.CabReceiver, Source);
        }
    }

    private CabReceiverSettings SettingsFor(PinTable pins) => new()
    {
        PickUpPin = pins.Gpio(PickUpInput),
        AudioPins = [.. AudioPins.Where(pins.Has).Select(pins.Gpio)],
        TractionPin = pins.Gpio(TractionPin),
        LampPins = [.. LampPins.Select(pins.Gpio)],
        WheelPin = pins.Gpio(WheelInput),
        PulseMicrometres = (int)Math.Round((WheelPulse ?? 1e-6) * 1e6),
        StepSpeeds = [.. Line.Cab.Speeds.Select(Millimetres)],
        Braking = Millimetres(Line.Cab.Braking),
        MarginMillimetres = Millimetres(Line.Cab.Margin),
        CircuitMillimetres = [.. Line.Sections.Take(CabReceiverSettings.MostCircuits).Select(section => Millimetres(section.Stretch.Length))],
    };
}
