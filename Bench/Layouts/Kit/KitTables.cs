using System.Globalization;
using System.Reflection;

namespace Wayside.Bench.Layouts.Kit;

/// <summary>One input of one of the controller's multiplexers, and the net that is wired to it.</summary>
public sealed record KitChannel(string Multiplexer, int Address, string Net)
{
    public int Gpio => KitTables.Gpios[Multiplexer];
}

/// <summary>How the kit's boards are wired. These are the tables of hardware/kit, which the tool carries inside it.</summary>
public static class KitTables
{
    /// <summary>The DevKit's pin for each of the controller's nets.</summary>
    public static IReadOnlyDictionary<string, int> Gpios { get; } = Rows("pins.csv").ToDictionary(row => row[1], row => Number(row[0]));

    public static IReadOnlyList<KitChannel> Channels { get; } =
        [.. Rows("channels.csv").Select(row => new KitChannel($"multiplexer_{row[0]}", Number(row[1]), row[2]))];

    /// <summary>Where each output is in the chain of registers.</summary>
    public static IReadOnlyDictionary<string, int> Stages { get; } = Rows("stages.csv").ToDictionary(row => row[1], row => Number(row[0]));

    public static KitChannel Channel(string net) => Channels.Single(channel => channel.Net == net);

    internal static int Number(string cell) => int.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>The cells of each row of a table, without its headings.</summary>
    internal static IEnumerable<string[]> Rows(string file)
    {
        // A build on Windows puts a backslash after a folder's name.
        Assembly tool = typeof(KitTables).Assembly;
        string resource = tool.GetManifestResourceNames().Single(name => name.Replace('\\', '/') == $"kit/{file}");
        using StreamReader reader = new(tool.GetManifestResourceStream(resource)!);
        string[] lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        return lines.Skip(1).Select(line => line.Split(','));
    }
}
