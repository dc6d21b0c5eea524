using Spectre.Console;

namespace Wayside.Bench.Cli.Output;

/// <summary>Text for people: coloured in a terminal and plain in a pipe. Nothing given to it is taken as markup.</summary>
internal sealed class Terminal
{
    private const int PipeWidth = 160;

    private readonly TextWriter _writer;
    private readonly Lazy<IAnsiConsole> _console;

    public Terminal(TextWriter writer)
    {
        _writer = writer;
        IsLive = (writer == Console.Out && !Console.IsOutputRedirected) || (writer == Console.Error && !Console.IsErrorRedirected);
        _console = new Lazy<IAnsiConsole>(CreateConsole);
    }

    public bool IsLive { get; }

    public void Line(string text = "", Color? colour = null)
    {
        if (IsLive && colour is not null)
        {
            _console.Value.Write(new Text(Clean(text), new Style(colour)));
            _writer.WriteLine();
        }
        else
        {
            _writer.WriteLine(Clean(text));
        }
    }

    /// <summary>Leaves the line open, for the answer.</summary>
    public void Prompt(string text)
    {
        _writer.Write(Clean(text));
        _writer.Flush();
    }

    public void Heading(string text)
    {
        Line();
        Line(text, Color.Aqua);
        Line(new string('=', Math.Min(text.Length, 100)), Color.Aqua);
    }

    public void Table(IEnumerable<string> headings, IEnumerable<IEnumerable<string>> rows)
    {
        Table table = new Table().Border(IsLive ? TableBorder.Rounded : TableBorder.Markdown);
        foreach (string heading in headings)
        {
            table.AddColumn(new TableColumn(Cell(heading)));
        }

        foreach (IEnumerable<string> row in rows)
        {
            table.AddRow(row.Select(Cell));
        }

        _console.Value.Write(table);
    }

    /// <summary>Does long work, which reports the share done from 0 to 1, behind a progress bar if anyone is watching.</summary>
    public T WithProgress<T>(string label, Func<IProgress<double>?, T> work) => !IsLive
        ? work(null)
        : _console.Value.Progress().AutoClear(true).Start(context => work(context.AddTask(Markup.Escape(Clean(label)), maxValue: 1)));

    private static string Clean(string text) => text.Any(char.IsControl) ? string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character)) : text;

    // In a pipe the table is Markdown, where a bare bar would start another column.
    private Text Cell(string text) => new(IsLive ? Clean(text) : Clean(text).Replace("|", @"\|"));

    private IAnsiConsole CreateConsole()
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(_writer),
            Ansi = IsLive ? AnsiSupport.Detect : AnsiSupport.No,
            ColorSystem = IsLive ? ColorSystemSupport.Detect : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!IsLive)
        {
            console.Profile.Width = PipeWidth;
        }

        return console;
    }
}
