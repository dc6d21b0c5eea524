using Wayside.Bench.Railway.Electrics;
using Wayside.Signalling.TapPosition;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>Solves a tap ladder at the corners of its stated range, and sorts the levels with the firmware's own bands.</summary>
internal sealed class TapSurvey(TapPlan plan)
{
    // Three times the noise of a sample, which is the mean of four readings. Levels here are an ideal ADC's counts.
    private const int NoiseCounts = 20;

    private readonly double _countsPerVolt = plan.CountsPerVolt;

    /// <summary>Why the zones cannot be told apart, or null.</summary>
    public string? Problem()
    {
        int[] learnt = [.. Enumerable.Range(0, plan.Zones + 1).Select(zone => Level(zone, 1, plan.Track.ShuntOhms, 0))];
        if (!new TapCalibration(plan.Zones).Accepts(learnt))
        {
            int smallest = learnt.Prepend(0).Zip(learnt, (below, level) => level - below).Min();
            int millivolts = smallest * TapCalibration.NominalClearMillivolts / TapCalibration.NominalClear;
            return $"the steps between zones are too small to tell apart: {millivolts} mV, and {TapCalibration.SmallestStepMillivolts} mV are needed";
        }

        double usual = plan.ZoneLength / plan.Track.BallastOhmMetres;
        double[] leaks = [-usual * 0.999, (plan.ZoneLength / plan.WettestBallast) - usual];
        foreach (double leak in leaks)
        {
            int empty = Level(plan.Zones, 0, 0, leak);
            foreach ((int zone, int point, double shunt, int noise) in Corners())
            {
                if (Drifted(learnt, empty).Classify(Level(zone, point, shunt, leak) + noise) != zone + 1)
                {
                    return $"over the stated range of ballast and shunt, the level of {(zone == plan.Zones ? "the empty block" : $"zone {zone + 1}")} leaves its band";
                }
            }
        }

        RailLength[] broken = [.. plan.EmptyZones().Select(zone => zone with { LeakSiemens = leaks[0] })];
        broken[^1] = broken[^1] with { Broken = Rail.Insulated };
        return (plan.Sum(broken) * _countsPerVolt) + NoiseCounts < learnt[^1] * (1 - (TapBands.MostFall / 1000.0)) * (1 - (TapBands.ClearStayThousandths / 1000.0))
            ? null
            : "a broken rail in the last zone could read as an empty block";
    }

    private static TapBands Drifted(int[] learnt, int empty)
    {
        TapBands bands = new(learnt);
        for (int reading = 0; reading < 10_000; reading++)
        {
            bands.Drift(empty);
        }

        return bands;
    }

    private IEnumerable<(int Zone, int Point, double Shunt, int Noise)> Corners() =>
        Enumerable.Range(0, plan.Zones + 1).SelectMany(zone => new[] { (zone, 0, 0.0, -NoiseCounts), (zone, 2, plan.PoorestShunt, NoiseCounts) });

    // One past the last zone, there is no axle.
    private int Level(int zone, int point, double shuntOhms, double leakSiemens) => (int)(_countsPerVolt * plan.Sum(
        [.. plan.EmptyZones().Select((length, index) => length with { Axles = index == zone ? 1 << point : 0, AxleOhms = shuntOhms, LeakSiemens = leakSiemens })]));
}
