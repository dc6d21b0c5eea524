namespace Wayside.Bench.Captures;

/// <summary>A file whose format and layout are known, and whose rows can be read any number of times.</summary>
internal interface IRecording
{
    string Format { get; }

    CaptureOrigin Origin { get; }

    bool HasVoltScale { get; }

    /// <summary>For the signals that are not logic.</summary>
    Interpolation Interpolation { get; }

    /// <summary>The signals, without time.</summary>
    IReadOnlyList<ColumnLabel> Labels { get; }

    IRowReader OpenRows();
}
