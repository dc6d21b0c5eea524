using Microsoft.CodeAnalysis.CSharp;
using Mono.Cecil;

namespace Wayside.Bench.DeviceCheck.RealInterpreter;

/// <summary>Runs tests/Signalling.Tests on the real interpreter.</summary>
internal static class UnitTestRun
{
    // An assembly holds 64 KB of byte code, which is about 1100 calls.
    private const int CallsPerProgram = 500;

    public static IEnumerable<string> On(Interpreter interpreter, DeviceBuild build, TextWriter log)
    {
        using ModuleDefinition module = ModuleDefinition.ReadModule(new MemoryStream(build.Assemblies.Single(assembly => assembly.Name == "NFUnitTest").Image));
        string[] calls = [.. module.Types.SelectMany(type => type.Methods).Where(method => Attributes(method, "TestMethod").Any()).SelectMany(Calls)];
        string[] lines = [.. calls.Select(Statement).Chunk(CallsPerProgram).SelectMany(statements => interpreter.Run(string.Concat(statements), []))];
        string[] failures = [.. calls.Index().Where(call => !lines.Contains($"passed {call.Index}"))
            .Select(call => $"{call.Item}: {Array.Find(lines, line => line.StartsWith($"failed {call.Index} ", StringComparison.Ordinal)) ?? "did not finish"}")];
        log.WriteLine($"unit tests: {calls.Length - failures.Length} passed, {failures.Length} failed");
        return failures;
    }

    private static string Statement(string call, int index) =>
        $"try {{ {call}; System.Console.WriteLine(\"passed {index}\"); }} "
        + $"catch (System.Exception error) {{ System.Console.WriteLine(\"failed {index} \" + error.Message); }}\n";

    private static IEnumerable<CustomAttribute> Attributes(MethodDefinition method, string name) =>
        method.CustomAttributes.Where(attribute => attribute.AttributeType.Name == $"{name}Attribute");

    private static IEnumerable<string> Calls(MethodDefinition method) => Attributes(method, "DataRow")
        .Select(row => string.Join(", ", ((CustomAttributeArgument[])row.ConstructorArguments[0].Value).Select(Literal)))
        .DefaultIfEmpty("")
        .Select(arguments => $"new {method.DeclaringType.FullName}().{method.Name}({arguments})");

    private static string? Literal(CustomAttributeArgument boxed) => SymbolDisplay.FormatPrimitive(((CustomAttributeArgument)boxed.Value).Value, quoteStrings: true, useHexadecimalNumbers: false);
}
