using Spectre.Console;

namespace Wayside.Bench.Cli.Starting;

/// <summary>Gets each answer from its option, or else from a line of input, or else takes the default.</summary>
internal sealed class Interview(Invocation invocation)
{
    // A script may leave its pipe open and never write to it.
    private static readonly TimeSpan PipePatience = TimeSpan.FromSeconds(3);

    private readonly bool _hasKeyboard = invocation.Input == Console.In && !Console.IsInputRedirected;
    private bool _inputHasEnded = invocation.WantsJson;

    public T Ask<T>(Question<T> question)
        where T : struct
    {
        if (invocation.Get(question.Option) is { } given)
        {
            return question.Require(given);
        }

        // A person can try again. In a script, the next line is the answer to another question.
        string answer = Hear(question);
        while (_hasKeyboard && question.Parse(answer) is null)
        {
            invocation.Errors.Line($"That {question.Objection(answer)}", Color.Red);
            answer = Hear(question);
        }

        return question.Require(answer);
    }

    private string Hear<T>(Question<T> question)
        where T : struct
    {
        // With the output sent to a file, a person at the keyboard must still see the question.
        Output.Terminal screen = _hasKeyboard && !invocation.WantsJson && !invocation.Text.IsLive
            ? invocation.Errors
            : invocation.Text;
        screen.Prompt($"{question.Text}? [{question.Default}] ");
        string? line = _inputHasEnded ? null : ReadLine();
        _inputHasEnded = line is null;

        // Windows PowerShell may start what it pipes with a byte order mark.
        string answer = line?.TrimStart('\uFEFF').Trim() is { Length: > 0 } typed ? typed : question.Default;
        if (!_hasKeyboard || _inputHasEnded)
        {
            screen.Line(answer);
        }

        return answer;
    }

    private string? ReadLine()
    {
        if (_hasKeyboard)
        {
            return invocation.Input.ReadLine();
        }

        Task<string?> line = Task.Factory.StartNew(
            ReadRedirected, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return line.Wait(PipePatience) ? line.Result : null;
    }

    private string? ReadRedirected()
    {
        try
        {
            return invocation.Input.ReadLine();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Under nohup, standard input is open but cannot be read.
            return null;
        }
    }
}
