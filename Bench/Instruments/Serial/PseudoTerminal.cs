using System.Runtime.InteropServices;
using System.Text;

namespace Wayside.Bench.Instruments.Serial;

/// <summary>The far end of a Linux pseudo-terminal. Any program can open <see cref="Device"/> as a serial port.</summary>
public sealed partial class PseudoTerminal : IByteLine
{
    private const int ReadWrite = 0x2;
    private const int NotControlling = 0x100;
    private const int NonBlocking = 0x800;
    private const int CloseOnExec = 0x80000;

    private readonly byte[] _buffer = new byte[4096];
    private int _descriptor;

    public PseudoTerminal()
    {
        _descriptor = OpenMaster(ReadWrite | NotControlling | NonBlocking | CloseOnExec);
        if (_descriptor < 0 || Grant(_descriptor) != 0 || Unlock(_descriptor) != 0 || NameOf(_descriptor, _buffer, (nuint)_buffer.Length) != 0)
        {
            string reason = Marshal.GetLastPInvokeErrorMessage();
            Dispose();
            throw new EquipmentException($"a pseudo-terminal cannot be opened ({reason}). Check that /dev/pts is mounted.");
        }

        Device = Encoding.UTF8.GetString(_buffer, 0, Array.IndexOf(_buffer, (byte)0));
    }

    public static bool IsAvailable => OperatingSystem.IsLinux() && File.Exists("/dev/ptmx");

    public string Device { get; }

    public byte[] Read() => _buffer[..(int)Math.Max(0, ReadBytes(_descriptor, _buffer, (nuint)_buffer.Length))];

    /// <summary>As on a wire, what nobody reads in time is lost.</summary>
    public void Write(byte[] bytes) => _ = WriteBytes(_descriptor, bytes, (nuint)bytes.Length);

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _descriptor, -1) is >= 0 and int descriptor)
        {
            _ = Close(descriptor);
        }
    }

    [LibraryImport("libc", EntryPoint = "posix_openpt", SetLastError = true)]
    private static partial int OpenMaster(int flags);

    [LibraryImport("libc", EntryPoint = "grantpt", SetLastError = true)]
    private static partial int Grant(int descriptor);

    [LibraryImport("libc", EntryPoint = "unlockpt", SetLastError = true)]
    private static partial int Unlock(int descriptor);

    [LibraryImport("libc", EntryPoint = "ptsname_r", SetLastError = true)]
    private static partial int NameOf(int descriptor, [Out] byte[] name, nuint length);

    [LibraryImport("libc", EntryPoint = "read")]
    private static partial nint ReadBytes(int descriptor, [Out] byte[] bytes, nuint length);

    [LibraryImport("libc", EntryPoint = "write")]
    private static partial nint WriteBytes(int descriptor, [In] byte[] bytes, nuint length);

    [LibraryImport("libc", EntryPoint = "close")]
    private static partial int Close(int descriptor);
}
