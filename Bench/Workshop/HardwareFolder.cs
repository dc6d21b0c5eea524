namespace Wayside.Bench.Workshop;

/// <summary>The folder hardware/ of the checkout that this program was built in.</summary>
internal static class HardwareFolder
{
    private static readonly Lazy<string> Root = new(Find);

    /// <summary>Each circuit has a folder of its own name.</summary>
    public static IEnumerable<string> Circuits => Directory.GetDirectories(Root.Value)
        .Where(folder => File.Exists(Path.Combine(folder, "circuit.cir")))
        .Select(folder => Path.GetFileName(folder))
        .Order(StringComparer.Ordinal);

    public static string PathOf(string file) => Path.Combine(Root.Value, file);

    public static string Read(string file) => File.ReadAllText(PathOf(file));

    /// <summary>The cells of each row of a table, without its headings. No cell holds a comma.</summary>
    public static IEnumerable<string[]> Rows(string file) =>
        File.ReadLines(PathOf(file)).Skip(1).Where(line => line.Length > 0).Select(line => line.Split(','));

    private static string Find()
    {
        for (DirectoryInfo? folder = new(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (File.Exists(Path.Combine(folder.FullName, "hardware", "models.lib")))
            {
                return Path.Combine(folder.FullName, "hardware");
            }
        }

        throw new DirectoryNotFoundException("There is no folder hardware/ above this program. Run it from a checkout.");
    }
}
