using System.CommandLine;

namespace Wayside.Bench.Workshop.Boards;

/// <summary>The commands boards and fabricate.</summary>
internal static class BoardCommands
{
    public static Command Boards()
    {
        Argument<string?> only = new("board") { Description = "One board. Without it, all three.", Arity = ArgumentArity.ZeroOrOne };
        only.AcceptOnlyFromAmong([.. KitBoard.Names]);
        Command command = new("boards", "Places and routes the kit's boards from their netlists, and checks and pictures them.") { only };
        command.SetAction(parsed => ForEach(parsed.GetValue(only) is { } name ? [name] : KitBoard.Names, parsed, board => BoardDrawing.Draw(
            board,
            HardwareFolder.Read($"kit/{board.Name}/placement.txt"),
            HardwareFolder.PathOf($"kit/{board.Name}"),
            parsed.InvocationConfiguration.Output)));
        return command;
    }

    public static Command Fabricate()
    {
        Argument<string> folder = new("folder") { Description = "Where to write the files." };
        Command command =
            new("fabricate", "Writes the Gerber, drill and parts files of the kit's boards, which nobody has built.") { folder };
        command.SetAction(parsed =>
        {
            TextWriter output = parsed.InvocationConfiguration.Output;
            output.WriteLine(Fabrication.Notice);
            return ForEach(KitBoard.Names, parsed,
                board => Fabrication.Write(board, KitBoard.FileOf(board.Name), parsed.GetRequiredValue(folder), output));
        });
        return command;
    }

    private static int ForEach(IEnumerable<string> names, ParseResult parsed, Func<KitBoard, string[]> job)
    {
        int status = 0;
        foreach (string name in names)
        {
            foreach (string fault in Faults(name, job))
            {
                parsed.InvocationConfiguration.Error.WriteLine($"{name}: {fault}");
                status = 1;
            }
        }

        return status;
    }

    private static string[] Faults(string name, Func<KitBoard, string[]> job)
    {
        try
        {
            return job(KitBoard.Read(name));
        }
        catch (Exception error) when (error is InvalidDataException or IOException or UnauthorizedAccessException or KeyNotFoundException)
        {
            return [error.Message];
        }
    }
}
