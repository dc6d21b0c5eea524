using static Wayside.Bench.Workshop.Failures.Rule;
using static Wayside.Bench.Workshop.Failures.Scene;

namespace Wayside.Bench.Workshop.Failures.Studies;

/// <summary>The firmware shifts a one, a zero and a word through, watches the echo, and latches. Two opposite words try every output both ways.</summary>
internal static class Register
{
    // Two phases for each of ten bits, and one for the latch.
    private const int PhasesPerWord = 21;

    private static readonly int[] Words = [0b0110_1001, 0b1001_0110];
    private static readonly int[] Stages = [0, 1, 2, 3, 4, 5, 6, 7];

    private static readonly Scene Writing = new($"""
        {Pin("data", string.Concat(Words.Select(word => string.Concat($"10{word:b8}".Select(bit => $"{bit}{bit}")) + "0")))}
        {Pin("clock", string.Concat(Words.Select(_ => "01010101010101010101 0")))}
        {Pin("latch", string.Concat(Words.Select(_ => "00000000000000000000 1")))}
        place output-register
        {string.Join('\n', Stages.Select(stage => $"Rswitch{stage} q{stage} 0 2k"))}
        """, "echo q0 q1 q2 q3 q4 q5 q6 q7", 2 * PhasesPerWord, 30e-6, 5e-6);

    // The switches lie beyond the register, and their read-backs tell what each really does. So no wrong output goes unseen.
    public static Study Study { get; } = new(
        ["output-register"],
        Writing,
        Detected("the echo is wrong, so nothing is latched", trial => !IsEchoed(trial, 0) || !IsEchoed(trial, 1)),
        Detected(NotDropped, trial => Differs(trial, wanted: false)),
        Detected(NotPickedUp, trial => Differs(trial, wanted: true)));

    private static bool IsEchoed(Trial trial, int word) =>
        trial.IsHigh(Writing, "echo", (word * PhasesPerWord) + 15) && trial.IsLow(Writing, "echo", (word * PhasesPerWord) + 17);

    private static bool Differs(Trial trial, bool wanted) => Words.Index().Any(word => Stages
        .Where(stage => ((word.Item >> stage) & 1) == 1 == wanted)
        .Any(stage => trial.Volts(Writing, $"q{stage}", ((word.Index + 1) * PhasesPerWord) - 1) > 1 != wanted));
}
