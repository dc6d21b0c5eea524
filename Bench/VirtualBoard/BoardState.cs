namespace Wayside.Bench.VirtualBoard;

public enum BoardState
{
    Off,
    Running,

    /// <summary>The program makes no progress. Outputs keep their level and carriers run on.</summary>
    Hung,

    /// <summary>An exception has ended the program. Outputs keep their level and carriers run on.</summary>
    Crashed,
}

/// <summary>Unwinds firmware that has been stopped in the middle of a step.</summary>
internal sealed class BoardStoppedException(BoardState state) : Exception
{
    public BoardState State => state;
}

/// <summary>Unwinds a firmware that has asked for a restart.</summary>
internal sealed class BoardRebootedException : Exception;
