using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Railway;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Simulation.Wiring;

/// <summary>A board's wires and multiplexers, built from its pin table. Equipment connects to them by name.</summary>
public sealed class Harness : IBoardWiring
{
    private const int Gpios = 40;
    private const double ReferenceVolts = 1.2;

    // The audio front end has an input resistor of 110 kΩ where the pick-up for the ADC has 22 kΩ, to leave room for strong harmonics.
    private static readonly double[] AudioGains = [22 / 110.0, 1];

    private readonly PinTable _pins;
    private readonly Dictionary<string, AnalogueInput> _inputs = [];
    private readonly OutputLine[] _outputs = [.. Enumerable.Range(0, Gpios).Select(_ => new OutputLine())];
    private readonly IDigitalSource?[] _digital = new IDigitalSource?[Gpios];
    private readonly CountedInput[] _counted = [.. Enumerable.Range(0, Gpios).Select(_ => new CountedInput())];

    // For each ADC pin, what it is connected to at each multiplexer address.
    private readonly AnalogueInput?[][] _analogue = [.. Enumerable.Range(0, Gpios).Select(_ => new AnalogueInput?[8])];
    private readonly Func<long, double>?[] _overrides = new Func<long, double>?[Gpios];
    private readonly bool[] _silenced = new bool[Gpios];
    private readonly OutputLine[] _addressLines;
    private readonly AnalogueInput[] _audio;

    public Harness(PinTable pins)
    {
        _pins = pins;
        _addressLines = [.. pins.InputSettings().AddressPins.Select(gpio => _outputs[gpio])];
        foreach (ScannedInput input in pins.Inputs)
        {
            Connect(input.Name, input.Gpio, input.IsDirect ? null : input.Address);
        }

        foreach (AssignedPin pin in pins.UnscannedAnalogue)
        {
            Connect(pin.Name, pin.Gpio, null);
        }

        foreach (string port in PinNames.Ports.Select(PinNames.Transmit).Where(pins.Has))
        {
            Output(port).IsSerial = true;
        }

        _audio = [.. pins.AudioInputs.Select(name => _inputs[name] = new AnalogueInput())];
        foreach (string reference in PinNames.References.Where(_inputs.ContainsKey))
        {
            Input(reference).Source = _ => ReferenceVolts;
        }
    }

    public event Action<long, string>? ConsoleWritten;

    /// <summary>What is on the select lines.</summary>
    public int Address => _addressLines is [var first, var second, var third] ? (first.High ? 1 : 0) | (second.High ? 2 : 0) | (third.High ? 4 : 0) : 0;

    public AnalogueInput Input(string name) => _inputs[name];

    public OutputLine Output(string name) => _outputs[_pins.Gpio(name)];

    public CountedInput Counted(string name) => _counted[_pins.Gpio(name)];

    public void ConnectDigital(string name, IDigitalSource? source) => (_digital[_pins.Gpio(name)], Counted(name).Total) = (source, null);

    /// <summary>Hears what a serial port sends, with the time of its first bit.</summary>
    public void Listen(string port, Action<long, byte[]> listener) => Output(PinNames.Transmit(port)).Carried += listener;

    public void ConnectCounter(string name, Func<long, long> total) => Counted(name).Total = total;

    /// <summary>Connects another relay's contact between the board's contact feed and an input.</summary>
    public void ConnectFedContact(string name, Func<bool> isClosed)
    {
        OutputLine feed = Output(PinNames.ContactFeed);
        Input(name).ConnectContact(_ => feed.High && isClosed());
    }

    public double ReadVolts(int gpio, long at) => _overrides[gpio]?.Invoke(at) ?? OwnVolts(gpio, at);

    public double ReadAudioVolts(int gpio, int channel, long at) => AudioGains[channel] * _audio[channel].VoltsAt(at);

    public bool ReadLevel(int gpio, long at) => !_silenced[gpio] && OwnLevel(gpio, at);

    public long NextEdge(int gpio, long after) => _silenced[gpio] ? Time.Never : _digital[gpio]?.NextEdge(after) ?? Time.Never;

    public long CountRisingEdges(int gpio, long after, long until)
    {
        CountedInput counted = _counted[gpio];
        long count = counted.Total is null ? 0 : counted.TakeNew(until);
        for (long at = NextEdge(gpio, after); at <= until; at = NextEdge(gpio, at))
        {
            count += ReadLevel(gpio, at) ? 1 : 0;
        }

        return counted.Cut || _silenced[gpio] ? 0 : count;
    }

    public void DriveChanged(int gpio, long at, PinDrive drive) => _outputs[gpio].Drive(at, drive == PinDrive.High);

    public void CarrierChanged(int gpio, long at, double hertz, double duty) => _outputs[gpio].DriveCarrier(at, hertz, duty);

    public void ConsoleLine(long at, string line) => ConsoleWritten?.Invoke(at, line);

    public void SerialSent(int txGpio, long at, ReadOnlySpan<byte> bytes) => _outputs[txGpio].Write(at, bytes);

    /// <summary>A multiplexer channel, whether or not the firmware means to read it.</summary>
    internal AnalogueInput Channel(int gpio, int address) => _analogue[gpio][address] ??= new AnalogueInput();

    /// <summary>What an ADC pin would have but for a short.</summary>
    internal double OwnVolts(int gpio, long at) => _analogue[gpio][Address]?.VoltsAt(at) ?? 0;

    internal bool OwnLevel(int gpio, long at) => _digital[gpio]?.LevelAt(at) ?? false;

    internal void OverrideVolts(int gpio, Func<long, double>? volts) => _overrides[gpio] = volts;

    /// <summary>Takes away the signal of a logic or serial input.</summary>
    internal void Silence(int gpio, bool silenced) => _silenced[gpio] = silenced;

    internal bool IsSilenced(int gpio) => _silenced[gpio];

    private void Connect(string name, int gpio, int? address)
    {
        AnalogueInput input = _inputs[name] = new AnalogueInput();
        _analogue[gpio].AsSpan(address ?? 0, address is null ? 8 : 1).Fill(input);
    }
}
