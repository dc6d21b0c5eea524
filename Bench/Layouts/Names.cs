using Wayside.Bench.Files;
using Wayside.Signalling.Configuration;

namespace Wayside.Bench.Layouts;

/// <summary>The names that users give to sections, boards and trains. They match in any letter case.</summary>
public static class Names
{
    public static string Read(TomlSection table, IEnumerable<string> taken, string what) =>
        Read(table, "name", name => taken.Any(other => Same(other, name)), what);

    public static bool Same(string first, string second) => string.Equals(Fold(first), Fold(second), StringComparison.OrdinalIgnoreCase);

    public static T Find<T>(IEnumerable<T> items, Func<T, string> nameOf, string name, string what, SourceLine source)
    {
        T[] all = [.. items];
        foreach (T item in all.Where(item => Same(nameOf(item), name)))
        {
            return item;
        }

        string[] known = [.. all.Select(nameOf)];
        string cure = known.Length == 0 ? "There are none."
            : Words.Nearest(name, known) is { } nearest ? $"Did you mean \"{nearest}\"?"
            : $"Use one of: {string.Join(", ", known.Take(40))}.";
        throw new InputException(source, $"there is no {what} called \"{Words.Printable(name)}\". {cure}");
    }

    internal static string Read(TomlSection table, string key, Func<string, bool> isTaken, string what)
    {
        string name = table.Text(key).Trim();
        if (name.Length is 0 or > SettingsCodec.LongestName || name.Any(char.IsControl))
        {
            throw table.Error(key, $"a {what}'s name must be 1 to {SettingsCodec.LongestName} printable characters.");
        }

        return isTaken(name) ? throw table.Error(key, $"there is already a {what} called \"{name}\". Give each its own name.") : name;
    }

    internal static string Fold(string name) => name.Trim().Replace('-', '_');
}
