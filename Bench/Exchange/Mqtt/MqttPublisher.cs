using System.Diagnostics;
using Wayside.Bench.Live;

namespace Wayside.Bench.Exchange.Mqtt;

/// <summary>
/// Keeps a broker's retained topics equal to the railway, from a thread of its own. It looks at the railway again only
/// when the broker has taken the last round, so nothing old waits to be sent.
/// </summary>
public sealed class MqttPublisher : IDisposable
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan PingPeriod = TimeSpan.FromSeconds(1);

    // Time for our own message to come back. It also keeps two monitors that share a topic from flooding the broker.
    private static readonly TimeSpan ShortestRepeat = TimeSpan.FromSeconds(1);

    private readonly string _clientId = $"wayside{Guid.NewGuid():N}"[..23];
    private readonly CancellationTokenSource _stop = new();
    private readonly ILiveRailway _railway;
    private readonly Broker _broker;
    private readonly Action<string?> _changed;
    private readonly Reading _online;
    private readonly Thread _thread;
    private string? _trouble = "";

    /// <param name="changed">Called on the publisher's thread: with null on connecting, and otherwise with each new reason for not being connected.</param>
    public MqttPublisher(ILiveRailway railway, Broker broker, Action<string?> changed)
    {
        (_railway, _broker, _changed) = (railway, broker, changed);
        _online = Reading.Sensor(Addresses.Offline(broker.Monitor), active: false);
        _thread = new Thread(Run) { IsBackground = true, Name = "MQTT" };
        _thread.Start();
    }

    /// <summary>Leaves every topic at its most restrictive, if the broker can be reached.</summary>
    public void Dispose()
    {
        _stop.Cancel();
        _thread.Join();
        _stop.Dispose();
    }

    private void Run()
    {
        do
        {
            using BrokerConnection connection = new(_broker);
            try
            {
                connection.Open(_clientId, _online.Withdrawn, _stop.Token);
                Report(null);
                Follow(connection);
                connection.Publish([.. Look().Prepend(_online).Select(reading => reading.Withdrawn)]);
                connection.Close();
            }
            catch (IOException failure)
            {
                // An attempt that the user cuts short says nothing about the broker.
                if (_trouble is null || !_stop.IsCancellationRequested)
                {
                    Report(failure.Message);
                }
            }
        }
        while (!_stop.Token.WaitHandle.WaitOne(Retry));
    }

    private void Follow(BrokerConnection connection)
    {
        if (!_broker.Repeat)
        {
            connection.Watch(Look().Append(_online));
        }

        Dictionary<string, (string Payload, long At)> sent = [];
        Stopwatch sincePing = Stopwatch.StartNew();

        // A click in JMRI overwrites a topic, which must be put right. But a needless repeat cuts JMRI's debounce delay short.
        bool IsDue(Reading reading) => !sent.TryGetValue(reading.Path, out (string Payload, long At) last)
            || last.Payload != reading.Payload
            || (!connection.Confirms(reading) && Stopwatch.GetElapsedTime(last.At) >= ShortestRepeat);

        do
        {
            if (sincePing.Elapsed >= PingPeriod)
            {
                connection.Ping();
                sincePing.Restart();
            }

            // What a train has entered goes before what it has left, and the monitor is online only after all the rest.
            List<Reading> due = [.. Look().OrderByDescending(reading => reading.IsSafest).Append(_online).Where(IsDue)];
            connection.Publish(due);
            long now = Stopwatch.GetTimestamp();
            due.ForEach(reading => sent[reading.Path] = (reading.Payload, now));
        }
        while (!_stop.Token.WaitHandle.WaitOne(Turn));
    }

    private IEnumerable<Reading> Look() => _railway.Look().SelectMany(Reading.Of);

    private void Report(string? trouble)
    {
        if (trouble != _trouble)
        {
            _trouble = trouble;
            _changed(trouble);
        }
    }
}
