namespace Wayside.Bench.Instruments.Plans;

/// <summary>What stands on a kit's terminals during a step. A kit has no pin for a generator, so a person sets this up.</summary>
/// <param name="Wheelsets">The sections whose channels have a resistor in place of a vehicle's wheelset.</param>
public sealed record HandWork(bool BoosterOn, IReadOnlyList<string> Wheelsets)
{
    /// <summary>How a kit is before and after a plan.</summary>
    public static HandWork AtRest { get; } = new(false, []);

    public bool PressesReset { get; init; }
}

/// <summary>Whoever does a plan's <see cref="HandWork"/>. Its methods throw <see cref="EquipmentException"/>.</summary>
public interface IHands
{
    /// <summary>Returns once it is done.</summary>
    void Arrange(HandWork work, CancellationToken cancellation);

    /// <summary>Ends the run, whatever has gone before.</summary>
    void SwitchOff();
}
