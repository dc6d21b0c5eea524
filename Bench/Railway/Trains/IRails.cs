namespace Wayside.Bench.Railway.Trains;

/// <summary>The track as a train finds it: pieces, each with positions of its own, and what follows each as the points now lie.</summary>
public interface IRails
{
    Stretch PieceAt(double position);

    /// <summary>The piece that a train runs on to, or null at a buffer stop.</summary>
    /// <param name="heading">+1 up, or -1 down.</param>
    Stretch? Beyond(Stretch piece, int heading);
}

/// <summary>One straight line with no end.</summary>
internal sealed class EndlessRails : IRails
{
    public Stretch PieceAt(double position) => new(double.NegativeInfinity, double.PositiveInfinity);

    public Stretch? Beyond(Stretch piece, int heading) => null;
}
