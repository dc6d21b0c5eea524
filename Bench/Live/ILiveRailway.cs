using Wayside.Bench.Layouts;
using Wayside.Signalling.Lineside;

namespace Wayside.Bench.Live;

/// <summary>Boards that are running now, real or virtual. Any thread may use it.</summary>
public interface ILiveRailway
{
    /// <summary>The demo has several. Section names, and the names of wayside boards, do not repeat among them.</summary>
    IReadOnlyList<Layout> Layouts { get; }

    /// <summary>Null for real boards.</summary>
    IRailwayControls? Controls { get; }

    /// <summary>In the order of <see cref="Layouts"/>. A board that has been silent for <see cref="BoardWatch.SilenceSeconds"/> has unknown sections.</summary>
    IReadOnlyList<LineView> Look();
}

/// <summary>What a user can do to a simulation. <c>line</c> is an index of the layouts. Anything that cannot be done is an InputException.</summary>
public interface IRailwayControls
{
    /// <summary>Takes over from the driver. The speed is in metres a second up the line, and 0 stops.</summary>
    void Drive(int line, string train, double speed);

    /// <summary>Sends a new train in at the start of a plain line, and returns its name.</summary>
    string AddTrain(int line);

    void CutWire(int line, string section, bool cut);

    void PressReset(int line, string board);
}

/// <summary>What a user can do besides, where a simulation has points and two-way stretches.</summary>
public interface ILinesideControls : IRailwayControls
{
    /// <summary>Gives the order to the points' motor, which starts only while they are free.</summary>
    void ThrowPoints(int line, string points, PointsLie lie);

    /// <summary>Turns the switch of a two-way stretch. The board follows it once the stretch is clear.</summary>
    void TurnSwitch(int line, string twoWay, Way way);
}
