using Wayside.Bench.Layouts;
using Wayside.Bench.Live;
using Wayside.Bench.Panel;
using Wayside.Bench.Tests.Support;
using Wayside.Bench.Tests.TrackPlans;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Tests.Panel;

[TestClass]
public sealed class PlanPageTests
{
    private const string OddPoints = "<img src=x>";
    private const string OddSignal = "<u>S1";

    private const string LitLamps = """
        [...document.querySelectorAll('.lineside:has(.signal)')].map(signal => [...signal.querySelectorAll('.lamp')]
          .filter(lamp => getComputedStyle(lamp).fill !== 'rgb(42, 51, 63)').map(lamp => lamp.classList[1]).join('+')).join(' ')
        """;

    [TestMethod]
    public async Task A_click_throws_points_once_they_are_free_and_a_key_throws_them_back()
    {
        string layout = Trial.Example("oval").Replace("P1", OddPoints).Replace("S1", OddSignal);
        ServedRailway railway = new([Trial.ScenarioOf(layout, 5, "format = 2\n" + PlanText.Train("Goods", "South", "moves = []"))]);
        railway.Advance(6);
        using PanelServer server = new(railway, 0);
        await using Browser browser = await Browser.Open($"http://127.0.0.1:{server.Port}/");
        Task Shows(string selector, string text, int count = 1) => browser.Shows(selector, text, count, () => railway.Advance(0.05));

        await Shows(".points .detail", "normal, locked");
        await Shows(".running", "Goods");
        await Shows(".sheet .lineside[data-aspect=stop]", "S3stop");
        await Shows(".sheet .lineside[data-aspect=proceed]", $"{OddSignal}proceed");
        await Shows(".lever b", OddPoints);
        Assert.IsEmpty(await browser.Texts("img, u, .heading > button"));

        await browser.Page.ClickAsync(".blades");
        await Shows(".lever", "normal · locked · the motor waits until they are free, to throw them reverse");
        railway.Advance(3);
        Assert.AreEqual(PointsLie.Normal, railway.Look()[0].Points[0].Lie);

        await browser.Press(".vehicle button:last-child", () => railway.Advance(0.001));
        await Shows(".points .detail", "reverse, free");
        await Shows(".sheet .lineside[data-aspect=stop]", "S4stop");

        await browser.Page.FocusAsync(".points");
        await browser.Page.Keyboard.PressAsync("Enter");
        await Shows(".points[data-lie=normal]", OddPoints);

        server.Dispose();
        await browser.Shows(".sheet .detail", "? unknown", 5);
        Assert.AreEqual("", (await browser.Page.EvaluateExpressionAsync<string>(LitLamps)).Trim());
        Assert.IsEmpty(await browser.Texts(".running"));
    }

    [TestMethod]
    public async Task A_plain_line_has_its_signals_and_its_switch_can_be_turned()
    {
        string layout = PlanText.SingleLine + "[[two_way]]\nname = 'Line'\nsections = ['1T', '2T']\n"
            + PlanText.Board("board", "West 1T 2T East", "UpIn UpOut DownIn DownOut");
        ServedRailway railway = new([Trial.ScenarioOf(layout, 5, "")]);
        railway.Advance(6);
        using PanelServer server = new(railway, 0);
        await using Browser browser = await Browser.Open($"http://127.0.0.1:{server.Port}/");
        Task Shows(string selector, string text, int count = 1) => browser.Shows(selector, text, count, () => railway.Advance(0.05));

        await Shows(".block:nth-child(1) .up", "UpIn proceed");
        await Shows(".block .label", "▸", 2);
        await browser.Press(".lever button", () => railway.Advance(0.001));

        await Shows(".block:nth-child(4) .down", "DownIn proceed");
        await Shows(".block:nth-child(1) .up", "UpIn stop");
        await Shows(".block .label", "◂", 2);
    }

    [TestMethod]
    public async Task A_monitor_draws_the_plan_and_offers_nothing_to_click()
    {
        Layout layout = Trial.LayoutOf(Plans.PassingLoop);
        using PanelServer server = new(new HeartbeatRailway(layout) { Heartbeat = "alive 126 1 0 0" }, 0);
        await using Browser browser = await Browser.Open($"http://127.0.0.1:{server.Port}/");

        await browser.Shows(".track[data-state=occupied]", "West");
        await browser.Shows(".sheet .lineside", "? unknown", 5);
        Assert.HasCount(2, await browser.Texts(".end.open"));
        Assert.IsEmpty(await browser.Texts("button, .clickable, [tabindex]"));
    }

    [TestMethod]
    public async Task The_ovals_report_has_its_trains_in_their_sections_and_its_lamps_lit()
    {
        using ScratchFolder folder = new();
        string report = folder.PathOf("report.html");
        Tool.Run("run", Checkout.PathOf("examples/scenarios/oval.toml"), "--report", report).Succeeds();
        await using Browser browser = await Browser.Open(new Uri(report).AbsoluteUri);
        async Task<string> LampsAt(double seconds)
        {
            await browser.Page.EvaluateExpressionAsync($"slider.value = frames.findIndex(frame => frame.line.seconds >= {seconds}); draw()");
            return await browser.Page.EvaluateExpressionAsync<string>(LitLamps);
        }

        Assert.AreEqual("stop stop stop stop", await LampsAt(46));
        Assert.AreEqual("stop caution stop stop", await LampsAt(26));
        string under = await browser.Page.EvaluateExpressionAsync<string>("""
            [...document.querySelectorAll('.running .body')].map(train => train.getPointAtLength(train.getTotalLength() / 2))
              .map(spot => [...document.querySelectorAll('.track')].find(track => track.querySelector('.outer').isPointInStroke(spot)))
              .map(track => track.querySelector('.name').textContent).join(' ')
            """);
        Assert.AreEqual("North South", under);
    }
}
