using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>Explains a plan that does not join up. Every end of every section must meet another, or say what it is.</summary>
internal static class JoinChecks
{
    public static void Run(List<SectionEntry> entries)
    {
        // A wrong join leaves a free end somewhere else, and the join is the better clue.
        foreach (SectionEntry entry in entries)
        {
            RefuseReversingLoop(entry);
        }

        foreach (SectionEntry entry in entries)
        {
            CheckLegs(entry, "next", entry.After, "leads into");
            CheckLegs(entry, "from", entry.Before, "is entered from");
            CheckPoints(entry);
        }

        foreach (SectionEntry entry in entries)
        {
            CheckEnd(entry, "end", entry.End, entry.After, "next");
            CheckEnd(entry, "start", entry.Start, entry.Before, "from");
        }
    }

    // Such a loop leaves by one leg and comes back to the other, so one leg is named from both sides and has no points of its own.
    private static void RefuseReversingLoop(SectionEntry entry)
    {
        SectionEntry? leg =
            entry.After.Count == 2 ? entry.After.Find(each => each.After.Contains(entry) && HasUndeclaredLegs(each, "from", each.Before))
            : entry.Before.Count == 2 ? entry.Before.Find(each => each.Before.Contains(entry) && HasUndeclaredLegs(each, "next", each.After))
            : null;
        if (leg is not null)
        {
            throw new InputException(leg.Table.Source, $"section {leg} is a leg of the points in {entry}, and also leads back into them. {Unsupported.ReversingLoop}");
        }
    }

    private static bool HasUndeclaredLegs(SectionEntry entry, string key, List<SectionEntry> joined) =>
        joined.Count > Math.Max(1, entry.Table.OneOrMoreTexts(key).Count);

    private static void CheckLegs(SectionEntry entry, string key, List<SectionEntry> joined, string verb)
    {
        if (!HasUndeclaredLegs(entry, key, joined))
        {
            return;
        }

        string cure = joined.Count == 2
            ? $"If it has points, give it {key} = [{joined[0]}, {joined[1]}], with the normal leg first. Otherwise correct the join that is wrong."
            : "A set of points has two legs, so correct the join that is wrong.";
        throw entry.Table.Error(key, $"the plan does not join up: section {entry} {verb} {string.Join(" and ", joined)}. {cure} "
            + "Wayside cannot signal a track that turns trains round, such as a reversing loop.");
    }

    private static void CheckPoints(SectionEntry entry)
    {
        if (entry.After.Count == 2 && entry.Before.Count == 2)
        {
            throw entry.Table.Error("from", $"section {entry} has two legs at each end, as a slip or a crossing has, and Wayside cannot signal those. "
                + "If it is two sets of points, give each a section of its own.");
        }

        if (entry.Table.Has("points") && entry.After.Count < 2 && entry.Before.Count < 2)
        {
            throw entry.Table.Error("points", $"the points in section {entry} have no legs. Name both, the normal one first: "
                + "next = [\"A\", \"B\"] where the track divides, or from = [\"A\", \"B\"] where it comes together.");
        }
    }

    private static void CheckEnd(SectionEntry entry, string key, TrackEnd? end, List<SectionEntry> joined, string joinKey)
    {
        if (end is not null && joined.Count > 0)
        {
            throw entry.Table.Error(key, $"the plan does not join up: the {key} of section {entry} is \"{Words.Kebab(end.Value)}\", "
                + $"but section {joined[0]} joins it there. Remove one of the two.");
        }

        if (end is null && joined.Count == 0)
        {
            throw new InputException(entry.Table.Source, $"the plan does not join up: nothing joins the {key} of section {entry}. "
                + $"Name the section there with {joinKey} = \"...\", or write {key} = \"buffer\" for a buffer stop, "
                + $"or {key} = \"open\" where trains leave the layout.");
        }
    }
}
