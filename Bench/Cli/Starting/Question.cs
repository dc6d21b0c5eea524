using System.CommandLine;
using System.Globalization;
using Wayside.Bench.Files;

namespace Wayside.Bench.Cli.Starting;

/// <summary>Something that an option says, or else the user is asked.</summary>
/// <param name="Option">The option that answers it.</param>
/// <param name="Text">The question, with no question mark.</param>
/// <param name="Default">The answer that Enter gives.</param>
/// <param name="Wanted">What a good answer is, in words that follow "must be".</param>
/// <param name="Parse">Gives null for a bad answer.</param>
internal sealed record Question<T>(Option<string> Option, string Text, string Default, string Wanted, Func<string, T?> Parse)
    where T : struct
{
    public string Objection(string answer) => $"must be {Wanted}, not \"{Words.Printable(answer)}\".";

    public T Require(string answer) =>
        Parse(answer.Trim()) ?? throw new InputException($"{Option.Name} {Objection(answer)}");
}

internal static class Question
{
    public static Question<T> Choice<T>(Option<string> option, string text, params T[] choices)
        where T : struct, Enum
    {
        string[] names = [.. choices.Select(Words.Kebab)];
        return new(option, text, names[0], $"one of {string.Join(", ", names)}", answer =>
            Array.IndexOf(names, Words.Fold(answer).Replace(' ', '-')) is >= 0 and int index ? choices[index] : null);
    }

    public static Question<int> Count(Option<string> option, string text, int usual, int least, int most) =>
        new(option, text, $"{usual}", $"a whole number from {least} to {most}", answer =>
            int.TryParse(answer, NumberStyles.None, CultureInfo.InvariantCulture, out int count) && count >= least && count <= most
                ? count
                : null);

    /// <summary>It takes a decimal comma too. No range reaches 1000, so a comma cannot be separating thousands.</summary>
    public static Question<double> Number(Option<string> option, string text, double usual, double least, double most) =>
        new(option, text, $"{usual}", $"a number from {least} to {most}, with no unit", answer =>
            double.TryParse(answer.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            && number >= least && number <= most
                ? number
                : null);
}
