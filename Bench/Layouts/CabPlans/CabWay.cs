using Wayside.Bench.Layouts.Interlocking;

namespace Wayside.Bench.Layouts.CabPlans;

/// <summary>A way from a circuit to a place where a train can stop, and the step that the circuit sends while it is open.</summary>
/// <param name="Clear">The sections that it runs through. Null lies beyond an open end.</param>
/// <param name="Needs">Those sections clear, their points lying for it, and the signals between them not at stop.</param>
internal sealed record CabWay(IReadOnlyList<Section?> Clear, IReadOnlyList<Fact> Needs, int Step);
