using System.Security.Cryptography;
using System.Text;

namespace Wayside.Bench.Panel;

/// <summary>Joins the files of Page/ into one document, whose policy lets nothing else load or run.</summary>
internal static class PageText
{
    private static readonly string[] Scripts =
    [
        "elements.js", "words.js", "history.js", "gauge.js", "relay-chart.js", "signal.js", "diagram.js", "strip.js", "roster.js",
        "rail.js", "plan-section.js", "plan.js", "line.js",
    ];

    public static string Live(object data) => Build("live.js", "'self'", data);

    public static string Report(object data) => Build("report.js", "'none'", data);

    private static string Build(string main, string mayConnectTo, object data)
    {
        string style = Read("page.css") + Read("charts.css") + Read("plan.css");
        string script = "'use strict';\n" + string.Concat(Scripts.Append(main).Select(Read));
        string policy = $"default-src 'none'; img-src data:; style-src {Hash(style)}; script-src {Hash(script)}; connect-src {mayConnectTo}";

        // The data goes in last, so that no name in it is taken for a placeholder.
        return Read("page.html").Replace("{{policy}}", policy).Replace("{{style}}", style).Replace("{{script}}", script).Replace("{{data}}", PageData.Json(data));
    }

    private static string Hash(string text) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}'";

    // A browser hashes the text after it has made every line end a line feed.
    private static string Read(string name)
    {
        using StreamReader reader = new(typeof(PageText).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
