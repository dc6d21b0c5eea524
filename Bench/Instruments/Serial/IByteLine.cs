namespace Wayside.Bench.Instruments.Serial;

/// <summary>One end of a serial connection.</summary>
public interface IByteLine : IDisposable
{
    /// <summary>Whatever has arrived. It never waits.</summary>
    byte[] Read();

    void Write(byte[] bytes);
}
