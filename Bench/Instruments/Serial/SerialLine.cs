using System.IO.Ports;
using Wayside.Bench.Files;

namespace Wayside.Bench.Instruments.Serial;

/// <summary>A serial device, whose failures become <see cref="EquipmentException"/>.</summary>
public sealed class SerialLine : IByteLine
{
    public const int ConsoleBaud = 921_600;
    public const int CommandBaud = 115_200;
    public const int GeneratorBaud = 115_200;

    private const int TimeoutMilliseconds = 5000;
    private const int ResetMilliseconds = 100;

    private readonly SerialPort _port = new() { ReadTimeout = TimeoutMilliseconds, WriteTimeout = TimeoutMilliseconds };

    public SerialLine(string device, int baud)
        : this(device, baud, StopBits.One)
    {
    }

    private SerialLine(string device, int baud, StopBits stopBits)
    {
        try
        {
            (_port.PortName, _port.BaudRate, _port.StopBits) = (device, baud, stopBits);
            _port.Open();
        }
        catch (Exception error) when (IsOfPort(error) || error is ArgumentException)
        {
            _port.Dispose();
            throw new EquipmentException(
                $"the serial port \"{Words.Printable(device)}\" cannot be opened ({(error.InnerException ?? error).Message.TrimEnd('.')}). "
                + "Check its name, that you may use it, and that no other program has it open.");
        }
    }

    /// <summary>The FY6900 needs two stop bits, and to a JDS6600 the second is only a pause.</summary>
    public static SerialLine ToGenerator(string device) => new(device, GeneratorBaud, StopBits.Two);

    public byte[] Read() => Guard(() =>
    {
        // On Unix the count is negative once the device has gone.
        byte[] bytes = new byte[_port.BytesToRead is >= 0 and int waiting ? waiting : throw new IOException("it has been disconnected")];
        return bytes.Length == 0 ? bytes : bytes[.._port.Read(bytes, 0, bytes.Length)];
    });

    public void Write(byte[] bytes) => Guard(() =>
    {
        _port.Write(bytes, 0, bytes.Length);
        return bytes;
    });

    /// <summary>Resets a DevKit, whose EN pin is low while RTS is on and DTR off. Returns false if the device has no such lines.</summary>
    public bool TryRestartBoard()
    {
        try
        {
            _port.DtrEnable = false;
            _port.RtsEnable = true;
            Thread.Sleep(ResetMilliseconds);
            _port.DiscardInBuffer();
            _port.RtsEnable = false;
            return true;
        }
        catch (Exception error) when (IsOfPort(error))
        {
            return false;
        }
    }

    public void Dispose()
    {
        try
        {
            _port.Dispose();
        }
        catch (Exception error) when (IsOfPort(error))
        {
            // A device that has been unplugged has nothing left to close.
        }
    }

    private static bool IsOfPort(Exception error) => error is IOException or UnauthorizedAccessException or InvalidOperationException or TimeoutException;

    private byte[] Guard(Func<byte[]> transfer)
    {
        try
        {
            return transfer();
        }
        catch (Exception error) when (IsOfPort(error))
        {
            throw new EquipmentException($"the serial port {_port.PortName} has stopped working ({error.Message.TrimEnd('.')}). Check its cable.");
        }
    }
}
