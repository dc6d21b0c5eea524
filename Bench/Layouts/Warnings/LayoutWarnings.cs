using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts.Warnings;

/// <summary>Finds the unsafe choices of a valid layout. A warning points at its key, or else at the key's table.</summary>
internal static class LayoutWarnings
{
    public static IReadOnlyList<LayoutWarning> Of(Layout layout, TomlSection file) =>
    [
        .. layout.Boards.Zip(file.Tables("board"), (board, table) => OfBoard(layout, board, table, file))
            .SelectMany(warnings => warnings),
    ];

    private static IEnumerable<LayoutWarning> OfBoard(Layout layout, BoardPlan board, TomlSection table, TomlSection file) =>
        board.Systems
            .SelectMany(system => system switch
            {
                BlockPlan block => new BlockWarnings(block, table.Table("counted_block")!, layout.Line).All(),
                TrackCircuitPlan circuits => ReleaseWarnings.Of(circuits, table.Table("track_circuits")!),
                TapPlan taps => ReleaseWarnings.Of(taps, table.Table("tap_position")!),
                OccupancyPlan occupancy => ReleaseWarnings.Of(occupancy, table.Table("occupancy")!),
                LineEndPlan end => DelayLineWarnings.Of(end.Rules, file.Table("delay_line")!),
                CabReceiverPlan receiver => CabWarnings.Of(receiver, layout),
                HostPlan host => HostWarnings.Of(host, table.Table("host")!),
                _ => [],
            })
            .OrderBy(warning => warning.Source.Line)
            .Select(warning => warning with { Board = board.Name });
}
