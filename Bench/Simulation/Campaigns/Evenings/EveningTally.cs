using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Simulation.Campaigns.Evenings;

/// <summary>What was really done in one evening, or in several added together.</summary>
public sealed record EveningTally(int Couplings = 0, int Partings = 0, int DropOuts = 0, int Trips = 0)
{
    public EveningTally Plus(EveningTally other) =>
        new(Couplings + other.Couplings, Partings + other.Partings, DropOuts + other.DropOuts, Trips + other.Trips);

    internal EveningTally After(BenchEvent happening) => (happening.Kind, happening["kind"]) switch
    {
        ("coupled", _) => this with { Couplings = Couplings + 1 },
        ("parted", _) => this with { Partings = Partings + 1 },
        ("injected", "dropout") => this with { DropOuts = DropOuts + 1 },
        ("injected", "booster-off") => this with { Trips = Trips + 1 },
        _ => this,
    };
}
