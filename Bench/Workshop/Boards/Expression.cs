using System.Globalization;
using System.Text.RegularExpressions;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>A bracketed list in one of KiCad's files, such as (at 1 2): a keyword, some words, and more lists.</summary>
/// <param name="Words">As written, with any quotation marks.</param>
internal sealed partial record Expression(string Keyword, List<string> Words, List<Expression> Children)
{
    public Point Point => new(Number(0), Number(1));

    public Expression this[string keyword] => All(keyword).First();

    public static Expression Parse(string text)
    {
        Stack<Expression> open = new([new Expression("", [], [])]);
        foreach (string token in Token().Matches(text).Select(match => match.Value))
        {
            if (token[0] == '(')
            {
                Expression child = new(token[1..], [], []);
                open.Peek().Children.Add(child);
                open.Push(child);
            }
            else if (token == ")")
            {
                open.Pop();
            }
            else
            {
                open.Peek().Words.Add(token);
            }
        }

        return open.Single().Children.Single();
    }

    public static string Quoted(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n")}\"";

    public IEnumerable<Expression> All(string keyword) => Children.Where(child => child.Keyword == keyword);

    public string Text(int index) => Words[index].Trim('"');

    public double Number(int index) => index < Words.Count ? double.Parse(Words[index], CultureInfo.InvariantCulture) : 0;

    public bool IsOn(string layer) => All("layer").Any(child => child.Text(0) == layer);

    public override string ToString() => $"({string.Join(' ', [Keyword, .. Words, .. Children.Select(child => child.ToString())])})";

    [GeneratedRegex("""\(\w+|\)|"(?:[^"\\]|\\.)*"|[^\s()]+""")]
    private static partial Regex Token();
}
