using Wayside.Bench.Packages;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>
/// The native side of the packages, charged by the cost table. Calls that the table lacks cost the same as the one most
/// like them: a serial call as a clock reading, and a change of PWM or a pulse count as a digital write.
/// </summary>
internal sealed class ModelledHardware(VirtualEsp32 board, Processor processor, IBoardWiring wiring, Converter converter) : Hardware
{
    private const int StructBytes = 3 * HeapSize.Unit;
    private const int SerialKind = 3;
    private const long FileRead = 5_000_000;
    private const long FileWrite = 100_000_000;
    private static readonly int[] AdcGpios = [36, 37, 38, 39, 32, 33, 34, 35];

    private readonly long _bootedAt = processor.Now;
    private readonly long _uptimeAtBoot = board.UptimeAtBootMicroseconds;
    private readonly double _rate = 1 + (board.ClockErrorPpm / 1e6);
    private readonly CostTable _costs = processor.Costs;
    private readonly Uart?[] _uarts = new Uart?[4];
    private readonly Dictionary<int, (long At, long Count)> _counters = [];

    public Pins Pins { get; } = new(wiring);

    public void ReceiveSerial(int gpio, long at, byte[] bytes) => Array.Find(_uarts, uart => uart?.ReceiveGpio == gpio)?.Receive(at, bytes);

    public override long Microseconds()
    {
        processor.Spend("(clock)", _costs.Clock);
        return _uptimeAtBoot + (long)((processor.Now - _bootedAt) * _rate * 0.001);
    }

    public override void Collect() => processor.Collect();

    public override void Reboot() => throw new BoardRebootedException();

    public override void SetPinFunction(int gpio, int function) => Pins.SetFunction(gpio, function);

    public override void OpenPin(int gpio, bool output)
    {
        Pins.Claim(gpio, output);

        // Resetting the pin turns its pull-up on for a moment.
        Pins.Drive(gpio, processor.Now, output ? PinDrive.High : PinDrive.Floating);
        processor.Spend("(gpio write)", _costs.GpioWrite);
        Pins.Drive(gpio, processor.Now, output ? PinDrive.Low : PinDrive.Floating);
    }

    public override void Toggle(int gpio)
    {
        processor.Spend("(toggle)", _costs.Toggle);
        Pins.Write(gpio, processor.Now, null);
    }

    public override void Write(int gpio, bool high)
    {
        processor.Allocate(StructBytes);
        processor.Spend("(gpio write)", _costs.GpioWrite);
        Pins.Write(gpio, processor.Now, high);
    }

    public override void Listen(int gpio, EdgeHandler handler) => processor.Events.Listen(gpio, handler);

    public override void OpenAdc(int channel) =>
        Pins.Claim(channel is >= 0 and < 8 ? AdcGpios[channel] : throw new ArgumentException($"Channel {channel} is not on ADC1."), false);

    public override int ReadAdc(int channel)
    {
        long sampledAt = processor.Now + (_costs.Adc / 2);
        processor.Spend("(adc)", _costs.Adc);
        return converter.Convert(wiring.ReadVolts(AdcGpios[channel], sampledAt));
    }

    public override bool OpenPwm(int gpio)
    {
        Pins.Claim(gpio, true);
        return Pins.HasPwm(gpio);
    }

    public override void SetPwm(int gpio, int hertz, int duty)
    {
        processor.Spend("(pwm)", _costs.GpioWrite);
        Pins.SetCarrier(gpio, processor.Now, Pins.RealHertz(hertz) * _rate, duty / 10_000.0);
    }

    public override void StartCounter(int gpio)
    {
        Pins.Claim(gpio, false);
        _counters[gpio] = (processor.Now, 0);
    }

    public override long ReadCounter(int gpio)
    {
        (long at, long count) = _counters[gpio];
        long readAt = processor.Now + (_costs.GpioWrite / 2);
        _counters[gpio] = (readAt, count += wiring.CountRisingEdges(gpio, at, readAt));
        processor.Spend("(pulse count)", _costs.GpioWrite);
        processor.AllocateForRuntime(2 * StructBytes);
        return count;
    }

    public override void OpenSerial(int port, int baud, int stopBits)
    {
        int function = (SerialKind << 16) | (port << 8);
        if (port is not (2 or 3) || Pins.PinOf(function) is not { } transmit || Pins.PinOf(function + 1) is not { } receive)
        {
            throw new ArgumentException($"COM{port} has no pins, or belongs to the runtime.");
        }

        Pins.Claim(transmit, true);
        Pins.Claim(receive, false);
        _uarts[port] = new Uart(processor, wiring, receive, transmit, baud, stopBits);
    }

    public override void SetSerialThreshold(int port, int bytes) => Port(port).Threshold = bytes;

    public override int SerialWaiting(int port) => Port(port).Waiting;

    public override int ReadSerial(int port, byte[] buffer, int offset, int count) => Port(port).Read(buffer.AsSpan(offset, count));

    public override void WriteSerial(int port, byte[] buffer, int offset, int count) => Port(port).Write(buffer.AsSpan(offset, count));

    public override bool FileExists(string path) => board.Drive.ContainsKey(path);

    public override byte[] ReadFile(string path)
    {
        processor.Spend("(drive)", FileRead);
        return board.Drive.TryGetValue(path, out byte[]? bytes) ? [.. bytes] : throw new IOException($"There is no file {path}.");
    }

    public override void WriteFile(string path, byte[] bytes)
    {
        processor.Spend("(drive)", FileWrite);
        int? cutAfter = board.TakePowerCut();
        board.Drive[path] = [.. bytes.Take(cutAfter ?? bytes.Length)];
        if (cutAfter is not null)
        {
            board.PowerOff(processor.Now);
            throw new BoardStoppedException(BoardState.Off);
        }
    }

    private Uart Port(int port)
    {
        processor.Spend("(serial)", _costs.Clock);
        return _uarts[port] ?? throw new InvalidOperationException($"COM{port} is not open.");
    }
}
