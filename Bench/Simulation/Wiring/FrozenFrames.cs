namespace Wayside.Bench.Simulation.Wiring;

/// <summary>
/// Damage to a delay line's link frames that only their CRC can show: two bytes keep the values that they first had. Those
/// hold most of a position, or the limits of the first circuits, so the frames stay plausible while the train moves on.
/// </summary>
internal sealed class FrozenFrames
{
    private const int FirstByte = 2;
    private const int Bytes = 2;

    private byte[]? _first;

    public void Damage(byte[] frame)
    {
        _first ??= [.. frame];
        Array.Copy(_first, FirstByte, frame, FirstByte, Bytes);
    }
}
