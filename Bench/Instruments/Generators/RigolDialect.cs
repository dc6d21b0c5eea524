using Wayside.Bench.Instruments.Stimuli;

namespace Wayside.Bench.Instruments.Generators;

internal sealed class RigolDialect : Dialect
{
    private const int TopCode = 16383;

    // The guide allows a command 32 kB of points, which a cab table written as text exceeds. A public driver keeps to half of that.
    private const int BlockPoints = 8192;

    public override string Family => "Rigol DG1000Z";

    public override string Identity => @",\s*DG1\d+Z";

    public override int Port => 5555;

    public override int MostPoints => 16384;

    public override IEnumerable<string> Program(int channel, Waveform wave)
    {
        (string apply, string levels) = ($":SOUR{channel}:APPL", $"{Text(wave.Span)},{Text(wave.Middle)}");
        return wave switch
        {
            Sine sine => [$"{apply}:SIN {Text(sine.Hertz)},{levels},{Text(sine.LeadDegrees)}"],
            Square square => [$"{apply}:SQU {Text(square.Hertz)},{levels},0"],
            Arbitrary table => [$"{apply}:ARB {Text(table.SampleRate)},{levels}", .. Blocks(channel, table)],

            // The frequency and the amplitude only hold their places.
            _ => [$"{apply}:DC 1,1,{Text(wave.Middle)}"],
        };
    }

    public override string Align(bool tables) => ":SOUR1:PHAS:SYNC";

    // The blocks are of like size, because a last one of under 8 points would be refused.
    private static IEnumerable<string> Blocks(int channel, Arbitrary table)
    {
        int count = (int)Math.Ceiling(table.Points.Count / (double)BlockPoints);
        foreach ((int index, double[] points) in table.Normalised.Chunk((int)Math.Ceiling(table.Points.Count / (double)count)).Index())
        {
            string data = string.Concat(points.Select(Bytes));
            string length = $"{data.Length}";
            yield return $":SOUR{channel}:DATA:DAC16 VOLATILE,{(index == count - 1 ? "END" : "CON")},#{length.Length}{length}{data}";
        }
    }

    private static string Bytes(double point)
    {
        int code = (int)Math.Round((point + 1) / 2 * TopCode);
        return $"{(char)(code & 0xFF)}{(char)(code >> 8)}";
    }
}
