using Wayside.Bench.Layouts.Pins;

namespace Wayside.Bench.Simulation.Wiring;

/// <summary>
/// Joins two wires of a board. Of two outputs the low one wins. An output or a logic signal overrides an analogue input, and two
/// analogue inputs meet half-way. A logic or serial input loses its signal.
/// </summary>
internal static class Shorts
{
    private const double SupplyVolts = 3.3;

    public static void Set(Harness harness, PinTable pins, (string First, string Second) wires, long at, bool present)
    {
        foreach ((string own, string other) in new[] { wires, (wires.Second, wires.First) })
        {
            if (pins.Pins.FirstOrDefault(pin => pin.Name == own) is not { } pin)
            {
                harness.Input(own).Joined = present ? harness.Input(other) : null;
            }
            else
            {
                SetOnPin(harness, pin, pins.Pins.First(candidate => candidate.Name == other), at, present);
            }
        }
    }

    private static bool IsOutput(AssignedPin pin) => pin.Use is PinUse.Output or PinUse.RelayPump;

    private static void SetOnPin(Harness harness, AssignedPin pin, AssignedPin other, long at, bool present)
    {
        if (IsOutput(pin))
        {
            harness.Output(pin.Name).Join(at, present && IsOutput(other) ? harness.Output(other.Name) : null);
        }
        else if (pin.Use == PinUse.Analogue)
        {
            harness.OverrideVolts(pin.Gpio, present ? VoltsFrom(harness, pin, other) : null);
        }
        else
        {
            harness.Silence(pin.Gpio, present);
        }
    }

    private static Func<long, double> VoltsFrom(Harness harness, AssignedPin pin, AssignedPin other)
    {
        OutputLine output = harness.Output(other.Name);
        return other.Use switch
        {
            PinUse.Analogue => at => (harness.OwnVolts(pin.Gpio, at) + harness.OwnVolts(other.Gpio, at)) / 2,
            PinUse.EdgeInput => at => harness.OwnLevel(other.Gpio, at) ? SupplyVolts : 0,
            PinUse.SerialInput => _ => SupplyVolts,
            _ => _ => SupplyVolts * output.MeanLevel,
        };
    }
}
