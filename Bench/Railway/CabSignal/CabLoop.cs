namespace Wayside.Bench.Railway.CabSignal;

/// <summary>One circuit's driver and loop. It remembers its last edges, because they are put on it a little ahead of time, and an I2S receiver reads the past.</summary>
public sealed class CabLoop(Stretch stretch)
{
    private const int Remembered = 256;
    private const double FringeMetres = 0.01;

    private readonly (long At, bool High)[] _edges = new (long, bool)[Remembered];
    private long _count;

    /// <summary>Each telegram that its transmitter sends, whether or not a fault lets it reach the loop.</summary>
    public event Action<long, Telegram>? Sent;

    public Telegram? Latest { get; private set; }

    /// <summary>A level that takes the place of the transmitter's.</summary>
    public Func<long, int>? Impostor { get; set; }

    public void Record(long at, Telegram telegram)
    {
        Latest = telegram;
        Sent?.Invoke(at, telegram);
    }

    public void Drive(long at, bool high) => _edges[_count++ % Remembered] = (at, high);

    public double Coupling(double position) => stretch.Coupling(position, FringeMetres);

    public int LevelAt(long at)
    {
        if (Impostor is not null)
        {
            return Impostor(at);
        }

        for (long index = _count - 1; index >= Math.Max(0, _count - Remembered); index--)
        {
            if (_edges[index % Remembered] is var edge && edge.At <= at)
            {
                return edge.High ? 1 : -1;
            }
        }

        return -1;
    }
}
