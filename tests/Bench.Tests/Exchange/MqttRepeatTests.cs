using Wayside.Bench.Exchange.Mqtt;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Exchange;

[TestClass]
public sealed class MqttRepeatTests
{
    [TestMethod]
    [DataRow(false, "ACTIVE")]
    [DataRow(true, "INACTIVE")]
    public void JMRIs_debounce_delay_runs_its_course_unless_everything_is_repeated(bool repeat, string duringDelay)
    {
        using Mosquitto broker = new();
        using ConsoleRig rig = new();
        using Subscriber jmri = new(broker);
        using MqttPublisher publisher = rig.PublishTo(new Broker(broker.Address) { Repeat = repeat });
        Eventually.True(() => jmri.Sensor("wayside.offline") == "INACTIVE");
        rig.Say("detector", "alive 30 1 0 0");
        Eventually.True(() => jmri.Sensor("2C") == "INACTIVE");

        // Corrections of one topic are a second apart, so three of them outlast any repeat of another.
        for (int click = 0; click < 3; click++)
        {
            ClickAndAwaitCorrection(jmri, "1C", "INACTIVE");
        }

        JmriSensor sensor = new(Payloads(jmri, "2C"));
        Assert.AreEqual(duringDelay, sensor.Known);
        sensor.EndDelay();
        Assert.AreEqual("INACTIVE", sensor.Known);
    }

    [TestMethod]
    [DataRow("1C", "", "ACTIVE")]
    [DataRow("wayside.offline", "ACTIVE", "INACTIVE")]
    public void A_deleted_topic_and_a_late_will_are_put_right(string address, string wrong, string right)
    {
        using Mosquitto broker = new();
        using ConsoleRig rig = new();
        using Subscriber jmri = new(broker);
        using MqttPublisher publisher = rig.PublishTo(new Broker(broker.Address));
        Eventually.True(() => jmri.Sensor("wayside.offline") == "INACTIVE");

        ClickAndAwaitCorrection(jmri, address, wrong);

        using Subscriber late = new(broker);
        Eventually.True(() => late.Sensor(address) == right);
    }

    [TestMethod]
    public void A_monitor_that_may_not_read_its_topics_still_undoes_a_click()
    {
        using ScratchFolder folder = new();
        string rights = folder.Write("rights", "topic readwrite #\nuser monitor\ntopic write #\n");
        using Mosquitto broker = new($"allow_anonymous true\nacl_file {rights}");
        using ConsoleRig rig = new();
        using Subscriber jmri = new(broker);
        using MqttPublisher publisher = rig.PublishTo(new Broker(broker.Address) { User = "monitor" });
        Eventually.True(() => jmri.Sensor("wayside.offline") == "INACTIVE");

        ClickAndAwaitCorrection(jmri, "1C", "INACTIVE");

        // It cannot tell which topic was changed, so it repeats them all.
        Eventually.True(() => Payloads(jmri, "2C").Length > 1);
    }

    private static string[] Payloads(Subscriber jmri, string address) =>
        [.. jmri.Heard.Where(message => message.Topic == $"track/sensor/{address}").Select(message => message.Payload ?? "")];

    private static void ClickAndAwaitCorrection(Subscriber jmri, string address, string wrong)
    {
        int before = Payloads(jmri, address).Length;
        jmri.Publish($"track/sensor/{address}", wrong);
        Eventually.True(() => Payloads(jmri, address).Skip(before).SkipWhile(payload => payload != wrong).Any(payload => payload != wrong));
    }
}
