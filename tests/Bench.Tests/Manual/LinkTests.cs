using System.Text.RegularExpressions;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Manual;

[TestClass]
public sealed partial class LinkTests
{
    private static IEnumerable<string> Pages =>
    [
        .. Directory.GetFiles(Checkout.PathOf("."), "*.md"),
        .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md", SearchOption.AllDirectories),
        .. Directory.GetFiles(Checkout.PathOf("hardware"), "*.md", SearchOption.AllDirectories),
    ];

    [TestMethod]
    public void Every_link_in_the_manual_leads_to_a_file_and_a_heading() =>
        Assert.AreEqual("", string.Join('\n', Pages.SelectMany(page => BrokenLinks(page, File.ReadAllText(page)), (page, link) => $"{page}: {link}")));

    [TestMethod]
    public void A_missing_file_and_a_missing_heading_are_caught() => Assert.AreEqual(
        "gone.md ARCHITECTURE.md#gone",
        string.Join(' ', BrokenLinks(Checkout.PathOf("README.md"), "[a](gone.md) [b](ARCHITECTURE.md#gone) [c](ARCHITECTURE.md#the-parts)")));

    private static IEnumerable<string> BrokenLinks(string page, string text) =>
        Link().Matches(text).Select(match => match.Groups[1].Value).Where(link => !link.Contains("://") && !Leads(page, link));

    private static bool Leads(string page, string link)
    {
        string[] parts = link.Split('#');
        string target = parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, parts[0]);
        return Path.Exists(target) && (parts.Length == 1 || File.ReadLines(target).Where(line => line.StartsWith('#')).Select(Anchor).Contains(parts[1]));
    }

    // As GitHub makes them.
    private static string Anchor(string heading) => Punctuation().Replace(heading, "").Trim().ToLowerInvariant().Replace(' ', '-');

    [GeneratedRegex(@"\]\(([^)\s]+)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex Punctuation();
}
