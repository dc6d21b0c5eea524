using Wayside.Bench.Workshop.Failures.Studies;

namespace Wayside.Bench.Workshop.Failures;

/// <summary>Every circuit of hardware/ is in a study, or has a reason here.</summary>
internal static class Catalogue
{
    public static Study[] Studies { get; } =
    [
        CheckRelay.Study, .. Supplies.Studies, .. Inputs.Studies, .. Contacts.Studies, .. Detectors.Studies, .. Outputs.Studies,
        .. Lineside.Studies, .. Loops.Studies, .. TrackCircuits.Studies, .. Vehicle.Studies, DelayLine.Study, .. LinePosition.Studies,
    ];

    public static string[] Tried { get; } = [.. Studies.SelectMany(study => study.Circuits).Distinct()];

    public static Dictionary<string, string> Untried { get; } = new (string Circuits, string Reason)[]
    {
        ("cab-driver cab-pick-up i2s-front-end report-sender report-demodulator", "It carries telegrams that have a CRC and a time-out, so it can only lose them."),
        ("mains-reference pilot-driver pilot-receiver", "It only times the cab signal's telegrams, and a vehicle that gets none stops."),
        ("serial-port rs485", "Boards' frames have a CRC and a time-out, and a host cannot order a clear."),
    }.SelectMany(group => group.Circuits.Split(' ').Select(circuit => (circuit, group.Reason))).ToDictionary();
}
