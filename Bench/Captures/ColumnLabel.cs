using System.Text.RegularExpressions;

namespace Wayside.Bench.Captures;

/// <summary>What a column answers to: its name, and its heading as written, which may add a unit.</summary>
/// <param name="IsAnalogue">The file says so. Any other column is logic if it holds only 0 and 1.</param>
internal sealed partial record ColumnLabel(string Name, string Heading, bool IsAnalogue)
{
    /// <summary>"ch2" for a column named after an instrument's second channel, however it is spelt; otherwise null.</summary>
    public string? Channel => ChannelOf(Name);

    public static string? ChannelOf(string name) =>
        ChannelName().Match(name.Trim()) is { Success: true } match ? $"ch{match.Groups[1].Value}" : null;

    [GeneratedRegex(@"^(?:(?:X\()?ch(?:annel)?[-_ ]?)?([0-9]{1,3})(?:\)|V|_.oltage)?$", RegexOptions.IgnoreCase)]
    private static partial Regex ChannelName();
}
