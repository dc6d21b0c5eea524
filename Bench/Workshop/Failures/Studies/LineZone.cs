using Wayside.Signalling.DelayLine;
using Wayside.Signalling.Inputs;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>One zone of a lumped line, and what the firmware of a vehicle that stands in it makes of its two pins.</summary>
/// <param name="Number">From 1, at end A.</param>
internal sealed record LineZone(DelayLineSettings Line, int Number)
{
    private const int Windows = 8;
    private const int PairsPerWindow = 32;

    /// <summary>The true one, in degrees.</summary>
    public double Lag => (Line.RepeaterAngle + (2.0 * Line.LineAngle * (Line.Elements + 1 - Number) / Line.Elements)) / 10;

    /// <summary>Every zone of a line, whose angles are in tenths of a degree.</summary>
    public static IEnumerable<LineZone> Of(int line, int repeater, int elements)
    {
        DelayLineSettings settings = new() { LineAngle = line, RepeaterAngle = repeater, Elements = elements, Millimetres = 5_000 };
        return Enumerable.Range(1, elements + 1).Select(number => new LineZone(settings, number));
    }

    /// <summary>Each pin is given as volts against seconds.</summary>
    public ZoneReading Read(Func<double, double> pinA, Func<double, double> pinB)
    {
        AdcLine adc = new();
        PhaseMeter meter = new(Line, adc);
        Locator locator = new(Line);
        int Counts(double volts) => Math.Clamp(adc.Counts((int)(volts * 1000)), 0, 4095);
        for (int pair = 1; pair <= Windows * PairsPerWindow; pair++)
        {
            long now = (long)pair * PhaseMeter.WindowMicroseconds / PairsPerWindow;
            meter.AddA(Counts(pinA(now / 1e6)), now);
            meter.AddB(Counts(pinB(now / 1e6)), now);
            if (++meter.Pairs == PairsPerWindow)
            {
                EndWindow(meter, locator, now);
            }
        }

        return new(this, meter.Valid, locator.Found, locator.Found && locator.Zone != Number);
    }

    private static void EndWindow(PhaseMeter meter, Locator locator, long now)
    {
        bool closed = false;
        while (!closed)
        {
            closed = meter.Close(now);
        }

        if (locator.Take(meter.Valid, meter.Lag, meter.Variance, meter.MeasuredAt))
        {
            locator.Locate(now);
        }
    }
}

/// <summary>Whether the vehicle has two good sines, whether it has a position, and whether that is in another zone.</summary>
internal sealed record ZoneReading(LineZone Zone, bool IsValid, bool IsFound, bool IsWrong);
