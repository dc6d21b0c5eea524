namespace Wayside.Bench.Workshop.Boards;

/// <summary>One screw terminal: a row of a board's terminals.csv.</summary>
internal sealed record Terminal(int Number, string Label, string Net, bool CarriesTraction);
