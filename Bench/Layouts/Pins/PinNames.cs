namespace Wayside.Bench.Layouts.Pins;

/// <summary>The names of the pins and inputs that any board may have.</summary>
public static class PinNames
{
    public const string Mains = "mains";
    public const string PickUp = "atc";
    public const string Reset = "reset";
    public const string ContactFeed = "contact_feed";
    public const string OutputData = "output_data";
    public const string OutputClock = "output_clock";
    public const string OutputLatch = "output_latch";
    public const string OutputEcho = "output_echo";
    public const string CommandPort = "command";
    public const string HostPort = "host";
    public const string LinePort = "line";

    public static IReadOnlyList<string> Ports { get; } = [CommandPort, HostPort, LinePort];

    public static IReadOnlyList<string> References { get; } = ["reference_0", "reference_7"];

    public static string Receive(string port) => $"{port}_rx";

    public static string Transmit(string port) => $"{port}_tx";

    public static string Pump(string relay) => $"relay_{relay}";

    public static string ReadBack(string relay) => $"readback_{relay}";

    public static string Address(int line) => $"address_{line}";

    public static string Multiplexer(int bank) => $"multiplexer_{bank + 1}";
}
