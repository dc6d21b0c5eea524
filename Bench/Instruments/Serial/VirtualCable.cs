using System.Collections.Concurrent;

namespace Wayside.Bench.Instruments.Serial;

/// <summary>Joins a virtual board to the host: through a real serial device where there are pseudo-terminals, and otherwise in memory.</summary>
public sealed record VirtualCable(IByteLine BoardEnd, IByteLine HostEnd) : IDisposable
{
    public static VirtualCable Open(int baud)
    {
        if (!PseudoTerminal.IsAvailable)
        {
            return InMemory();
        }

        PseudoTerminal terminal = new();
        try
        {
            return new VirtualCable(terminal, new SerialLine(terminal.Device, baud));
        }
        catch (EquipmentException)
        {
            terminal.Dispose();
            throw;
        }
    }

    public static VirtualCable InMemory()
    {
        (ConcurrentQueue<byte[]> toHost, ConcurrentQueue<byte[]> toBoard) = ([], []);
        return new VirtualCable(new MemoryEnd(toBoard, toHost), new MemoryEnd(toHost, toBoard));
    }

    public void Dispose()
    {
        HostEnd.Dispose();
        BoardEnd.Dispose();
    }

    private sealed class MemoryEnd(ConcurrentQueue<byte[]> incoming, ConcurrentQueue<byte[]> outgoing) : IByteLine
    {
        public byte[] Read() => incoming.TryDequeue(out byte[]? bytes) ? bytes : [];

        public void Write(byte[] bytes) => outgoing.Enqueue(bytes);

        public void Dispose() => incoming.Clear();
    }
}
