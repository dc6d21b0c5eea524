using System.Text.RegularExpressions;
using System.Xml.Linq;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Manual;

/// <summary>
/// Does what a page tells its reader to do, in a scratch folder. An "sh" block is run, and a "text" block must be in the last
/// command's output. A "toml" block is saved if the page says "Save this as", and must otherwise be in the layout, which a "diff" edits.
/// </summary>
internal sealed partial class Reader(string layoutName) : IDisposable
{
    private readonly ScratchFolder _scratch = new();
    private string _folder = "wayside";
    private string _output = "";
    private string[]? _packed;

    /// <summary>The tool's commands that have run, by their first word.</summary>
    public List<string> Verbs { get; } = [];

    public string PathOf(string name) => Path.GetFullPath(Path.Combine(_scratch.Root, _folder, name));

    public void Follow(string page)
    {
        foreach (CodeBlock block in ManualPage.BlocksOf(page))
        {
            switch (block.Language)
            {
                case "sh":
                    Array.ForEach(block.Lines, Type);
                    break;
                case "text":
                    FindInOutput(block);
                    break;
                case "toml" when SaveAs().Match(block.Introduction) is { Success: true } save:
                    File.WriteAllText(PathOf(save.Groups[1].Value), block.Text);
                    break;
                case "toml":
                    LayoutWith(block.Text);
                    break;
                case "diff":
                    EditLayout(block);
                    break;
                default:
                    Assert.AreEqual("", block.Language, "Only a drawing may go unchecked.");
                    break;
            }
        }
    }

    public void Dispose() => _scratch.Dispose();

    private static string Side(CodeBlock diff, char leftOut) =>
        string.Concat(diff.Lines.Where(line => line[0] != leftOut).Select(line => line[1..] + "\n"));

    private static string? PropertyOf(string projectFolder, string name)
    {
        string project = Directory.GetFiles(Checkout.PathOf(projectFolder), "*.csproj").Single();
        return XDocument.Load(project).Descendants(name).SingleOrDefault()?.Value;
    }

    [GeneratedRegex("Save this as `([^`]+)`:$")]
    private static partial Regex SaveAs();

    private void Type(string command)
    {
        switch (command.Split(' '))
        {
            case ["mkdir", string folder]:
                Directory.CreateDirectory(PathOf(folder));
                break;
            case ["cd", string folder]:
                Assert.IsTrue(Directory.Exists(PathOf(folder)), $"There is no folder for: {command}");
                _folder = Path.Combine(_folder, folder);
                break;
            case ["wayside", .. string[] arguments]:
                RunTool(arguments);
                break;

            // Installing would change the computer, so these two are only compared with the project.
            case ["dotnet", "pack", string project, "--output", string output]:
                Assert.AreEqual("wayside", PropertyOf(project, "ToolCommandName"), command);
                _packed = [PropertyOf(project, "PackageId")!, output];
                break;
            case ["dotnet", "tool", "install", "--global", string package, "--source", string source]:
                CollectionAssert.AreEqual(_packed, new[] { package, source }, $"That is not what was packed: {command}");
                break;
            case ["./flash.ps1", .. string[] arguments]:
                StartFlashing(arguments);
                break;
            default:
                Assert.Fail($"The reader does not know this command: {command}");
                break;
        }
    }

    private void RunTool(string[] words)
    {
        // Tests share one working directory, so files get their whole path. They share the ports too, so the panel takes a free one.
        string[] arguments = [.. words.Select((word, index) =>
            Path.GetExtension(word) is ".toml" or ".html" ? PathOf(word) : index > 0 && words[index - 1] == "--panel-port" ? "0" : word)];
        bool serves = words.Contains("--serve");
        Tool tool = serves ? Tool.RunUntil(output => output.Contains("http://", StringComparison.Ordinal), arguments) : Tool.Run(arguments);
        _output = tool.Succeeds().Output.Replace(PathOf(".") + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
        if (serves)
        {
            Assert.Contains("http://127.0.0.1:", _output);
        }

        Verbs.Add(words[0]);
    }

    /// <summary>The script needs a board. Its options are looked up, and its first step, which needs none, is run.</summary>
    private void StartFlashing(string[] words)
    {
        Dictionary<string, string> options = words.Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);
        string script = File.ReadAllText(Checkout.PathOf("flash.ps1"));
        string[] required = [.. Regex.Matches(script, @"\[Parameter\(Mandatory\)\] \[string\] \$(\w+)").Select(match => "-" + match.Groups[1].Value)];
        CollectionAssert.AreEquivalent(required, options.Keys, $"flash.ps1 takes {string.Join(' ', required)}.");
        _folder = "wayside";
        RunTool(["configure", options["-Layout"], "--board", options["-Board"], "--output", _scratch.PathOf("wayside.cfg")]);
    }

    private void FindInOutput(CodeBlock quoted)
    {
        string[] printed = [.. _output.Split('\n').Select(line => line.TrimEnd())];
        int next = 0;
        foreach (string line in quoted.Lines)
        {
            next = Array.IndexOf(printed, line, next) + 1;
            Assert.AreNotEqual(0, next, $"The page quotes \"{line}\", but the tool printed:\n{_output}");
        }
    }

    private void EditLayout(CodeBlock diff)
    {
        string before = Side(diff, leftOut: '+');
        File.WriteAllText(PathOf(layoutName), LayoutWith(before).Replace(before, Side(diff, leftOut: '-'), StringComparison.Ordinal));
    }

    private string LayoutWith(string excerpt)
    {
        string layout = File.ReadAllText(PathOf(layoutName)).ReplaceLineEndings("\n");
        Assert.Contains(excerpt, layout, $"{layoutName} lacks what the page shows of it.");
        return layout;
    }
}
