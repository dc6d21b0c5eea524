using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Generators;
using Wayside.Bench.Layouts.Systems;

namespace Wayside.Bench.Cli;

/// <summary>Replaces the parser's own conversions, which read 1,5 as fifteen and complain in the names of .NET's types.</summary>
internal static class OptionValues
{
    public static void UseFor(Option option)
    {
        switch (option)
        {
            case Option<int> whole: whole.CustomParser = result => Whole(result) ?? 0; break;
            case Option<int?> whole: whole.CustomParser = Whole; break;
            case Option<double> real: real.CustomParser = result => Real(result) ?? 0; break;
            case Option<double?> real: real.CustomParser = Real; break;
            case Option<Maker?> maker: maker.CustomParser = Choice<Maker>; break;
            case Option<GeneratorKind?> kind: kind.CustomParser = Choice<GeneratorKind>; break;
            case Option<FrontEnd?> frontEnd: frontEnd.CustomParser = Choice<FrontEnd>; break;
        }
    }

    private static int? Whole(ArgumentResult result) =>
        int.TryParse(result.Tokens[0].Value, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) ? value : Refuse<int>(result, "a whole number");

    private static double? Real(ArgumentResult result) =>
        double.TryParse(result.Tokens[0].Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            ? value
            : Refuse<double>(result, "a number such as 1.5, with no comma or unit");

    private static T? Choice<T>(ArgumentResult result)
        where T : struct, Enum =>
        Enum.GetValues<T>().Where(choice => Words.Kebab(choice) == Words.Fold(result.Tokens[0].Value)).ToArray() is [var chosen]
            ? chosen
            : Refuse<T>(result, $"one of {string.Join(", ", Enum.GetValues<T>().Select(Words.Kebab))}");

    private static T? Refuse<T>(ArgumentResult result, string wanted)
        where T : struct
    {
        result.AddError($"{((OptionResult)result.Parent!).Option.Name} must be {wanted}, not \"{Words.Printable(result.Tokens[0].Value)}\".");
        return null;
    }
}
