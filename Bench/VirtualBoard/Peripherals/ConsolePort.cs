using System.Text;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.VirtualBoard.Peripherals;

/// <summary>The USB console. The runtime gathers text until a line ends, and then holds the program up for all of it.</summary>
internal sealed class ConsolePort(Processor processor, IBoardWiring wiring)
{
    // The runtime also sends what it has gathered when that is more than this.
    private const int BufferedBytes = 80;

    private readonly StringBuilder _line = new();
    private int _unsentBytes;

    public void Write(string text)
    {
        _unsentBytes += Encoding.UTF8.GetByteCount(text);
        if (_unsentBytes > BufferedBytes || text.Contains('\n'))
        {
            processor.Spend("(console)", processor.Costs.ConsoleCharacter * _unsentBytes);
            _unsentBytes = 0;
        }

        foreach (char character in text)
        {
            if (character == '\n')
            {
                wiring.ConsoleLine(processor.Now, _line.ToString());
                _line.Clear();
            }
            else if (character != '\r')
            {
                _line.Append(character);
            }
        }
    }
}
