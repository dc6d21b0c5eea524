using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using Wayside.Bench.Files;

namespace Wayside.Bench.Live;

/// <summary>A serial link offered on a loopback TCP port. It never waits: a client that does not read is dropped.</summary>
public sealed class LoopbackPort : IDisposable
{
    private const int MostClients = 16;

    // About what the fastest serial line carries between two turns of the simulation.
    private const int BytesPerTurn = 128;

    private readonly TcpListener _listener;
    private readonly ConcurrentDictionary<Socket, bool> _clients = [];
    private readonly byte[] _buffer = new byte[BytesPerTurn];

    /// <param name="port">0 takes any free one.</param>
    public LoopbackPort(int port, string option)
    {
        _listener = new TcpListener(IPAddress.Loopback, port);
        try
        {
            _listener.Start();
        }
        catch (SocketException error)
        {
            _listener.Dispose();
            throw new InputException($"{option}: port {port} cannot be opened ({error.Message}). Choose another, or stop the program that has it.");
        }
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    internal bool HasClients => !_clients.IsEmpty;

    public void Receive(Action<byte[]> take)
    {
        while (_clients.Count < MostClients && _listener.Pending())
        {
            Socket client = _listener.AcceptSocket();
            (client.Blocking, client.NoDelay, _clients[client]) = (false, true, true);
        }

        foreach (Socket client in _clients.Keys)
        {
            int count = client.Receive(_buffer, SocketFlags.None, out SocketError error);
            if (count > 0)
            {
                take(_buffer[..count]);
            }
            else if (error != SocketError.WouldBlock)
            {
                Drop(client);
            }
        }
    }

    public void Send(byte[] bytes)
    {
        foreach (Socket client in _clients.Keys.Where(client => client.Send(bytes, SocketFlags.None, out _) != bytes.Length))
        {
            Drop(client);
        }
    }

    public void Dispose()
    {
        _clients.Keys.ToList().ForEach(Drop);
        _listener.Dispose();
    }

    private void Drop(Socket client)
    {
        _clients.TryRemove(client, out _);
        client.Dispose();
    }
}
