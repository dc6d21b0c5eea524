using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace Wayside.Bench.Instruments.Rig;

/// <summary>The ways in which an instrument lets a command down.</summary>
public enum Mishap
{
    None,
    Ignores,
    Refuses,
    Disconnects,
}

/// <summary>Offers a virtual generator on a loopback port, to one client at a time as real ones do.</summary>
public sealed partial class ScpiServer : IDisposable
{
    private const int LongestLine = 1 << 20;

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly VirtualGenerator _generator;
    private readonly StringBuilder _line = new();
    private readonly byte[] _buffer = new byte[1 << 16];
    private Socket? _client;

    public ScpiServer(VirtualGenerator generator)
    {
        _generator = generator;
        _listener.Start();
        Address = new DnsEndPoint(IPAddress.Loopback.ToString(), ((IPEndPoint)_listener.LocalEndpoint).Port);
    }

    public DnsEndPoint Address { get; }

    /// <summary>Is asked about every command before the generator has it.</summary>
    public Func<string, Mishap> MishapAt { get; set; } = _ => Mishap.None;

    public void Dispose()
    {
        Drop();
        _listener.Dispose();
    }

    /// <summary>Serves what has arrived.</summary>
    internal void Serve(long now)
    {
        try
        {
            _client ??= _listener.Pending() ? _listener.AcceptSocket() : null;
            if (_client?.Poll(0, SelectMode.SelectRead) == true)
            {
                Take(_buffer.AsSpan(0, _client.Receive(_buffer)), now);
            }
        }
        catch (SocketException)
        {
            Drop();
        }
    }

    [GeneratedRegex(@"^\S+ VOLATILE,\w+,#(?:1(?<bytes>\d)|2(?<bytes>\d{2})|3(?<bytes>\d{3})|4(?<bytes>\d{4})|5(?<bytes>\d{5}))")]
    private static partial Regex BlockHeading();

    // A binary block states its length, and a line feed within it is data.
    private bool IsInBlock() => BlockHeading().Match(_line.ToString()) is { Success: true } heading
        && _line.Length < heading.Length + int.Parse(heading.Groups["bytes"].Value, CultureInfo.InvariantCulture);

    private void Take(ReadOnlySpan<byte> bytes, long now)
    {
        if (bytes.IsEmpty || _line.Length > LongestLine)
        {
            Drop();
        }

        for (int index = 0; index < bytes.Length && _client is not null; index++)
        {
            if (bytes[index] == '\n' && !IsInBlock())
            {
                Execute(now, _line.ToString());
                _line.Clear();
            }
            else
            {
                _line.Append((char)bytes[index]);
            }
        }
    }

    private void Execute(long now, string command)
    {
        switch (MishapAt(command))
        {
            case Mishap.Refuses: _generator.Refuse(); break;
            case Mishap.Disconnects: Drop(); break;
            case Mishap.None when _generator.Execute(now, command) is { } answer: _client!.Send(Encoding.Latin1.GetBytes(answer + "\n")); break;
        }
    }

    private void Drop()
    {
        _client?.Dispose();
        _client = null;
        _line.Clear();
    }
}
