using Wayside.Bench.Files;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Layouts.Pins;

/// <summary>Checks the pins that the user chose and assigns the rest, adding multiplexers when the ADC pins run out.</summary>
internal sealed class PinPlanner(string boardName, TomlSection board)
{
    public const string ReferencePurpose = "1.2 V reference, which proves the select lines";

    private const int Channels = 1 << InputSettings.AddressLines;
    private const string SplitCure = "Move some of its sections or systems to another board.";

    private static readonly int MostScanned = InputSettings.MostInputs - PinNames.References.Count;

    // Each address differs from the one before in one line, so a scan toggles little.
    private static readonly int[] ScanOrder = [0, 1, 3, 2, 6, 7, 5, 4];

    private readonly List<AssignedPin> _assigned = [];

    public static IEnumerable<(string Name, PinUse Use, string Purpose)> MultiplexerPins(int banks) =>
    [
        .. Enumerable.Range(0, banks).Select(bank => (PinNames.Multiplexer(bank), PinUse.Analogue, $"common pin of multiplexer {bank + 1}")),
        .. Enumerable.Range(0, InputSettings.AddressLines).Select(line => (PinNames.Address(line), PinUse.Output, $"select line S{line} of every multiplexer")),
    ];

    public InputException TooManyInputs(int scanned) => Problem($"needs {scanned} scanned inputs, and a board has at most {MostScanned}. {SplitCure}");

    public PinTable Assign(PinRequests requests)
    {
        List<(string Name, string Purpose)> inputs = [.. requests.FastInputs, .. requests.SlowInputs, .. requests.AddressedInputs];
        int banks = CountBanks(inputs.Count, requests);
        List<(string Name, PinUse Use, string Purpose)> wanted = [.. requests.Pins, .. ScanningPins(inputs, banks)];
        RefuseDuplicates(wanted.Select(pin => pin.Name).Concat(banks == 0 ? [] : inputs.Select(input => input.Name)));

        TakeUsersChoices(wanted);
        foreach ((string name, PinUse use, string purpose) in wanted.OrderBy(pin => pin.Use).Where(pin => _assigned.All(taken => taken.Name != pin.Name)))
        {
            int gpio = Free(use).DefaultIfEmpty(-1).First();
            _assigned.Add(gpio >= 0 ? new AssignedPin(name, gpio, use, purpose) : throw Problem($"has no pin left for {name} ({purpose}). {SplitCure}"));
        }

        IReadOnlyList<ScannedInput> scanned = banks == 0
            ? [.. inputs.Select(input => new ScannedInput(input.Name, Gpio(input.Name), InputSettings.Direct, input.Purpose))]
            : [.. Multiplex(inputs, banks).Select(input => input with { IsScanned = requests.AddressedInputs.All(own => own.Name != input.Name) }).OrderBy(input => !input.IsScanned)];
        return new PinTable([.. _assigned.OrderBy(pin => pin.Gpio)], scanned, requests.FastInputs.Count);
    }

    private static IEnumerable<(string Name, PinUse Use, string Purpose)> ScanningPins(List<(string Name, string Purpose)> inputs, int banks) => banks == 0
        ? inputs.Select(input => (input.Name, PinUse.Analogue, input.Purpose))
        : MultiplexerPins(banks);

    private int CountBanks(int inputs, PinRequests requests)
    {
        if (requests.AddressedInputs.Count == 0 && inputs + requests.Pins.Count(pin => pin.Use == PinUse.Analogue) <= Esp32Pins.For(PinUse.Analogue).Count)
        {
            return 0;
        }

        int scanned = inputs - requests.AddressedInputs.Count;
        return scanned <= MostScanned ? (inputs + PinNames.References.Count + Channels - 1) / Channels : throw TooManyInputs(scanned);
    }

    private List<ScannedInput> Multiplex(List<(string Name, string Purpose)> inputs, int banks)
    {
        int[] gpios = [.. Enumerable.Range(0, banks).Select(bank => Gpio(PinNames.Multiplexer(bank)))];
        (int Gpio, int Address)[] references = [(gpios[0], 0), (gpios[0], Channels - 1)];
        IEnumerable<(int Gpio, int Address)> slots = ScanOrder.SelectMany(address => gpios.Select(gpio => (gpio, address))).Except(references);
        return
        [
            .. inputs.Zip(slots, (input, slot) => new ScannedInput(input.Name, slot.Gpio, slot.Address, input.Purpose)),
            .. PinNames.References.Zip(references, (name, slot) => new ScannedInput(name, slot.Gpio, slot.Address, ReferencePurpose)),
        ];
    }

    private void TakeUsersChoices(List<(string Name, PinUse Use, string Purpose)> wanted)
    {
        if (board.Table("pins") is not { } chosen)
        {
            return;
        }

        foreach (string key in chosen.Keys)
        {
            (string name, PinUse use, string purpose) = Names.Find(wanted, pin => pin.Name, key, "pin", chosen.SourceOf(key));
            int gpio = chosen.Integer(key, 0, 39);
            string? objection = Esp32Pins.Objection(gpio, use)
                ?? (_assigned.Find(pin => pin.Gpio == gpio) is { } other ? $"is already used for {other.Name}" : null);
            if (objection is not null)
            {
                throw chosen.Error(key, $"GPIO {gpio} {objection}. For {name} use one of {string.Join(", ", Free(use).Order())}, or remove the line to have a pin assigned.");
            }

            _assigned.Add(new AssignedPin(name, gpio, use, purpose));
        }
    }

    public void RefuseDuplicates(IEnumerable<string> names)
    {
        List<string> seen = [];
        foreach (string name in names)
        {
            if (seen.Any(other => Names.Same(other, name)))
            {
                throw Problem($"would have two connections called {name}. Rename the section that gives the name.");
            }

            seen.Add(name);
        }
    }

    private IEnumerable<int> Free(PinUse use) => Esp32Pins.For(use).Where(gpio => _assigned.All(pin => pin.Gpio != gpio));

    private int Gpio(string name) => _assigned.First(pin => pin.Name == name).Gpio;

    private InputException Problem(string text) => new(board.Source, $"board \"{boardName}\" {text}");
}
