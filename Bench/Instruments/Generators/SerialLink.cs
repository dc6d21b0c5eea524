using System.Diagnostics;
using System.Text;
using Wayside.Bench.Files;
using Wayside.Bench.Instruments.Serial;

namespace Wayside.Bench.Instruments.Generators;

/// <summary>Requests and their answers on a generator's serial port, one at a time.</summary>
internal sealed class SerialLink(IByteLine line, string family, TimeSpan timeout)
{
    private const int LongestReply = 256;

    /// <summary>Sends a request, and returns the line that answers it.</summary>
    public string Ask(string request, CancellationToken cancellation) =>
        Exchange(Encoding.ASCII.GetBytes(request), $"\"{request.Trim()}\"", reply => reply.Contains('\n'), cancellation).Split('\n')[0].Trim();

    /// <summary>Sends bytes whose acknowledgement need not end in a line feed.</summary>
    public void Expect(byte[] request, string what, string acknowledgement, CancellationToken cancellation)
    {
        string answer = Exchange(request, what, reply => reply.Trim().Length >= acknowledgement.Length, cancellation).Trim();
        if (answer != acknowledgement)
        {
            throw Failure($"answered \"{Words.Printable(answer)}\" to {what}. Switch it off and on, and try again.");
        }
    }

    public EquipmentException Failure(string problem) => new($"the {family} {problem}");

    private string Exchange(byte[] request, string what, Func<string, bool> isWhole, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();

        // What has come already answers something earlier.
        line.Read();
        line.Write(request);
        long start = Stopwatch.GetTimestamp();
        string reply = "";
        while (!isWhole(reply))
        {
            cancellation.ThrowIfCancellationRequested();
            if (reply.Length > LongestReply || Stopwatch.GetElapsedTime(start) > timeout)
            {
                throw Failure($"did not answer {what} within {timeout.TotalSeconds} s. Check that it is on, and --generator and --generator-port.");
            }

            Thread.Sleep(1);
            reply += Encoding.Latin1.GetString(line.Read());
        }

        return reply;
    }
}
