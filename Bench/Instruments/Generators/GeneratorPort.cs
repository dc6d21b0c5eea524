using System.IO.Ports;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Serial;

namespace Wayside.Bench.Instruments.Generators;

/// <summary>A generator's USB serial port. The FY6900 needs two stop bits, and to a JDS6600 the second is only a pause.</summary>
public sealed class GeneratorPort : IByteLine
{
    public const int Baud = 115_200;

    private const int TimeoutMilliseconds = 5000;

    private readonly SerialPort _port = new() { BaudRate = Baud, StopBits = StopBits.Two, WriteTimeout = TimeoutMilliseconds };
    private readonly string _device;

    public GeneratorPort(string device)
    {
        _device = device;
        Guard("cannot be opened", () =>
        {
            _port.PortName = device;
            _port.Open();
        });
    }

    public byte[] Read()
    {
        byte[] bytes = [];
        Guard("has stopped working", () =>
        {
            // On Unix the count is negative once the device has gone.
            int waiting = _port.BytesToRead;
            bytes = waiting >= 0 ? new byte[waiting] : throw new IOException("it has been disconnected");
            _port.BaseStream.ReadExactly(bytes);
        });
        return bytes;
    }

    public void Write(byte[] bytes) => Guard("has stopped working", () => _port.Write(bytes, 0, bytes.Length));

    public void Dispose()
    {
        try
        {
            Guard("cannot be closed", _port.Dispose);
        }
        catch (EquipmentException)
        {
            // A device that has been unplugged has nothing left to close.
        }
    }

    private void Guard(string problem, Action work)
    {
        try
        {
            work();
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or InvalidOperationException or TimeoutException or ArgumentException)
        {
            throw new EquipmentException(
                $"the generator's port \"{Words.Printable(_device)}\" {problem} ({(error.InnerException ?? error).Message.TrimEnd('.')}). "
                + "Check its name and its cable, and that no other program has it open.");
        }
    }
}
