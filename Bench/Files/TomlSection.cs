using System.Diagnostics.CodeAnalysis;

namespace Wayside.Bench.Files;

/// <summary>
/// One table of a TOML file, which knows the line of every key. Keys and choices match in any letter case, and '-' equals '_'.
/// </summary>
public sealed class TomlSection
{
    private const int MaximumBytes = 1024 * 1024;

    private readonly OrderedDictionary<string, TomlEntry> _entries = [];
    private readonly string _name;

    internal TomlSection(string name, SourceLine source)
    {
        _name = name;
        Source = source;
    }

    /// <summary>The table's heading; for the top level, the file as a whole.</summary>
    public SourceLine Source { get; internal set; }

    /// <summary>The keys as they are written, in the order of the file.</summary>
    public IReadOnlyList<string> Keys => [.. _entries.Values.Select(entry => entry.Key)];

    private string Place => _name.Length == 0 ? "at the top level" : $"in this '{Words.Printable(_name)}' table";

    public static TomlSection Load(string path)
    {
        string text = TextFile.ReadAll(path, MaximumBytes, out bool guessedEncoding);
        if (guessedEncoding)
        {
            TomlCodePage.RefuseForeign(text, path);
        }

        return TomlTree.Build(text, path);
    }

    public static TomlSection Parse(string text, string path) =>
        text.Length <= MaximumBytes ? TomlTree.Build(text, path) : throw TextFile.TooLarge(path, MaximumBytes);

    /// <summary>The line of a key, or that of the table when the key is absent.</summary>
    public SourceLine SourceOf(string key) => Find(key)?.Source ?? Source;

    public bool Has(string key) => Find(key) is not null;

    public string Text(string key) => Require(key, "\"...\"").AsText();

    public string? OptionalText(string key) => Find(key)?.AsText();

    public double Number(string key, double minimum, double maximum) => Require(key, "a number").AsNumber(minimum, maximum);

    public double? OptionalNumber(string key, double minimum, double maximum) => Find(key)?.AsNumber(minimum, maximum);

    [SuppressMessage("Naming", "CA1720", Justification = "Integer is the name that TOML gives the type.")]
    public int Integer(string key, int minimum, int maximum) => Require(key, "a whole number").AsInteger(minimum, maximum);

    public int? OptionalInteger(string key, int minimum, int maximum) => Find(key)?.AsInteger(minimum, maximum);

    public bool? OptionalFlag(string key) => Find(key)?.AsFlag();

    public T Choice<T>(string key)
        where T : struct, Enum =>
        Require(key, string.Join(" or ", Enum.GetValues<T>().Select(choice => $"\"{Words.Kebab(choice)}\""))).AsChoice<T>();

    public T? OptionalChoice<T>(string key)
        where T : struct, Enum => Find(key)?.AsChoice<T>();

    public IReadOnlyList<string> Texts(string key) => [.. Items(key, "a list such as [\"a\", \"b\"]").Select(item => item.AsText())];

    /// <summary>A list of texts, or one text without the brackets.</summary>
    public IReadOnlyList<string> OneOrMoreTexts(string key) => Find(key)?.Value is string text ? [text] : Texts(key);

    public IReadOnlyList<double> Numbers(string key, double minimum, double maximum) =>
        [.. Items(key, "a list such as [1, 2.5]").Select(item => item.AsNumber(minimum, maximum))];

    public TomlSection? Table(string key) => Find(key)?.AsTable();

    public IReadOnlyList<TomlSection> Tables(string key)
    {
        string wanted = $"a list of tables, each headed with double brackets, as in [[{(_name.Length == 0 ? key : $"{Words.Printable(_name)}.{key}")}]]";
        return [.. Items(key, wanted).Select(item => item.Value as TomlSection ?? throw item.Expected(wanted))];
    }

    /// <summary>Refuses every other key. Call it first, so that a misspelt key is reported as that and not as a missing one.</summary>
    public void Allow(params string[] keys)
    {
        HashSet<string> allowed = [.. keys.Select(Words.Fold)];
        TomlEntry? unknown = _entries.Values.FirstOrDefault(entry => !allowed.Contains(Words.Fold(entry.Key)));
        if (unknown is null)
        {
            return;
        }

        string cure = Words.Nearest(unknown.Key, keys) is string nearest ? $"did you mean '{nearest}'?"
            : keys.Length == 0 ? "remove it."
            : $"the keys allowed here are {string.Join(", ", keys)}.";
        throw new InputException(unknown.Source, $"unknown key '{Words.Printable(unknown.Key)}' {Place}; {cure}");
    }

    /// <summary>An error at the line of <paramref name="key"/>, with <paramref name="problem"/> as its whole text.</summary>
    public InputException Error(string key, string problem) => new(SourceOf(key), problem);

    internal TomlEntry? Find(string key) => _entries.GetValueOrDefault(Words.Fold(key));

    internal void Add(TomlEntry entry) => _entries.Add(Words.Fold(entry.Key), entry);

    internal TomlSection NewChild(string key, SourceLine source) => new(_name.Length == 0 ? key : $"{_name}.{key}", source);

    private TomlEntry Require(string key, string example) =>
        Find(key) ?? throw new InputException(Source, $"'{key}' is missing {Place}; add {key} = {example}.");

    private List<TomlEntry> Items(string key, string wanted) => Find(key)?.AsList(wanted) ?? [];
}
