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
        FirstHostInput = HostInputs.FirstLinesideBit(board.Part<TapPlan>()?.Zones ?? 0);
        Count = firstTwoWay + (TwoWays.Count * LinesideInputs.BitsPerTwoWay);
    }

    public IReadOnlyList<(Signal Signal, int Bit)> Signals { get; }

    public IReadOnlyList<(Points Points, int Bit)> Points { get; }

    public IReadOnlyList<(TwoWay Stretch, int Bit)> TwoWays { get; }

    /// <summary>How many of the bits are the signals'.</summary>
    public int SignalBits { get; }

    public int Count { get; }

    /// <summary>The input bit of a host link at which they begin.</summary>
    public int FirstHostInput { get; }

    /// <summary>How many input bits the board needs on a host link, with those of an SMINI as the least.</summary>
    public int HostInputBits => Math.Max(HostInputs.Bits, FirstHostInput + Count);
}
