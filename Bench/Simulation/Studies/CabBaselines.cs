using Wayside.Bench.Railway.CabSignal;
using Wayside.Bench.VirtualBoard.Peripherals;

namespace Wayside.Bench.Simulation.Studies;

/// <summary>
/// Two simpler receivers, for comparison. They get the same interference and the same ADC as the firmware, and are given
/// what it has to find for itself: exact timing, the bias, the code and the start of each frame.
/// </summary>
public static class CabBaselines
{
    /// <summary>Each symbol is held for its whole half-cycle, and the receiver takes the sign of the sum.</summary>
    public static double WithoutSpreading(CabTrial trial) => Receive(trial, _ => 1);

    /// <summary>The patent's receiver: the sign of each half-cycle's correlation with the code.</summary>
    public static double PlainDespreader(CabTrial trial) => Receive(trial, chip => Telegram.Chip(trial.Code, chip));

    private static double Receive(CabTrial trial, Func<int, int> chipOf)
    {
        Func<double, double, double> unwanted = trial.Unwanted();
        Converter adc = new(trial.Seed);
        double bias = adc.Counts(PickUpConditions.BiasVolts);
        double signal = trial.Conditions.SignalVolts;
        double Correlate(int halfCycle, int symbol) => Enumerable.Range(0, Telegram.Chips).Sum(chip =>
        {
            double halfCycles = halfCycle + ((chip + 0.5) / Telegram.Chips);
            double volts = (signal * symbol * chipOf(chip)) + unwanted(halfCycles / (2 * trial.Hertz), halfCycles);
            return chipOf(chip) * (adc.Convert(PickUpConditions.BiasVolts + volts) - bias);
        });

        return Enumerable.Range(0, trial.Frames).Average(frame => trial.Sent(frame)!.Symbols().Index().Skip(2)
            .All(symbol => Correlate(CabTrial.FirstHalfCycle + (frame * Telegram.HalfCycles) + symbol.Index, symbol.Item) * symbol.Item * signal > 0) ? 1 : 0);
    }
}
