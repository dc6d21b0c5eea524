using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Layouts.Warnings;

/// <summary>The counted block's unsafe choices.</summary>
internal sealed class BlockWarnings(BlockPlan plan, TomlSection table, Line line)
{
    // Each loop hears a little beyond its end, which covers a gap this wide.
    private const double WidestCoveredGap = 0.02;

    private bool IsCounted => plan.Scheme == BlockSchemeKind.Counted;

    private bool HasSectionLoops => IsCounted && plan.Detectors == DetectorKind.Loop;

    private bool HasMixedKinds => HasSectionLoops && !plan.Keyed;

    private bool IsUnproved => !plan.Keyed && !plan.Proved;

    private static string FormatCure =>
        $"format = {FileFormat.SafeDefaults} at the top of the file, which may change the board's wiring";

    public IEnumerable<LayoutWarning> All()
    {
        LayoutWarning?[] warnings =
        [
            Conventional(), Unguarded(), NowhereToGuard(), Unproved(), MixedKinds(), DeafToTails(), BlindToBooster(),
            BlindToDropOuts(), ShortCheckPoints(), DirectReset(), GapBetweenLoops(),
        ];
        return warnings.OfType<LayoutWarning>().Concat(ReleaseWarnings.Of(plan, table));
    }

    private LayoutWarning? Conventional() => IsCounted ? null : new(
        table.SourceOf("scheme"),
        "the conventional scheme sees a train only at the boundaries, so a drop-out at one hides the train.",
        CureByFollowing());

    private LayoutWarning? Unguarded() => !plan.Keyed || plan.Guarded || plan.CheckPoints is [] ? null : new(
        table.SourceOf("guards"),
        "loops with no guards cannot see a train that arrives with no head signal, so the block stays clear over it.",
        "Set guards = true, and fit a guard contact at each check point.");

    private LayoutWarning? NowhereToGuard() => !plan.Keyed || plan.CheckPoints is not [] ? null : new(
        table.SourceOf("detectors"),
        "trains come into this block only by hand and pass no guard, so it stays clear over one that sends nothing to the loops.",
        "Set detectors = \"current-transformer\" or \"contact\".");

    private LayoutWarning? Unproved() => !IsUnproved ? null : new(
        table.SourceOf("proved"),
        "a current transformer or contact that is not proved looks like empty track when it dies.",
        "Set proved = true, and wire the test signal to each.");

    private LayoutWarning? MixedKinds() => !HasMixedKinds ? null : new(
        table.SourceOf("check_points"),
        $"over loops, a {Words.Kebab(plan.CheckPointKind)} check point that dies under a leaving train counts it out "
        + "early, and a close follower can be taken for the train that has left.",
        CureByFollowing());

    private LayoutWarning? DeafToTails() => !HasSectionLoops || plan.HearsTails ? null : new(
        table.SourceOf("detectors"),
        "these loops do not hear tails, so a section clears over a train that has parted or is longer than declared.",
        CureByFollowing());

    private LayoutWarning? BlindToBooster() => !plan.HasTransformers || plan.ProvesSupply ? null : new(
        table.SourceOf(plan.Detectors == DetectorKind.CurrentTransformer ? "detectors" : "check_points"),
        "these current transformers do not prove the booster. While it is off or has tripped, a train can be "
        + "counted out, or a reset accepted over it.",
        CureByFollowing());

    // In format 2, whatever stops a block from following its trains has a warning of its own, with the same cure.
    private LayoutWarning? BlindToDropOuts() => !IsCounted || line.HasSafeDefaults ? null : new(
        table.SourceOf("check_point_length"),
        "in format 1 the check points give too little notice of a train, so a section stays clear if dirty wheels "
        + "cause a drop-out as the train enters it.",
        CureByFollowing());

    private LayoutWarning? ShortCheckPoints()
    {
        double needed = BlockPlan.BridgingLength(line, plan.ReleaseSeconds);
        return !plan.Follows || plan.CheckPoints is [] || plan.CheckPointLength >= needed - 1e-9 ? null : new(
            table.SourceOf("check_point_length"),
            $"at {line.Speed} m/s a check point of {plan.CheckPointLength} m is too short to bridge a drop-out, "
            + "so a train can enter the block unseen.",
            $"Set check_point_length = {Math.Ceiling((needed * 1000) - 1e-6) / 1000} or more, or lower speed in [line].");
    }

    private LayoutWarning? DirectReset()
    {
        bool loops = plan.Detectors == DetectorKind.Loop;
        return plan.Reset != ResetKind.Direct || !(loops || IsUnproved) ? null : new(
            table.SourceOf("reset"),
            "a direct reset clears the block over a vehicle that "
            + (loops ? "sends no signal to the loops." : "stands on a dead detector."),
            loops ? "Set reset = \"sweep\"." : "Set reset = \"sweep\", or proved = true.");
    }

    private LayoutWarning? GapBetweenLoops() => !HasSectionLoops || plan.LoopGap <= WidestCoveredGap ? null : new(
        table.SourceOf("loop_gap"),
        "no loop hears a train that stands with its head in the gap, so the section ahead shows clear if the loop "
        + "behind sticks on.",
        $"Lay the loops closer together, and set loop_gap = {WidestCoveredGap} or less.");

    /// <summary>Lists all that this block lacks to follow its trains, so that one edit cures the warning.</summary>
    private string CureByFollowing()
    {
        (bool Needed, string Change)[] changes =
        [
            (!IsCounted, "scheme = \"counted\""),
            (HasMixedKinds, plan.Proved ? "check_points = \"loop\" in place of proved" : "check_points = \"loop\""),
            (IsUnproved && !HasMixedKinds, "proved = true"),
            (!line.HasSafeDefaults, FormatCure),
        ];
        return $"Set {string.Join(", and ", changes.Where(change => change.Needed).Select(change => change.Change))}.";
    }
}
