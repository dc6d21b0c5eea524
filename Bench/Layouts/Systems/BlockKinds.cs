namespace Wayside.Bench.Layouts.Systems;

public enum BlockSchemeKind
{
    Counted,
    Conventional,
}

public enum DetectorKind
{
    Loop,
    CurrentTransformer,
    Contact,
}

public enum ResetKind
{
    Sweep,
    Direct,
}
