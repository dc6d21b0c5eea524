using System.IO.Pipes;
using Wayside.Bench.Cli;
using Wayside.Bench.Layouts;
using Wayside.Bench.Layouts.Plans;
using Wayside.Bench.Layouts.Systems;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Commands;

[TestClass]
public sealed class NewTests : IDisposable
{
    private static readonly string[] Kinds =
    [
        "dcc current-transformer", "dcc loop", "dcc contact", "dc loop", "dc contact",
        "three-rail track-circuits", "three-rail loop", "three-rail contact", "other loop", "other contact",
    ];

    private readonly ScratchFolder _folder = new();

    public static IEnumerable<(string, string, int)> Combinations =>
        from kind in Kinds
        from host in new[] { "none", "cmri" }
        from sections in new[] { 1, 8, 9 }
        select (kind, host, sections);

    private string Path => _folder.PathOf("yard.toml");

    private Layout Written => LayoutReader.Load(Path);

    public void Dispose() => _folder.Dispose();

    [TestMethod]
    [DynamicData(nameof(Combinations))]
    public void Every_combination_passes_check_with_no_warning(string kind, string host, int sections)
    {
        string[] words = kind.Split(' ');
        Tool.Run("new", Path, "--track", words[0], "--detection", words[1], "--host", host, "--sections", $"{sections}").Succeeds();

        AssertPassesCheck();
        Assert.AreEqual((2, sections), (Written.Line.Format, Written.Boards.Sum(board => board.Sections.Count)));
        Assert.IsTrue(Written.Boards.All(board => board.Detection is null || (board.Part<HostPlan>() is null) == (host == "none")));
    }

    [TestMethod]
    [DataRow("dcc", "--speed 10 --longest-train 50")]
    [DataRow("dcc", "--speed 0.01 --longest-train 0.05")]
    [DataRow("dc", "--speed 10 --longest-train 0.05")]
    [DataRow("dc", "--speed 0.01 --longest-train 50")]
    [DataRow("three-rail", "--length 100")]
    [DataRow("three-rail", "--length 0.05 --speed 10")]
    [DataRow("three-rail", "--sections 17 --host cmri")]
    public void So_do_the_ends_of_the_ranges(string track, string options)
    {
        Tool.Run(["new", Path, "--track", track, .. options.Split(' ')]).Succeeds();

        AssertPassesCheck();
    }

    [TestMethod]
    [DataRow("dcc", 4, 1)]
    [DataRow("dc", 2, 1)]
    [DataRow("dcc", 12, 2)]
    public void An_oval_has_a_signal_and_a_stop_section_after_every_section(string track, int sections, int boards)
    {
        Tool.Run("new", Path, "--shape", "oval", "--track", track, "--sections", $"{sections}").Succeeds();

        AssertPassesCheck();
        TrackPlan plan = Written.Line.Plan;
        Assert.AreEqual(plan.Sections[0], plan.Beyond(plan.Sections[^1], Direction.Up).Single());
        Assert.AreEqual(sections, plan.Signals.Count(signal => signal.Stop == (track == "dcc" ? StopKind.Abc : StopKind.Cut)));
        Assert.HasCount(boards, Written.Boards);
    }

    [TestMethod]
    public void Trains_keep_running_on_the_usual_oval()
    {
        Tool.Run("new", Path, "--shape", "oval").Succeeds();

        Tool.Run("availability", Path, "--hours", "0.1", "--output", _folder.PathOf("failures")).Succeeds();
    }

    [TestMethod]
    [DataRow("--sections", "1", "from 2 to")]
    [DataRow("--detection", "loop", "current-transformer, contact, track-circuits")]
    public void An_oval_that_cannot_work_is_refused(string option, string value, string words) =>
        Tool.Run("new", Path, "--shape", "oval", option, value).IsRefused(words);

    [TestMethod]
    public void With_no_answers_it_takes_the_defaults_and_says_what_to_run()
    {
        Tool run = Answer(TextReader.Null).Succeeds();

        Assert.AreEqual(("yard", 4), (Written.Name, Written.Line.Sections.Count));
        Assert.AreEqual(DetectorKind.CurrentTransformer, Written.Boards.Single().Part<BlockPlan>()!.Detectors);
        Assert.Contains("wayside check ", run.Output);
    }

    [TestMethod]
    public void It_reads_what_the_options_leave_out_and_takes_a_decimal_comma()
    {
        Answer(new StringReader("\uFEFFThree Rail\r\n 1,5 \r\n\r\n2,25\r\nCMRI"), "--sections", "3").Succeeds();

        Assert.AreEqual((1.5, 1, 6.75), (Written.Line.LongestTrain, Written.Line.Speed, Written.Line.Extent.Length));
        Assert.AreEqual("3 track circuits, C/MRI node 0", string.Join(", ", Written.Boards.Single().Systems.Select(system => system.Summary)));
    }

    [TestMethod]
    public void A_pipe_that_stays_silent_does_not_hang_it()
    {
        using AnonymousPipeServerStream writer = new(PipeDirection.Out);
        using AnonymousPipeClientStream reader = new(PipeDirection.In, writer.ClientSafePipeHandle);
        Answer(new StreamReader(reader)).Succeeds();
        writer.Write("\n"u8);

        Assert.HasCount(4, Written.Line.Sections);
    }

    [TestMethod]
    public void With_json_it_asks_nothing()
    {
        Tool run = Answer(new StringReader("nonsense\n"), "--json").Succeeds();

        Assert.AreEqual(Path, run.Events.Single().GetProperty("file").GetString());
    }

    [TestMethod]
    public void A_name_stays_text()
    {
        const string Name = "Zoë's \"yard\" \\n [red]\r\n[[board]]\t# 鉄道 🚂\u2028\u0085\u007f";
        Tool.Run("new", "--output", Path, "--name", Name).Succeeds();

        Assert.AreEqual(Name, Written.Name);
    }

    [TestMethod]
    public void It_replaces_a_file_only_when_told_to()
    {
        File.WriteAllText(Path, "mine");

        Tool.Run("new", Path).IsRefused("exists already", "--force");
        Assert.AreEqual("mine", File.ReadAllText(Path));
        Tool.Run("new", Path, "--force").Succeeds();
        Assert.AreEqual("yard", Written.Name);
    }

    [TestMethod]
    [DataRow("--track monorail", "--track must be one of dcc, dc, three-rail, other")]
    [DataRow("--sections 0", "--sections must be a whole number from 1 to 100")]
    [DataRow("--sections 2.5", "--sections must be a whole number")]
    [DataRow("--speed NaN", "--speed must be a number")]
    [DataRow("--longest-train 1m", "--longest-train must be a number")]
    [DataRow("--longest-train 3 --length 2 --track dc", "--length must be a number from 3")]
    [DataRow("--host dcc-ex", "--host must be one of none, cmri")]
    [DataRow("--track dc --detection current-transformer", "does not work with --track dc")]
    [DataRow("--output other.toml", "name the file once")]
    public void A_bad_option_is_named_and_nothing_is_written(string options, string words)
    {
        Tool.Run(["new", Path, .. options.Split(' ')]).IsRefused(words);
        Assert.IsFalse(File.Exists(Path));
    }

    [TestMethod]
    public void A_bad_answer_from_a_script_is_refused() => Answer(new StringReader("dc\nmany\n")).IsRefused("--sections", "\"many\"");

    [TestMethod]
    public void A_folder_is_refused_before_any_question()
    {
        Tool run = Tool.Run("new", _folder.Root);

        run.IsRefused("not a file name");
        Assert.AreEqual("", run.Output);
    }

    [TestMethod]
    public void An_unknown_option_is_not_taken_for_the_file() => Tool.Run("new", "--forse").IsRefused("--forse");

    private void AssertPassesCheck() => Assert.IsEmpty(Tool.Run("check", Path, "--json").Succeeds().Of("warning"));

    private Tool Answer(TextReader input, params string[] options)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        return new Tool(Application.RunWithInput(["new", Path, .. options], input, output, error), output.ToString(), error.ToString());
    }
}
