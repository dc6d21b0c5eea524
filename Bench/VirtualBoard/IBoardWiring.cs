namespace Wayside.Bench.VirtualBoard;

public enum PinDrive
{
    Floating,
    Low,
    High,
}

/// <summary>Everything on the far side of a board's pins. Times are the world's, in nanoseconds.</summary>
public interface IBoardWiring
{
    double ReadVolts(int gpio, long at);

    /// <summary>What reaches an input of the audio converter whose data is on this pin. Channel 0 is the left one.</summary>
    double ReadAudioVolts(int gpio, int channel, long at) => 0;

    bool ReadLevel(int gpio, long at);

    /// <summary>The first change strictly after the given time, or <see cref="long.MaxValue"/>.</summary>
    long NextEdge(int gpio, long after);

    long CountRisingEdges(int gpio, long after, long until);

    void DriveChanged(int gpio, long at, PinDrive drive);

    void CarrierChanged(int gpio, long at, double hertz, double duty);

    void ConsoleLine(long at, string line);

    /// <summary>The time is that of the first byte's start bit.</summary>
    void SerialSent(int txGpio, long at, ReadOnlySpan<byte> bytes);
}
