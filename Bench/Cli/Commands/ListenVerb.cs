using System.CommandLine;
using System.Diagnostics;
using Wayside.Bench.Cli.Booting;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments;
using Wayside.Bench.Instruments.Serial;
using Wayside.Bench.Layouts;
using Wayside.Bench.Simulation.Events;

namespace Wayside.Bench.Cli.Commands;

internal sealed class ListenVerb : Verb
{
    private const double PromptSeconds = 5;
    private const double AfterFailureSeconds = 0.5;
    private const double LongestSeconds = 3600;
    private const int TurnMilliseconds = 10;

    private readonly Option<string> _port = new("--port")
    {
        Description = "The board's USB port.",
        HelpName = "DEVICE",
        Required = true,
    };

    private readonly Option<string> _output = new("--output")
    {
        Description = "The log to write, which --costs reads.",
        HelpName = "FILE",
        Required = true,
    };

    private readonly Option<double> _wait = new("--wait")
    {
        Description = "How many seconds the board may take to announce itself.",
        HelpName = "N",
        DefaultValueFactory = _ => 20,
    };

    private readonly Option<double> _seconds = new("--seconds")
    {
        Description = "How many seconds to listen after that.",
        HelpName = "N",
        DefaultValueFactory = _ => 10,
    };

    protected override Command Describe() =>
        new("listen", "Reset a real board, save what it prints as it starts, and say whether it runs.")
        {
            LayoutPath, BoardName, _port, _output, _wait, _seconds,
        };

    protected override int Execute(Invocation invocation)
    {
        Layout layout = LayoutReader.Load(invocation.Get(LayoutPath));
        string board = layout.Board(invocation.Get(BoardName)!, new SourceLine(layout.Path)).Name;
        double waitSeconds = invocation.InRange(_wait, 0.1, LongestSeconds);
        double watchSeconds = invocation.InRange(_seconds, 0.1, LongestSeconds);
        string path = invocation.Get(_output)!;

        BootLog log = new(board);
        LinesideRelay lineside = new(invocation, layout, board);
        string? problem = null;
        using SerialLine console = new(invocation.Get(_port)!, SerialLine.ConsoleBaud);

        // The file is opened first, so that a name that cannot be written does not cost the board a reset.
        OutputFile.WriteText(path, [layout.Path], writer =>
        {
            problem = Listen(invocation, console, log, lineside, waitSeconds, watchSeconds);
            foreach (string line in log.Lines)
            {
                writer.WriteLine(line);
            }
        });

        IEnumerable<(string, object?)> worst =
            log.Worst.Select(row => ($"{row.Measure}Microseconds", (object?)row.Microseconds));
        invocation.Emit(new BenchEvent(0, "boot", [("board", board), ("file", path), ("problem", problem), .. worst]));
        if (problem is not null)
        {
            invocation.Errors.Line($"error: board \"{board}\": {problem} Its log is {path}.");
            return ExitStatus.Failed;
        }

        string times = string.Join(", ", log.Worst.Select(row => $"{row.Measure} {row.Microseconds}"));
        invocation.Text.Line($"Board {board} is running. Its worst times in microseconds: {times}.");
        invocation.Text.Line($"Its log is {path}.");
        return ExitStatus.Done;
    }

    /// <summary>Returns what is wrong with the board, or null.</summary>
    private static string? Listen(Invocation invocation, SerialLine console, BootLog log, LinesideRelay lineside, double wait, double watch)
    {
        using Interruption interruption = new(invocation.Stop);
        try
        {
            // Whatever reset the board before, its first lines went out while this port was closed.
            // Some boards have RTS but do not wire it to EN, so a silent one gets the prompt too.
            double unprompted = console.TryRestartBoard() ? Math.Min(wait, PromptSeconds) : 0;
            if (!ReadUntil(HasStarted, unprompted))
            {
                invocation.Errors.Line("The board has not restarted. Press its EN button now.");
                ReadUntil(HasStarted, wait - unprompted);
            }

            if (log.HasAnnounced)
            {
                ReadUntil(() => log.Failure is not null, watch);
            }

            // The details of a failure come on the lines after it.
            ReadUntil(() => log.Failure is null, AfterFailureSeconds);
            return log.Problem();
        }
        catch (EquipmentException lost)
        {
            return log.Failure ?? lost.Message;
        }
        catch (OperationCanceledException)
        {
            return log.Failure ?? "the listening was interrupted.";
        }

        bool HasStarted() => log.HasAnnounced || log.Failure is not null;

        bool ReadUntil(Func<bool> isEnough, double seconds)
        {
            Stopwatch clock = Stopwatch.StartNew();
            while (!isEnough() && clock.Elapsed.TotalSeconds < seconds)
            {
                interruption.Token.ThrowIfCancellationRequested();
                Thread.Sleep(TurnMilliseconds);
                log.Add(console.Read());
                lineside.Follow(log);
            }

            return isEnough();
        }
    }
}
