namespace Wayside.Bench.Instruments.Generators;

/// <summary>Everything that can play a plan. The first three are the makers whose generators take SCPI over the network.</summary>
public enum GeneratorKind
{
    Rigol = Maker.Rigol,
    Siglent = Maker.Siglent,
    Keysight = Maker.Keysight,
    Fy6900,
    Jds6600,
    SoundCard,
}
