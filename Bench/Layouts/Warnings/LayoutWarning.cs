using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts.Warnings;

/// <summary>A choice, written or left to its default, that lets one fault or ordinary running give a false clear.</summary>
public sealed record LayoutWarning(SourceLine Source, string Problem, string Cure)
{
    /// <summary>The name of the board that it concerns.</summary>
    public string Board { get; init; } = "";

    public string Text => $"{Source}: {Problem} {Cure}";
}
