using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Manual;

/// <summary>The manual's path from an empty folder to a signalled oval works as it is written.</summary>
[TestClass]
public sealed class SignalledOvalTests
{
    private const string Layout = "railway.toml";

    private static readonly string Page = File.ReadAllText(Checkout.PathOf("docs/getting-started/signalled-oval.md"));

    [TestMethod]
    public void EveryStepWorksAndPrintsWhatThePageQuotes()
    {
        using Reader reader = new(Layout);

        reader.Follow(Page);

        Assert.AreEqual("new check run run run check wiring configure", string.Join(' ', reader.Verbs));
        Assert.Contains("the stop rail of signal S4", File.ReadAllText(reader.PathOf("../my-railway/wiring.html")));
    }

    [TestMethod]
    [DataRow("wayside check railway.toml", "wayside verify railway.toml", "no command called")]
    [DataRow("--shape oval", "--form oval", "--form")]
    [DataRow("install --global Wayside.Bench", "install --global Wayside", "not what was packed")]
    [DataRow("railway.toml is valid.", "railway.toml is fine.", "The page quotes")]
    [DataRow("after = \"1T\"", "after = \"2T\"", "lacks what the page shows")]
    [DataRow("section = \"3T\"", "section = \"5T\"", "5T")]
    [DataRow("-Board main", "-Name main", "flash.ps1 takes")]
    public void APlantedMistakeIsCaught(string right, string wrong, string complaint)
    {
        using Reader reader = new(Layout);
        Assert.Contains(right, Page);

        AssertFailedException failure = Assert.ThrowsExactly<AssertFailedException>(
            () => reader.Follow(Page.Replace(right, wrong, StringComparison.Ordinal)));

        Assert.Contains(complaint, failure.Message);
    }
}
