using Wayside.Bench.Packages;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>The runtime's ring of events. They wait for a yield, and reach their handler late and without a time.</summary>
internal sealed class EventQueue(Processor processor, IBoardWiring wiring)
{
    private const int Capacity = 128;
    private const int EventBytes = 150;

    private readonly List<Listener> _listeners = [];
    private readonly Queue<(EdgeHandler? Handler, bool Rising)> _ring = new();

    public long NextDue { get; private set; } = long.MaxValue;

    public void Listen(int gpio, EdgeHandler handler)
    {
        StopListening(gpio);
        _listeners.Add(new Listener(gpio, handler) { Seen = processor.Now });
        Forget();
    }

    /// <summary>Edges that have come by now are still delivered.</summary>
    public void StopListening(int gpio)
    {
        PostEdges();
        _listeners.RemoveAll(listener => listener.Gpio == gpio);
        Forget();
    }

    /// <summary>Asks the wiring again when the next edges come.</summary>
    public void Forget()
    {
        NextDue = _ring.Count > 0 ? 0 : long.MaxValue;
        foreach (Listener listener in _listeners)
        {
            listener.Next = wiring.NextEdge(listener.Gpio, listener.Seen);
            NextDue = Math.Min(NextDue, listener.Next);
        }
    }

    /// <summary>An event that nothing listens to. The runtime spends as much on it as on any other.</summary>
    public void PostUnheard()
    {
        Post(null, false);
        NextDue = 0;
    }

    public void Deliver()
    {
        PostEdges();
        while (_ring.TryDequeue(out (EdgeHandler? Handler, bool Rising) next))
        {
            processor.Statistics.Events++;
            processor.AllocateForRuntime(EventBytes);
            processor.Spend("(pin event)", processor.Costs.PinEvent);
            next.Handler?.Invoke(next.Rising);
        }

        NextDue = long.MaxValue;
        foreach (Listener listener in _listeners)
        {
            NextDue = Math.Min(NextDue, listener.Next);
        }
    }

    private void PostEdges()
    {
        long now = processor.Now;
        foreach (Listener listener in _listeners)
        {
            for (; listener.Next <= now; listener.Next = wiring.NextEdge(listener.Gpio, listener.Next))
            {
                Post(listener.Handler, wiring.ReadLevel(listener.Gpio, listener.Next));
            }

            listener.Seen = now;
        }
    }

    private void Post(EdgeHandler? handler, bool rising)
    {
        if (_ring.Count == Capacity)
        {
            _ring.Dequeue();
            processor.Statistics.EventsLost++;
        }

        _ring.Enqueue((handler, rising));
    }

    private sealed record Listener(int Gpio, EdgeHandler Handler)
    {
        public long Seen { get; set; }

        public long Next { get; set; }
    }
}
