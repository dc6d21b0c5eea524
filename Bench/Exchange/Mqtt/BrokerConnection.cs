using System.Collections.Concurrent;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using MQTTnet;
using MQTTnet.Exceptions;
using MQTTnet.Formatter;
using MQTTnet.Protocol;
using Wayside.Bench.Files;

namespace Wayside.Bench.Exchange.Mqtt;

/// <summary>One connection, with no queue of its own. Every failure is an IOException in words that are fit to show.</summary>
internal sealed class BrokerConnection(Broker broker) : IDisposable
{
    private static readonly TimeSpan ConnectLimit = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan AnswerLimit = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan KeepAlive = TimeSpan.FromSeconds(2);

    private readonly IMqttClient _client = new MqttClientFactory().CreateMqttClient();
    private readonly ConcurrentDictionary<string, string?> _heard = [];

    public void Open(string clientId, Reading will, CancellationToken stop)
    {
        MqttClientOptionsBuilder options = new MqttClientOptionsBuilder()
            .WithTcpServer(broker.Host, broker.Port)
            .WithProtocolVersion(MqttProtocolVersion.V311)
            .WithClientId(clientId)
            .WithCleanSession()
            .WithKeepAlivePeriod(KeepAlive)
            .WithWillTopic(broker.Channel + will.Path)
            .WithWillPayload(will.Payload)
            .WithWillRetain()
            .WithWillQualityOfServiceLevel(MqttQualityOfServiceLevel.AtLeastOnce)
            .WithTlsOptions(new MqttClientTlsOptions
            {
                UseTls = broker.Tls,
                TargetHost = broker.Host,
                TrustChain = broker.Authorities,

                // A layout's network often has no way out to a revocation list.
                RevocationMode = X509RevocationMode.NoCheck,
                CertificateValidationHandler = check => check.SslPolicyErrors == SslPolicyErrors.None,
            });
        MqttClientOptions built = (broker.User is null ? options : options.WithCredentials(broker.User, broker.Password)).Build();

        // Closing must throw away what has not been sent: it would be out of date by the time that it arrived.
        ((MqttClientTcpOptions)built.ChannelOptions).LingerState = new LingerOption(true, 0);
        Await(ConnectLimit, async limit =>
        {
            MqttClientConnectResultCode result = (await _client.ConnectAsync(built, limit)).ResultCode;
            if (result != MqttClientConnectResultCode.Success)
            {
                throw new IOException(result is MqttClientConnectResultCode.NotAuthorized or MqttClientConnectResultCode.BadUserNameOrPassword
                    ? "it refused the user or the password" : $"it refused the connection ({Words.Kebab(result)})");
            }
        }, stop);
    }

    /// <summary>Subscribes to these topics, to learn what the broker has in them. A refusal only leaves them unheard.</summary>
    public void Watch(IEnumerable<Reading> readings)
    {
        MqttClientSubscribeOptionsBuilder topics = new();
        foreach (Reading reading in readings)
        {
            topics.WithTopicFilter(broker.Channel + reading.Path, MqttQualityOfServiceLevel.AtLeastOnce);
        }

        _client.ApplicationMessageReceivedAsync += received =>
        {
            _heard[received.ApplicationMessage.Topic] = received.ApplicationMessage.ConvertPayloadToString();
            return Task.CompletedTask;
        };
        Await(AnswerLimit, limit => _client.SubscribeAsync(topics.Build(), limit), CancellationToken.None);
    }

    /// <summary>Whether the last message heard on the reading's topic, from anyone, said the same.</summary>
    public bool Confirms(Reading reading) => _heard.GetValueOrDefault(broker.Channel + reading.Path) == reading.Payload;

    /// <summary>Finds a lost or stalled broker while there is nothing to publish.</summary>
    public void Ping() => Await(AnswerLimit, _client.PingAsync, CancellationToken.None);

    /// <summary>Returns once the broker has acknowledged the last reading, and so has read them all.</summary>
    public void Publish(IReadOnlyList<Reading> readings) => Await(AnswerLimit, async limit =>
    {
        for (int index = 0; index < readings.Count; index++)
        {
            MqttQualityOfServiceLevel quality = index == readings.Count - 1 ? MqttQualityOfServiceLevel.AtLeastOnce : MqttQualityOfServiceLevel.AtMostOnce;
            await _client.PublishStringAsync(broker.Channel + readings[index].Path, readings[index].Payload, quality, retain: true, limit);
        }
    }, CancellationToken.None);

    public void Close() => Await(AnswerLimit, limit => _client.DisconnectAsync(new MqttClientDisconnectOptions(), limit), CancellationToken.None);

    /// <summary>Without <see cref="Close"/>, the broker publishes the will.</summary>
    public void Dispose() => _client.Dispose();

    private static void Await(TimeSpan longest, Func<CancellationToken, Task> work, CancellationToken stop)
    {
        using CancellationTokenSource limit = CancellationTokenSource.CreateLinkedTokenSource(stop);
        limit.CancelAfter(longest);
        try
        {
            work(limit.Token).WaitAsync(limit.Token).GetAwaiter().GetResult();
        }
        catch (Exception failure) when (failure is MqttCommunicationException or MqttProtocolViolationException or OperationCanceledException or SocketException or AuthenticationException or InvalidOperationException)
        {
            throw new IOException(limit.IsCancellationRequested ? "it does not answer" : Explain(failure), failure);
        }
    }

    private static string Explain(Exception? failure) => failure switch
    {
        null => "the connection was closed",
        AuthenticationException => "TLS failed: its certificate must be in date, name this host and come from a trusted authority (see --mqtt-ca)",
        SocketException socket => $"the network says {Words.Kebab(socket.SocketErrorCode)}",
        _ => Explain(failure.InnerException),
    };
}
