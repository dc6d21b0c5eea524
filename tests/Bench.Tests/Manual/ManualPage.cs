using System.Text.RegularExpressions;

namespace Wayside.Bench.Tests.Manual;

/// <summary>A fenced block of a page, with the line of prose that leads up to it.</summary>
internal sealed record CodeBlock(string Language, string Introduction, string[] Lines)
{
    public string Text => string.Join('\n', Lines) + "\n";
}

internal static partial class ManualPage
{
    public static IEnumerable<CodeBlock> BlocksOf(string page) => Block().Matches(page.ReplaceLineEndings("\n")).Select(
        match => new CodeBlock(match.Groups["language"].Value, match.Groups["introduction"].Value, match.Groups["body"].Value.Split('\n')));

    [GeneratedRegex(@"(?<=(?<introduction>[^\n]*)\n+)```(?<language>\w*)\n(?<body>.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Block();
}
