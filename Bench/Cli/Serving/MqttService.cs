using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Wayside.Bench.Exchange;
using Wayside.Bench.Exchange.Mqtt;
using Wayside.Bench.Files;
using Wayside.Bench.Live;
using Wayside.Bench.Railway;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Serving;

internal sealed class MqttService : Service
{
    private const string PasswordVariable = "WAYSIDE_MQTT_PASSWORD";
    private const int LongestText = 200;
    private const int LargestPasswordBytes = 4096;
    private const int LargestAuthorityBytes = 1 << 20;

    private readonly Option<string> _address = new("--mqtt") { Description = "Publish sensors, signal masts and turnouts to this broker.", HelpName = "HOST[:PORT]" };
    private readonly Option<string> _channel = new("--mqtt-channel") { Description = "JMRI's MQTT channel, which goes before every topic. By default none.", HelpName = "TEXT" };
    private readonly Option<string> _name = NameOption();
    private readonly Option<bool> _repeat = new("--mqtt-repeat") { Description = "Send every topic again each second, and not only one that differs." };
    private readonly Option<string> _user = new("--mqtt-user") { Description = $"Log in as this user, with the password in {PasswordVariable} or in a file.", HelpName = "NAME" };
    private readonly Option<string> _passwordFile = new("--mqtt-password-file") { Description = "A file whose first line is the password.", HelpName = "FILE" };
    private readonly Option<bool> _tls = new("--mqtt-tls") { Description = "Use TLS, by default on port 8883." };
    private readonly Option<string> _authority = new("--mqtt-ca") { Description = "Use TLS, and trust only the authorities in this PEM file.", HelpName = "FILE" };

    // Were this option unknown, the parser's complaint would quote the password.
    private readonly Option<string> _password = new("--mqtt-password") { Hidden = true };

    public override IEnumerable<Option> Options => [_address, _channel, _name, _repeat, _user, _passwordFile, _tls, _authority, _password];

    public static Option<string> NameOption() =>
        new("--mqtt-name") { Description = $"Names the sensor NAME.offline, where monitors share a broker. By default {Addresses.DefaultMonitor}.", HelpName = "NAME" };

    public static string MonitorName(Invocation invocation, Option<string> option) => (invocation.Get(option) ?? Addresses.DefaultMonitor) is { Length: > 0 and <= LongestText } name && !name.Any(char.IsControl)
        ? name : throw new InputException($"{option.Name} must be 1 to {LongestText} printable characters.");

    public override IDisposable? Start(Invocation invocation, ILiveRailway railway)
    {
        if (invocation.Get(_address) is not { } address)
        {
            return Options.FirstOrDefault(invocation.Has) is { } stray ? throw new InputException($"{stray.Name} needs --mqtt HOST[:PORT]. Add it, or leave this out.") : null;
        }

        Broker broker = new(address, invocation.Get(_tls) || invocation.Has(_authority))
        {
            Authorities = invocation.Get(_authority) is { } path ? ReadAuthorities(path) : null,
            Channel = Channel(invocation),
            Monitor = MonitorName(invocation, _name),
            Repeat = invocation.Get(_repeat),
            User = invocation.Get(_user) is null or { Length: > 0 and <= LongestText } ? invocation.Get(_user) : throw new InputException($"--mqtt-user must be 1 to {LongestText} characters."),
            Password = Password(invocation),
        };
        return new MqttPublisher(railway, broker, trouble =>
        {
            invocation.Emit(new BenchEvent(Time.FromSeconds(railway.Look()[0].Seconds), "broker", ("address", broker.ToString()), ("connected", trouble is null), ("reason", trouble)));
            invocation.Text.Line(trouble is null ? $"MQTT: connected to {broker}." : $"MQTT: not connected to {broker}: {trouble}. Trying again every second.");
        });
    }

    private static X509Certificate2Collection ReadAuthorities(string path)
    {
        X509Certificate2Collection authorities = [];
        try
        {
            authorities.ImportFromPem(TextFile.ReadAll(path, LargestAuthorityBytes));
        }
        catch (CryptographicException)
        {
            authorities.Clear();
        }

        return authorities.Count > 0 ? authorities : throw new InputException(new SourceLine(path), "there is no certificate here that can be read. Give --mqtt-ca the authority's certificate in PEM form.");
    }

    private string Channel(Invocation invocation) =>
        (invocation.Get(_channel) ?? "") is { Length: <= LongestText } channel && !channel.StartsWith('$') && !channel.Any(character => character is '+' or '#' || char.IsControl(character))
            ? channel : throw new InputException($"--mqtt-channel must be up to {LongestText} printable characters, with no + or #, and no $ at the start. For example /trains/.");

    private string? Password(Invocation invocation)
    {
        if (invocation.Has(_password))
        {
            throw new InputException($"a password on the command line can be seen by other users. Put it in {PasswordVariable}, or use --mqtt-password-file.");
        }

        if (!invocation.Has(_user))
        {
            return invocation.Has(_passwordFile) ? throw new InputException("--mqtt-password-file needs --mqtt-user.") : null;
        }

        try
        {
            return invocation.Get(_passwordFile) is { } path ? TextFile.ReadAll(path, LargestPasswordBytes).Split('\n')[0] : Environment.GetEnvironmentVariable(PasswordVariable);
        }
        catch (InputException)
        {
            // The usual message quotes the path, which may be the password itself by mistake.
            throw new InputException("--mqtt-password-file: the file cannot be read. Name a small text file whose first line is the password.");
        }
    }
}
