namespace Wayside.Bench.Tests.Exchange;

/// <summary>
/// A sensor with a delay before it goes inactive, as JMRI's MqttSensor and AbstractSensor.setOwnState have it. A new raw state
/// starts the delay. The same raw state again skips the delay, and becomes the known state at once. The test ends the delay.
/// </summary>
internal sealed class JmriSensor
{
    private string? _raw;

    public JmriSensor(IEnumerable<string> payloads)
    {
        foreach (string payload in payloads)
        {
            bool startsDelay = payload != _raw && payload == "INACTIVE";
            _raw = payload;
            Known = startsDelay ? Known : payload;
        }
    }

    public string? Known { get; private set; }

    public void EndDelay() => Known = _raw;
}
