using System.Globalization;
using System.Security.Cryptography.X509Certificates;
using System.Text.RegularExpressions;
using Wayside.Bench.Files;

namespace Wayside.Bench.Exchange.Mqtt;

/// <summary>Where to publish, and as whom. It is not a record, because a record would print its password.</summary>
public sealed partial class Broker
{
    private const int PlainPort = 1883;
    private const int TlsPort = 8883;

    /// <param name="address">HOST or HOST:PORT. No message quotes a bad one, which may hold a password.</param>
    public Broker(string address, bool tls = false)
    {
        if (address.Contains('@'))
        {
            throw new InputException("--mqtt must not hold a user or a password. Give HOST[:PORT], with --mqtt-user and --mqtt-password-file.");
        }

        Match match = HostAndPort().Match(address);
        (Host, Tls) = (match.Groups["host"].Value, tls);
        Port = match.Groups["port"].Success ? int.Parse(match.Groups["port"].Value, CultureInfo.InvariantCulture) : tls ? TlsPort : PlainPort;
        if (Uri.CheckHostName(Host) == UriHostNameType.Unknown || Port is < 1 or > ushort.MaxValue)
        {
            throw new InputException("--mqtt must be HOST or HOST:PORT, such as 127.0.0.1:1883 or [::1]:1883, and not a URL. For TLS add --mqtt-tls.");
        }
    }

    public string Host { get; }

    public int Port { get; }

    public bool Tls { get; }

    /// <summary>The only authorities to trust, or null for the system's.</summary>
    public X509Certificate2Collection? Authorities { get; init; }

    /// <summary>Goes before every topic, exactly as it is.</summary>
    public string Channel { get; init; } = "";

    /// <summary>Names the sensor that the last will sets.</summary>
    public string Monitor { get; init; } = Addresses.DefaultMonitor;

    /// <summary>Sends every topic again each second, and not only those that the broker has wrong.</summary>
    public bool Repeat { get; init; }

    public string? User { get; init; }

    public string? Password { internal get; init; }

    public override string ToString() => Host.Contains(':') ? $"[{Host}]:{Port}" : $"{Host}:{Port}";

    [GeneratedRegex(@"\A(\[(?<host>[0-9A-Fa-f:.]+)\]|(?<host>[^:/\[\]\s]+))(:(?<port>[0-9]{1,5}))?\z")]
    private static partial Regex HostAndPort();
}
