namespace Wayside.Bench.Instruments.Generators;

internal static class Keyboard
{
    public static void AwaitEnter(TextReader keyboard, Action<string> say, CancellationToken cancellation)
    {
        say("Press Enter when that is done.");

        // Reading the console cannot be cancelled, so another thread does it.
        if (Task.Run(keyboard.ReadLine, cancellation).WaitAsync(cancellation).GetAwaiter().GetResult() is null)
        {
            throw new EquipmentException("the input ended before Enter was pressed. Run --manual in a terminal.");
        }
    }
}
