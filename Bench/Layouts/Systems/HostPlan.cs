using System.Diagnostics.CodeAnalysis;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Pins;
using Wayside.Signalling.Configuration;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Layouts.Systems;

public enum HostProtocol
{
    Cmri,

    [SuppressMessage("Naming", "CA1711", Justification = "DCC-EX is the name of the protocol.")]
    DccEx,
}

/// <summary>[board.host]</summary>
public sealed record HostPlan(SourceLine Source, HostProtocol Protocol, int Baud) : SystemPlan(Source)
{
    public const string EnablePin = "host_enable";

    public static IReadOnlyList<int> Bauds { get; } = [9600, 19_200, 28_800, 57_600, 115_200];

    public int Address { get; init; }

    public int FirstSensor { get; init; } = 1;

    public bool Rs485 { get; init; }

    public bool Supervised { get; init; }

    public override string Summary => Protocol == HostProtocol.Cmri ? $"C/MRI node {Address}" : $"DCC-EX sensors from {FirstSensor}";

    /// <summary>Any wayside board has. Whether it keeps up is a matter for its budget.</summary>
    public static bool HasTimeFor(BoardPlan board) => board.Firmware == FirmwareKind.Wayside;

    /// <summary>The least time that bytes take, which is with one stop bit.</summary>
    public static long TimeOnLine(int bytes, int baud) => bytes * 10L * Railway.Time.Second / baud;

    public static HostPlan Read(TomlSection table)
    {
        table.Allow("protocol", "baud", "address", "rs485", "supervised", "first_sensor");
        HostProtocol protocol = table.Choice<HostProtocol>("protocol");
        bool cmri = protocol == HostProtocol.Cmri;
        string[] others = cmri ? ["first_sensor"] : ["address", "rs485", "supervised"];
        foreach (string key in others.Where(table.Has))
        {
            throw table.Error(key, $"{key} means nothing to protocol \"{Words.Kebab(protocol)}\". Remove this line.");
        }

        int baud = table.OptionalInteger("baud", 1, int.MaxValue) ?? (cmri ? 19_200 : 115_200);
        return !Bauds.Contains(baud) ? throw table.Error("baud", $"baud must be one of {string.Join(", ", Bauds)}.") : new HostPlan(table.Source, protocol, baud)
        {
            Address = cmri ? table.Integer("address", 0, HostSettings.HighestAddress) : 0,
            FirstSensor = table.OptionalInteger("first_sensor", 1, HostSettings.HighestSensor + 1 - HostInputs.Bits) ?? 1,
            Rs485 = table.OptionalFlag("rs485") ?? false,
            Supervised = table.OptionalFlag("supervised") ?? cmri,
        };
    }

    public override void Request(PinRequests requests)
    {
        requests.Port(PinNames.HostPort, "from the host", "to the host");
        if (Rs485)
        {
            requests.Pin(EnablePin, PinUse.Output, "enables the RS-485 driver");
        }
    }

    public override void Configure(BoardSettings settings, PinTable pins) => settings.Host = new HostSettings
    {
        Pins = [.. pins.Port(PinNames.HostPort), .. Rs485 ? [pins.Gpio(EnablePin)] : Array.Empty<int>()],
        Baud = Baud,
        Cmri = Protocol == HostProtocol.Cmri,
        Address = Address,
        Supervised = Supervised,
        DccEx = Protocol == HostProtocol.DccEx,
        FirstSensor = FirstSensor,
    };

    public override void CheckAgainst(Layout layout)
    {
        BoardPlan own = layout.Boards.First(board => ReferenceEquals(board.Part<HostPlan>(), this));
        int highestFirst = HostSettings.HighestSensor + 1 - new LinesideBits(own).HostInputBits;
        if (FirstSensor > highestFirst)
        {
            throw new InputException(
                Source, $"with its signals and points, this board's sensors would go beyond {HostSettings.HighestSensor}. Make first_sensor {highestFirst} or less.");
        }

        foreach (BoardPlan other in layout.Boards.Where(board => board.Part<HostPlan>() is { Protocol: HostProtocol.Cmri } plan && !ReferenceEquals(plan, this) && Protocol == plan.Protocol && plan.Address == Address))
        {
            throw new InputException(Source, $"board \"{other.Name}\" is C/MRI node {Address} too. Give each its own address.");
        }
    }
}
