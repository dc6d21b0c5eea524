using System.Runtime.CompilerServices;

namespace Wayside.Bench.VirtualBoard.Metering;

/// <summary>What the woven firmware calls. With no board running on this thread, it costs nothing.</summary>
public static class Meter
{
    [ThreadStatic]
    private static Processor? _current;

    internal static Processor? Current
    {
        get => _current;
        set => _current = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Call(string method) => _current?.Call(method);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run(string method, int instructions) => _current?.Run(method, instructions);

    public static void BeginWait() => _current?.WaitedInStep -= _current.Now;

    public static void EndWait() => _current?.WaitedInStep += _current.Now;

    public static void Allocate(int bytes) => _current?.Allocate(bytes);

    /// <summary>Returns the length, for the instruction that follows.</summary>
    public static int AllocateArray(int length, int elementBytes)
    {
        _current?.Allocate(HeapSize.OfArray(length, elementBytes));
        return length;
    }
}
