using Wayside.Bench.Files;

namespace Wayside.Bench.Layouts;

/// <summary>Things of one kind by their names, for a file that has too many to look through each time.</summary>
internal sealed class NameIndex<T>(string what)
{
    private readonly OrderedDictionary<string, (string Name, T Item)> _items = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads a name that nothing else has, and keeps what is made of it.</summary>
    public T Add(TomlSection table, Func<string, T> make, string key = "name")
    {
        string name = Names.Read(table, key, written => _items.ContainsKey(Names.Fold(written)), what);
        T item = make(name);
        Add(name, item);
        return item;
    }

    public void Add(string name, T item) => _items[Names.Fold(name)] = (name, item);

    public T Find(string name, SourceLine source) => _items.TryGetValue(Names.Fold(name), out (string Name, T Item) found)
        ? found.Item
        : Names.Find(_items.Values, each => each.Name, name, what, source).Item;
}
