using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Plans;

/// <summary>Track that Wayside cannot signal. Someone who tries to write it is told so, and not that the key is unknown.</summary>
internal static class Unsupported
{
    public const string ReversingLoop = "Wayside cannot signal a reversing loop or a triangle, because up and down change places on it. "
        + "End the plan before it, with end = \"open\".";

    private const string Slip = "Wayside cannot signal a slip or a crossing. Use two sets of points, each in a section of its own.";
    private const string Turntable = "Wayside cannot signal a turntable. End the track that leads to it with end = \"buffer\".";

    private static readonly (string Key, string Refusal)[] Kinds =
    [
        ("reversing_loop", ReversingLoop), ("reverse_loop", ReversingLoop), ("triangle", ReversingLoop), ("wye", ReversingLoop),
        ("slip", Slip), ("single_slip", Slip), ("double_slip", Slip), ("crossing", Slip), ("turntable", Turntable),
    ];

    public static void Refuse(TomlSection table)
    {
        foreach ((string key, string refusal) in Kinds.Where(kind => table.Has(kind.Key)))
        {
            throw table.Error(key, refusal);
        }
    }
}
