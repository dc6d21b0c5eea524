using Wayside.Bench.Captures.Csv;

namespace Wayside.Bench.Captures.Recognisers;

/// <summary>The text exports that are known by their marks. To add one, write its recogniser in this folder and list it here.</summary>
internal static class KnownInstruments
{
    // Each returns null for a file that is not its own. Those with the plainest marks come last.
    private static readonly Func<CsvStart, CsvOpening?>[] All =
    [
        Hantek.Recognise,
        Tektronix.Recognise,
        OwonHds.Recognise,
        OwonVds.Recognise,
        RigolSequence.Recognise,
        RigolMemory.Recognise,
        Audacity.Recognise,
        SigrokCsv.Recognise,
        Keysight.Recognise,
        Siglent.Recognise,
        PicoScope.Recognise,
        WaveForms.Recognise,
        Saleae.Recognise,
    ];

    public static CsvOpening? Recognise(CsvStart start) => All.Select(recognise => recognise(start)).FirstOrDefault(opening => opening is not null);
}
