using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Scenarios;

/// <summary>An [[action]] of the owner's at the points or at the switch of a two-way stretch.</summary>
public abstract record LinesideAction(double AtSeconds)
{
    internal static bool Reads(TomlSection table) => table.Has("kind") && table.Choice<ActionKind>("kind") is ActionKind.Throw or ActionKind.Direction;

    internal static LinesideAction Read(TomlSection table, TrackPlan plan, double duration)
    {
        if (table.Choice<ActionKind>("kind") == ActionKind.Direction)
        {
            table.Allow("at", "kind", "two_way", "to");
            TwoWay stretch = Names.Find(plan.TwoWays, each => each.Name, table.Text("two_way"), "two-way stretch", table.SourceOf("two_way"));
            return new SwitchAction(table.Number("at", 0, duration), stretch, table.Choice<Way>("to"));
        }

        table.Allow("at", "kind", "points", "to", "by_hand");
        Points points = Names.Find(plan.Points, each => each.Name, table.Text("points"), "set of points", table.SourceOf("points"));
        return new ThrowAction(table.Number("at", 0, duration), points, table.Choice<PointsLie>("to"), table.OptionalFlag("by_hand") ?? false);
    }
}

/// <param name="To">Unknown leaves the blades half-way.</param>
/// <param name="ByHand">A hand moves them at once. A motor waits until they are free.</param>
public sealed record ThrowAction(double AtSeconds, Points Points, PointsLie To, bool ByHand) : LinesideAction(AtSeconds);

public sealed record SwitchAction(double AtSeconds, TwoWay Stretch, Way To) : LinesideAction(AtSeconds);
