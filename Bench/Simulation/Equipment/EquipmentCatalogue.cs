using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Simulation.Equipment;

internal static class EquipmentCatalogue
{
    public static IEquipment? Build(SystemPlan system, BenchBoard board, World world) => system switch
    {
        BlockPlan block => new BlockEquipment(block, board.Harness, world),
        TrackCircuitPlan circuits => new TrackCircuitEquipment(circuits, board.Harness, world),
        OccupancyPlan occupancy => new OccupancyEquipment(occupancy, board.Harness, world),
        SignalsPlan signals => new SignalEquipment(signals, board, world),
        TapPlan taps => new TapEquipment(taps, board.Harness, world),
        LineEndPlan end => new LineEndEquipment(end, board, world),
        LinePositionPlan position => new LinePositionEquipment(position, board, world),
        CabTransmitterPlan transmitter => new CabTransmitterEquipment(transmitter, board.Harness, world),
        CabReceiverPlan receiver => new CabReceiverEquipment(receiver, board, world),
        HostPlan host => world.Scenario.Polled ? new HostEquipment(host, board) : null,
        TrainSignalPlan => new TrainSignalEquipment(board),
        _ => throw new NotSupportedException($"The bench has no equipment for {system.Summary}."),
    };
}
