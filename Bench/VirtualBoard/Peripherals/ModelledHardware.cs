using nanoFramework.Hardware.Esp32;
using Wayside.Bench.Packages;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>
/// The native side of the packages, charged by the cost table. Calls that the table lacks cost the same as the one most
/// like them: a serial call as a clock reading, and a change of PWM, a pulse count or a change of handler as a digital write.
/// </summary>
internal sealed class ModelledHardware(VirtualEsp32 board, Processor processor, IBoardWiring wiring, Converter converter) : Hardware
{
    private const int StructBytes = 3 * HeapSize.Unit;
    private const int SerialKind = 3;
    private const int RmtChannels = 8;
    private const double RmtClockHertz = 80e6;
    private const long FileRead = 5_000_000;
    private const long FileWrite = 100_000_000;
    private static readonly int[] AdcGpios = [36, 37, 38, 39, 32, 33, 34, 35];

    private readonly long _bootedAt = processor.Now;
    private readonly long _uptimeAtBoot = board.UptimeAtBootMicroseconds;
    private readonly double _rate = 1 + (board.ClockErrorPpm / 1e6);
    private readonly Uart?[] _uarts = new Uart?[4];
    private readonly Dictionary<int, (long At, long Count)> _counters = [];
    private readonly Dictionary<int, RmtChannel> _rmtChannels = [];
    private readonly Dictionary<int, long> _pwmSettlesAt = [];
    private I2sReceiver? _i2s;

    public Pins Pins { get; } = new(wiring);

    private CostTable Costs => processor.Costs;

    /// <summary>Puts what the RMT channels send on their pins.</summary>
    public void PlayBurstsUntil(long at)
    {
        foreach (RmtChannel channel in _rmtChannels.Values)
        {
            channel.PlayUntil(at);
        }
    }

    public void ReceiveSerial(int gpio, long at, byte[] bytes) => Array.Find(_uarts, uart => uart?.ReceiveGpio == gpio)?.Receive(at, bytes);

    public override long Microseconds()
    {
        processor.Spend("(clock)", Costs.Clock);
        return ClockAt(processor.Now);
    }

    public override void Collect() => processor.Collect();

    public override int FreeBytes() => Math.Max(0, processor.FreeBytes);

    public override void Reboot() => throw new BoardRebootedException();

    public override void SetPinFunction(int gpio, int function) => Pins.SetFunction(gpio, function);

    public override void OpenPin(int gpio, bool output)
    {
        Pins.Claim(gpio, output);

        // Resetting the pin turns its pull-up on for a moment.
        Pins.Drive(gpio, processor.Now, output ? PinDrive.High : PinDrive.Floating);
        processor.Spend("(gpio write)", Costs.GpioWrite);
        Pins.Drive(gpio, processor.Now, output ? PinDrive.Low : PinDrive.Floating);
    }

    public override void Toggle(int gpio)
    {
        processor.Spend("(toggle)", Costs.Toggle);
        Pins.Write(gpio, processor.Now, null);
    }

    public override void Write(int gpio, bool high)
    {
        processor.Allocate(StructBytes);
        processor.Spend("(gpio write)", Costs.GpioWrite);
        Pins.Write(gpio, processor.Now, high);
    }

    public override void Listen(int gpio, EdgeHandler handler)
    {
        processor.Spend("(pin handler)", Costs.GpioWrite);
        processor.Events.Listen(gpio, handler);
    }

    public override void StopListening(int gpio)
    {
        processor.Spend("(pin handler)", Costs.GpioWrite);
        processor.Events.StopListening(gpio);
    }

    public override void OpenRmt(int gpio, int clockDivider)
    {
        Pins.Claim(gpio, true);
        Pins.Drive(gpio, processor.Now, PinDrive.Low);
        _rmtChannels[gpio] = _rmtChannels.Count < RmtChannels
            ? new RmtChannel(processor, Pins, gpio, clockDivider * 1e9 / RmtClockHertz / _rate)
            : throw new InvalidOperationException("Every RMT channel is in use.");
    }

    public override void SendRmt(int gpio, byte[] items) => _rmtChannels[gpio].Send(items);

    public override void OpenI2s(int hertz, int bufferBytes)
    {
        int? PinOf(DeviceFunction function) => Pins.PinOf((int)function);
        if (PinOf(DeviceFunction.I2S1_BCK) is not { } bitClock
            || PinOf(DeviceFunction.I2S1_WS) is not { } wordSelect
            || PinOf(DeviceFunction.I2S1_MDATA_IN) is not { } data)
        {
            throw new ArgumentException("I2S bus 1 has no pins.");
        }

        Pins.Claim(bitClock, true);
        Pins.Claim(wordSelect, true);
        Pins.Claim(data, false);

        // The master clock can leave the chip on these pins only.
        bool clocked = PinOf(DeviceFunction.I2S1_MCK) is 0 or 1 or 3;
        AudioConverter audio = new(wiring, data, hertz, clocked, board.AudioNoise);
        _i2s = new I2sReceiver(processor, audio, hertz * _rate, bufferBytes);
    }

    public override void ReadI2s(byte[] buffer, int offset, int count) => _i2s!.Read(buffer.AsSpan(offset, count));

    public override void OpenAdc(int channel) =>
        Pins.Claim(channel is >= 0 and < 8 ? AdcGpios[channel] : throw new ArgumentException($"Channel {channel} is not on ADC1."), false);

    public override int ReadAdc(int channel)
    {
        long sampledAt = processor.SpendAround("(adc)", Costs.Adc);
        return converter.Convert(wiring.ReadVolts(AdcGpios[channel], sampledAt));
    }

    public override bool OpenPwm(int gpio)
    {
        Pins.Claim(gpio, true);
        return Pins.HasPwm(gpio);
    }

    public override void SetPwm(int gpio, int hertz, int duty)
    {
        processor.Spend("(pwm)", Costs.GpioWrite);

        // A change that follows another within one period waits for that period to end.
        processor.Wait("(pwm wait)", Math.Max(0, _pwmSettlesAt.GetValueOrDefault(gpio) - processor.Now));
        _pwmSettlesAt[gpio] = processor.Now + (1_000_000_000 / hertz);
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
        long readAt = processor.SpendAround("(pulse count)", Costs.GpioWrite);
        _counters[gpio] = (readAt, count += wiring.CountRisingEdges(gpio, at, readAt));
        processor.AllocateForRuntime(2 * StructBytes);
        return count;
    }

    public override long CounterReadAt(int gpio) => ClockAt(_counters[gpio].At);

    public override void OpenSerial(int port, int baud, int stopBits) => OpenSerial(port, baud, stopBits, Uart.UsualBufferBytes);

    public override void OpenSerial(int port, int baud, int stopBits, int bufferBytes)
    {
        int function = (SerialKind << 16) | (port << 8);
        if (port is not (2 or 3) || Pins.PinOf(function) is not { } transmit || Pins.PinOf(function + 1) is not { } receive)
        {
            throw new ArgumentException($"COM{port} has no pins, or belongs to the runtime.");
        }

        Pins.Claim(transmit, true);
        Pins.Claim(receive, false);
        _uarts[port] = new Uart(processor, wiring, receive, transmit, baud, stopBits, bufferBytes);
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

    private long ClockAt(long at) => _uptimeAtBoot + (long)((at - _bootedAt) * _rate * 0.001);

    private Uart Port(int port)
    {
        processor.Spend("(serial)", Costs.Clock);
        return _uarts[port] ?? throw new InvalidOperationException($"COM{port} is not open.");
    }
}
