using Wayside.Bench.Layouts.Plans;
using Wayside.Signalling.Hosts;

namespace Wayside.Bench.Layouts.Systems;

/// <summary>Where each of a board's signals, points and two-way stretches has its first bit among the <see cref="LinesideInputs"/>.</summary>
public sealed class LinesideBits
{
    public LinesideBits(BoardPlan board)
    {
        SignalsPlan? plan = board.Part<SignalsPlan>();
        Signals = [.. (plan?.Signals ?? []).Select((signal, index) => (signal, index * LinesideInputs.BitsPerSignal))];
        SignalBits = Signals.Count * LinesideInputs.BitsPerSignal;
        Points = [.. (plan?.Points ?? []).Select((points, index) => (points, SignalBits + (index * LinesideInputs.BitsPerPoints)))];
        int firstTwoWay = SignalBits + (Points.Count * LinesideInputs.BitsPerPoints);
        TwoWays = [.. (plan?.TwoWays ?? []).Select((stretch, index) => (stretch, firstTwoWay + (index * LinesideInputs.BitsPerTwoWay)))];
        Count = firstTwoWay + (TwoWays.Count * LinesideInputs.BitsPerTwoWay);
    }

    public IReadOnlyList<(Signal Signal, int Bit)> Signals { get; }

    public IReadOnlyList<(Points Points, int Bit)> Points { get; }

    public IReadOnlyList<(TwoWay Stretch, int Bit)> TwoWays { get; }

    /// <summary>How many of the bits are the signals'.</summary>
    public int SignalBits { get; }

    public int Count { get; }
}
