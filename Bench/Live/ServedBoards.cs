using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Pins;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Layouts.Systems;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Live;

/// <summary>Gives every virtual wayside board a host port, so that a control program can be tried on any layout.</summary>
public static class ServedBoards
{
    // Strapping pins, which a real board must leave alone and a virtual one can spare.
    private const int SpareReceive = 2;
    private const int SpareTransmit = 15;
    private const int SensorsPerBoard = 100;
    private const int Uarts = 2;

    /// <summary>A board with a [board.host] keeps it. The others speak both protocols, and take the free node numbers in order.</summary>
    public static IReadOnlyList<Scenario> WithHostPorts(IReadOnlyList<Scenario> scenarios)
    {
        HashSet<int> taken = [.. scenarios.SelectMany(scenario => scenario.Layout.Boards).Select(board => board.Settings.Host).Where(host => host?.Cmri == true).Select(host => host.Address)];
        Queue<int> free = new(Enumerable.Range(0, HostSettings.HighestAddress + 1).Except(taken));
        BoardPlan Equip(BoardPlan board) =>
            board.Firmware == FirmwareKind.Wayside && board.Settings.Host is null && board.Pins.Pins.Count(pin => pin.Use == PinUse.SerialInput) < Uarts ? WithHostPort(board, free.Dequeue()) : board;
        return [.. scenarios.Select(scenario => scenario with { Layout = scenario.Layout with { Boards = [.. scenario.Layout.Boards.Select(Equip)] } })];
    }

    private static BoardPlan WithHostPort(BoardPlan board, int node)
    {
        AssignedPin[] added = [new(PinNames.Receive(PinNames.HostPort), SpareReceive, PinUse.SerialInput, "from the host"), new(PinNames.Transmit(PinNames.HostPort), SpareTransmit, PinUse.Output, "to the host")];
        PinTable pins = board.Pins with { Pins = [.. board.Pins.Pins, .. added] };
        HostPlan host = new(board.Source, HostProtocol.Cmri, 115_200) { Address = node, FirstSensor = (SensorsPerBoard * node) + 1 };
        return (board with { Systems = [.. board.Systems, host], Pins = pins }).WithSettings(settings =>
        {
            host.Configure(settings, pins);
            settings.Host.DccEx = true;
        });
    }
}
