using Wayside.Signalling.Configuration;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Layouts.Pins;

public sealed record AssignedPin(string Name, int Gpio, PinUse Use, string Purpose);

/// <summary>An input that reaches an ADC pin through a multiplexer channel, or directly.</summary>
public sealed record ScannedInput(string Name, int Gpio, int Address, string Purpose)
{
    /// <summary>False for one that its system reads for itself. Those come last.</summary>
    public bool IsScanned { get; init; } = true;

    public bool IsDirect => Address == InputSettings.Direct;
}

/// <summary>A board's wiring.</summary>
public sealed record PinTable(IReadOnlyList<AssignedPin> Pins, IReadOnlyList<ScannedInput> Inputs, int FastInputs)
{
    public IEnumerable<AssignedPin> Outputs => Pins.Where(pin => pin.Use is PinUse.Output or PinUse.RelayPump);

    public IEnumerable<string> DigitalInputs => Pins.Where(pin => pin.Use == PinUse.EdgeInput).Select(pin => pin.Name);

    /// <summary>Every voltage that the board reads, whether scanned, on a pin of its own or through an audio converter.</summary>
    public IEnumerable<string> AnalogueInputs => [.. Inputs.Select(input => input.Name), .. UnscannedAnalogue.Select(pin => pin.Name), .. AudioInputs];

    /// <summary>The left and right inputs of an audio converter, or none.</summary>
    public IReadOnlyList<string> AudioInputs => Pins.Any(pin => pin.Use == PinUse.AudioData) ? [PinNames.PickUp, PinNames.Mains] : [];

    public IEnumerable<AssignedPin> UnscannedAnalogue => Pins.Where(pin => pin.Use == PinUse.Analogue && Inputs.All(input => input.Gpio != pin.Gpio));

    public bool Has(string pin) => Gpio(pin) != SettingsCodec.NoPin;

    public int Gpio(string pin) => Pins.FirstOrDefault(candidate => candidate.Name == pin)?.Gpio ?? SettingsCodec.NoPin;

    /// <summary>A serial port's receive and transmit pins, or none.</summary>
    public int[] Port(string name) => [.. new[] { PinNames.Receive(name), PinNames.Transmit(name) }.Where(Has).Select(Gpio)];

    public int InputIndex(string input) => Inputs.Select(candidate => candidate.Name).ToList().IndexOf(input);

    public InputSettings InputSettings() => new()
    {
        AddressPins = [.. Enumerable.Range(0, Signalling.Inputs.InputSettings.AddressLines).Select(PinNames.Address).Where(Has).Select(Gpio)],
        Pins = [.. Inputs.Where(input => input.IsScanned).Select(input => input.Gpio)],
        Addresses = [.. Inputs.Where(input => input.IsScanned).Select(input => input.Address)],
        FastCount = FastInputs,
        ReferenceMask = PinNames.References.Select(InputIndex).Where(index => index >= 0).Sum(index => 1 << index),
    };
}
