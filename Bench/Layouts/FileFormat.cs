using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts;

/// <summary>The version of layouts, scenarios and test plans. A file that names none is version 1.</summary>
public static class FileFormat
{
    public const int Version = 2;

    /// <summary>From this format on, a layout that leaves a choice open gets the safe one.</summary>
    public const int SafeDefaults = 2;

    /// <summary>Comes before any other check, so that a newer file is not blamed for its new keys.</summary>
    public static void Check(TomlSection file)
    {
        if (file.OptionalInteger("format", 1, int.MaxValue) is > Version and int format)
        {
            throw file.Error("format", $"this file is format {format}, and this wayside reads up to {Version}. Update wayside.");
        }
    }

    internal static int Of(TomlSection file) => file.OptionalInteger("format", 1, Version) ?? 1;

    /// <summary>Refuses the keys of a track plan in a file that would get format 1's unsafe defaults.</summary>
    internal static void RequirePlans(TomlSection file, TomlSection table, string[] keys)
    {
        if (Of(file) < SafeDefaults && Array.Find(keys, table.Has) is { } key)
        {
            throw table.Error(key, $"'{key}' is part of a track plan, which needs format 2. Put format = 2 at the top of the file.");
        }
    }

    internal static void RefusePlan(TomlSection file, string wanted)
    {
        if (file.Has("step"))
        {
            throw file.Error("step", $"this is a test plan, not a {wanted}. Use \"wayside hil\" for it.");
        }
    }

    public static IReadOnlyList<TomlSection> AtMost(this TomlSection file, int limit, string key)
    {
        IReadOnlyList<TomlSection> tables = file.Tables(key);
        return tables.Count <= limit ? tables : throw new InputException(tables[limit].Source, $"a file may hold at most {limit} of [[{key}]].");
    }
}
