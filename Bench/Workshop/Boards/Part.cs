namespace Wayside.Bench.Workshop.Boards;

/// <summary>One package on a board.</summary>
/// <param name="Designator">As printed: R305 for R5 of the circuit N3.</param>
/// <param name="Instance">The circuit that it belongs to, such as N3, or empty for one of the board's own parts.</param>
/// <param name="Circuit">The name of that circuit's folder, or empty.</param>
/// <param name="Nets">The net on each pin that is used.</param>
internal sealed record Part(
    string Designator, string Instance, string Circuit, string Value, string Description,
        decimal Euros, IReadOnlyDictionary<string, string> Nets)
{
    /// <summary>The letters of its designator: R, C, U.</summary>
    public string Kind => string.Concat(Designator.TakeWhile(char.IsLetter));

    public bool IsMountingHole => Kind == "H";

    public bool IsTerminalBlock => Value.StartsWith("TERMINAL-", StringComparison.Ordinal);
}
