using Mono.Cecil;
using Wayside.Bench.Files;
using Wayside.Bench.Layouts.Scenarios;
using Wayside.Bench.Tests.Counting;
using Wayside.Bench.Tests.Support;
using Wayside.Esp32;

namespace Wayside.Bench.Tests.Layouts;

[TestClass]
public sealed class EventWordsTests
{
    [TestMethod]
    public void A_misspelt_word_cannot_make_an_expectation_true()
    {
        string message = Assert.ThrowsExactly<InputException>(() => Trial.ScenarioOf(Blocks.Layout(), 1, "[[expect]]\nevent = \"fault\"\nreason = \"overun\"\ncount = 0\n")).Message;

        Assert.Contains("overrun", message);
    }

    [TestMethod]
    public void The_words_are_those_that_the_firmware_prints()
    {
        IEnumerable<string> printed = new[] { typeof(Board), typeof(Firmware.Program), typeof(OnBoard.Program) }
            .SelectMany(type => Texts(type.Assembly.Location))
            .Where(text => text.Split(' ') is [var kind, { Length: > 0 }] && EventWords.ByEvent.ContainsKey(kind));

        // The others come from the bench, or from lines that the firmware puts together as it starts.
        IEnumerable<string> known = EventWords.ByEvent.Where(entry => entry.Key is not ("status" or "train" or "signal" or "points" or "direction"))
            .SelectMany(entry => entry.Value.Select(word => $"{entry.Key} {word}"));

        Assert.AreEqual(string.Join(", ", known.Order()), string.Join(", ", printed.Distinct().Order()));
    }

    private static string[] Texts(string path)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(path);
        return [.. module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasBody).SelectMany(method => method.Body.Instructions).Select(instruction => instruction.Operand).OfType<string>()];
    }
}
