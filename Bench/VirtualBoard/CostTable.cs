using Wayside.Bench.Files;

namespace Wayside.Bench.VirtualBoard;

/// <summary>What each kind of work costs, in nanoseconds. The defaults are estimates; a board prints its own.</summary>
public sealed record CostTable(
    long Instruction = 1_500,
    long Call = 25_000,
    long Adc = 200_000,
    long GpioWrite = 330_000,
    long Toggle = 20_000,
    long Clock = 40_000,
    long PinEvent = 1_300_000,
    long ConsoleCharacter = 15_000,
    long Collection = 8_000_000)
{
    private const int LargestFile = 16 * 1024 * 1024;

    public static CostTable Default { get; } = new();

    public long Yield { get; init; } = 150_000;

    /// <summary>What the operating system takes from the interpreter, about ten times a second.</summary>
    public long Interruption { get; init; } = 300_000;

    /// <summary>The share by which each call and each piece of native work may be quicker or slower than its cost.</summary>
    public double Variation { get; init; } = 0.3;

    /// <summary>The board that a log came from, and the longest step that it reported. Null for the estimates.</summary>
    public (string Board, long Nanoseconds)? WorstStep { get; init; }

    /// <summary>Reads a saved console log. Rows that it lacks keep their estimate.</summary>
    public static CostTable Load(string path) => Parse(TextFile.ReadAll(path, LargestFile), path);

    public static CostTable Parse(string text, string path) => CostLog.Parse(text, path);

    /// <summary>A board that is slower, or quicker, at everything.</summary>
    public CostTable Scaled(double factor)
    {
        long Of(long cost) => (long)Math.Round(cost * factor);
        return this with
        {
            Instruction = Of(Instruction),
            Call = Of(Call),
            Adc = Of(Adc),
            GpioWrite = Of(GpioWrite),
            Toggle = Of(Toggle),
            Clock = Of(Clock),
            PinEvent = Of(PinEvent),
            ConsoleCharacter = Of(ConsoleCharacter),
            Collection = Of(Collection),
            Yield = Of(Yield),
            Interruption = Of(Interruption),
        };
    }
}
