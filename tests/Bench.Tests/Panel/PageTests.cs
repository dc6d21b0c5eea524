using Wayside.Bench.Live;
using Wayside.Bench.Panel;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Panel;

[TestClass]
public sealed class PageTests
{
    [TestMethod]
    public async Task AUserCutsAWireAndDrivesATrain()
    {
        const string Second = ".section:nth-child(2)";
        ServedRailway railway = Railways.Served();
        railway.Advance(5);
        using PanelServer server = new(railway, 0);
        string address = $"http://127.0.0.1:{server.Port}/";
        await using Browser browser = await Browser.Open(address);
        Task Shows(string selector, string text, int count = 1) => browser.Shows(selector, text, count, () => railway.Advance(0.05));
        Task Press(string selector) => browser.Press(selector, () => railway.Advance(0.001));

        await Shows(".state", "■ occupied: train");
        await Shows($"{Second} .state", "○ clear");
        await Shows(".reading", "%", 2);
        await Shows("thead th", "drop 60, pick up 75, limit 165 %");
        await browser.KeepsOddNamesAsText();

        await browser.Page.ClickAsync(".block:nth-child(2)");
        await Shows($"{Second} .state", "■ occupied");
        await Shows($"{Second} button", "Repair");
        await Press($"{Second} button");
        await Shows($"{Second} .state", "○ clear");

        await Press(".vehicle button:last-child");
        await Shows($"{Second} .state", "■ occupied: train");
        await Press(".heading > button");
        await Press(".heading > button");
        await Shows("#message", "no room for another train");
        await Shows(".vehicle b", "Extra 1");
        Assert.IsEmpty(browser.Requests.Where(url => !url.StartsWith(address, StringComparison.Ordinal) && url != "data:,"));
    }

    [TestMethod]
    public async Task TheSectionBehindATrainIsNotSaidToHaveOne()
    {
        ServedRailway railway = new([Trial.ScenarioOf(Blocks.Layout(), 8, Blocks.Reset + Blocks.Train("A", 1, "moves = [{ to = 3.5 }]"))]);
        railway.Advance(8);
        using PanelServer server = new(railway, 0);
        await using Browser browser = await Browser.Open($"http://127.0.0.1:{server.Port}/");

        await browser.Shows(".state[title*='close by']", "■ held: train near", 1, () => railway.Advance(0.05));
        await browser.Shows(".state", "■ occupied: train", 1, () => railway.Advance(0.05));
    }

    [TestMethod]
    public async Task AllOf256SectionsAreUnknownWithoutFreshData()
    {
        HeartbeatRailway railway = new(Railways.Large(32));
        using PanelServer server = new(railway, 0);
        await using Browser browser = await Browser.Open($"http://127.0.0.1:{server.Port}/");
        await browser.Shows(".state", "○ clear", 256);
        Assert.IsEmpty(await browser.Texts("button, .clickable"));

        railway.ClockStopped = true;
        await browser.Shows(".state", "? unknown: no data", 256);
        (railway.Heartbeat, railway.ClockStopped) = ("alive 254 1 4 0", false);
        await browser.Shows(".state", "■ occupied: count mismatch", 32);

        server.Dispose();
        await browser.Shows(".state", "? unknown: no data", 256);
        Assert.HasCount(256, await browser.Texts("main .rail[data-state=unknown]"));
        Assert.IsNotEmpty(await browser.Texts(".relay .occupied[d^=M]"));

        Task reloaded = browser.Page.WaitForNavigationAsync();
        using PanelServer another = new(new HeartbeatRailway(Railways.Large(1)), server.Port);
        await reloaded;
        await browser.Shows(".state", "○ clear", 8);
    }

    [TestMethod]
    public async Task AReportDrawsTheRunFromOneFile()
    {
        using ScratchFolder folder = new();
        string report = folder.PathOf("report.html");
        Assert.AreEqual(1, Tool.Run("run", Railways.ScenarioFile(folder, "[[expect]]\nevent = \"section\"\nname = \"2T\"\noccupied = true\nat = 4\n"), "--report", report).Status);
        await using Browser browser = await Browser.Open(new Uri(report).AbsoluteUri);

        await browser.Shows("#status", "✗ Failed");
        await browser.Shows(".failure", "2T");
        await browser.Shows(".state", "■ occupied: train");
        await browser.KeepsOddNamesAsText();
        Assert.HasCount(2, await browser.Texts(".relay .clear[d^=M]"));
        Assert.IsEmpty(await browser.Texts("button"));

        await browser.Page.FocusAsync("input");
        await browser.Page.Keyboard.PressAsync("Home");
        await browser.Shows(".state", "? unknown", 2);
        Assert.ContainsSingle(browser.Requests.Where(url => url != "data:,"));
    }
}
