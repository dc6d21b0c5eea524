using Wayside.Bench.Tests.Support;
using Wayside.Bench.VirtualBoard;

namespace Wayside.Bench.Tests.Uptime;

internal sealed record Counter(string Name, Func<bool> HasWrapped);

/// <summary>Winds a running board's counters on to just short of a wrap, which no setting of the clock can do.</summary>
internal static class Counters
{
    // Each moves by whole periods of the part of it that is used, and takes along whatever is compared with it.
    private static readonly (string Field, int Period, string[] Along)[] Known =
    [
        ("CabDecoder._newest", 128, ["CabDecoder._start", "CabDecoder._expectedEnd", "CabDecoder._afterGap"]),
        ("FrameErrand._sequence", 16, []),
        ("LinkFrame._sequence", 16, []),
        ("CircuitGroup.Cycles", 1, ["TrackCircuitJob._seenCycle", "CircuitCalibration._seenCycle"]),
    ];

    public static List<Counter> WindOn(VirtualEsp32 chip, long wrap)
    {
        ILookup<string, object> objects = Fields.Reach(Fields.Get<Func<bool>>(chip, "_step").Target!).ToLookup(found => found.GetType().Name);
        List<Counter> counters = [];
        foreach ((string field, int period, string[] along) in Known)
        {
            foreach ((object owner, string name) in Each(field))
            {
                int before = Fields.Get<int>(owner, name);
                int ahead = period - (before % period);
                int by = (int)(wrap - before - ahead);
                Fields.Set(owner, name, before + by);
                along.SelectMany(Each).ToList().ForEach(other => Fields.Set(other.Owner, other.Name, Fields.Get<int>(other.Owner, other.Name) + by));
                counters.Add(new Counter(field, () => Fields.Get<int>(owner, name) - (int)wrap >= 0));
            }
        }

        var pulses = Fields.Get<Dictionary<int, (long At, long Count)>>(chip, "_hardware._counters");
        if (pulses.Keys.ToArray() is [int gpio])
        {
            long by = WindPulses(objects, wrap - pulses[gpio].Count - 10);
            pulses[gpio] = (pulses[gpio].At, pulses[gpio].Count + by);
            counters.Add(new Counter(objects.Contains("SlotPacer") ? "carrier pulses" : "wheel pulses", () => pulses[gpio].Count >= wrap));
        }

        return counters;

        IEnumerable<(object Owner, string Name)> Each(string field) => objects[field.Split('.')[0]].Select(owner => (owner, field.Split('.')[1]));
    }

    private static long WindPulses(ILookup<string, object> objects, long pulses)
    {
        if (objects["Odometer"].SingleOrDefault() is { } odometer)
        {
            // Whole millimetres, so that the rounding stays as it was.
            int micrometres = Fields.Get<int>(odometer, "_pulseMicrometres");
            while (pulses * micrometres % 1000 != 0)
            {
                pulses--;
            }

            object order = objects["CircuitOrder"].Single();
            long millimetres = pulses * micrometres / 1000;
            Add(odometer, "Millimetres", millimetres);
            Add(odometer, "_earlierMillimetres", millimetres);
            Add(objects["WheelWatch"].Single(), "_millimetres", millimetres);
            Add(order, "_lastHeardAt", millimetres);
            Add(order, "_enteredAt", Fields.Get<long>(order, "_enteredAt") < 0 ? 0 : millimetres);
        }

        Add(objects["SlotSequence"].Concat(objects["SpeedErrand"]).Single(), "_pulses", pulses);
        return pulses;

        static void Add(object owner, string name, long by) => Fields.Set(owner, name, Fields.Get<long>(owner, name) + by);
    }
}
