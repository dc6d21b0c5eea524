using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>Reads a [board.counted_block], with its defaults, and refuses choices that cannot work together.</summary>
internal sealed class BlockReader(TomlSection table, Line line)
{
    private const double ShortestUsualCheckPointMetres = 0.15;

    public BlockPlan Read()
    {
        table.Allow("sections", "scheme", "detectors", "check_points", "reset", "release", "check_point_length", "loop_gap", "proved", "guards", "usual_way");
        BlockPlan plan = ReadKeys(DetectionPlan.ReadPlainRun(table, line, "a counted block"));
        CheckKinds(plan);
        CheckLengths(plan);
        return new BlockEnds(plan, table, line).WithCheckPoints();
    }

    private BlockPlan ReadKeys(IReadOnlyList<Section> sections)
    {
        DetectorKind detectors = table.OptionalChoice<DetectorKind>("detectors") ?? DetectorKind.Loop;
        DetectorKind checkPoints = table.OptionalChoice<DetectorKind>("check_points") ?? detectors;
        BlockSchemeKind scheme = table.OptionalChoice<BlockSchemeKind>("scheme") ?? BlockSchemeKind.Counted;
        bool keyed = checkPoints == DetectorKind.Loop;
        bool proved = table.OptionalFlag("proved") ?? (line.HasSafeDefaults && !keyed);
        bool follows = line.HasSafeDefaults && scheme == BlockSchemeKind.Counted && (detectors == DetectorKind.Loop ? keyed : proved);
        double release = table.OptionalNumber("release", 0.1, 10) ?? DetectionPlan.SafeReleaseSeconds;
        double usualLength = follows ? BlockPlan.BridgingLength(line, release) : line.Speed * BlockPlan.CheckPointSeconds;
        bool vouches = follows && proved;
        return new BlockPlan(table.Source, sections)
        {
            Scheme = scheme,
            Follows = follows,
            Detectors = detectors,
            CheckPointKind = checkPoints,
            Reset = table.OptionalChoice<ResetKind>("reset") ?? (vouches ? ResetKind.Direct : ResetKind.Sweep),
            ReleaseSeconds = release,
            CheckPointLength = table.OptionalNumber("check_point_length", 0.05, 100) ?? Math.Max(ShortestUsualCheckPointMetres, usualLength),
            LoopGap = table.OptionalNumber("loop_gap", 0, 0.1) ?? 0,
            Proved = proved,
            Guarded = table.OptionalFlag("guards") ?? (line.HasSafeDefaults && keyed),
            UsualWay = table.OptionalChoice<Way>("usual_way") ?? SignalledWay(sections),
        };
    }

    // By the signals in the block, and those that lead into it.
    private Way SignalledWay(IReadOnlyList<Section> sections)
    {
        TrackPlan track = line.Plan;
        bool IsSignalled(Direction direction) => sections
            .SelectMany(section => track.Beyond(section, direction.Opposite()).Append(section))
            .Any(section => track.SignalAfter(section, direction) is not null);
        return (IsSignalled(Direction.Up), IsSignalled(Direction.Down)) switch
        {
            (true, false) => Way.Up,
            (false, true) => Way.Down,
            _ => Way.Neither,
        };
    }

    private void CheckKinds(BlockPlan plan)
    {
        if (plan.Scheme == BlockSchemeKind.Conventional && (!plan.Keyed || table.Has("detectors")))
        {
            throw table.Error("scheme", "the conventional scheme has loops at every boundary and no section detectors. Remove detectors and check_points.");
        }

        if (plan.Keyed && plan.Proved)
        {
            throw table.Error("proved", "loop check points are keyed already. Remove this line; guards = true is their defence against a silent train.");
        }

        if (!plan.Keyed && plan.Guarded)
        {
            throw table.Error("guards", "these check points see any vehicle already. Remove this line; proved = true is their defence against a dead detector.");
        }

        if (plan.Keyed && plan.Detectors != DetectorKind.Loop)
        {
            throw table.Error("check_points", "loop check points follow a train's head, so they need loop detectors. "
                + "Use \"contact\" or \"current-transformer\" here.");
        }

        if (!plan.Follows && table.Has("usual_way"))
        {
            throw table.Error("usual_way", "this block counts its trains and does not follow them, so it has no use for this. Remove this line.");
        }
    }

    private void CheckLengths(BlockPlan plan)
    {
        double least = line.Speed * BlockPlan.CheckPointSeconds;
        if (plan.CheckPointLength < least)
        {
            throw table.Error("check_point_length", $"at {line.Speed} m/s a check point must be at least {least:0.###} m long. Lengthen it, or lower speed in [line].");
        }

        // A train must not get beyond the guarded neighbour of a dead loop before the count shows it missing.
        // Detectors that hear the whole of a train need no room for it between their ends.
        double train = plan.Follows && plan.Proved ? 0 : line.LongestTrain;
        double shortest = Math.Max(train, line.Speed * (plan.ReleaseSeconds + 0.1)) + (plan.Follows ? 0 : plan.CheckPointLength / 2);
        if (plan.DetectedSections.FirstOrDefault(section => section.Stretch.Length < shortest - 1e-9) is { } tooShort)
        {
            throw new InputException(
                tooShort.Source,
                $"section \"{tooShort.Name}\" must be at least {shortest:0.###} m long to {(train > 0 ? "hold the longest train and to " : "")}"
                + $"outlast the release delay at line speed. Lengthen it, or lower {(train > 0 ? "longest_train or " : "")}speed in [line].");
        }
    }
}
