using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using Wayside.Bench.VirtualBoard.Metering;

namespace Wayside.Bench.Weaver;

/// <summary>Makes a method tell the <see cref="Meter"/> of every call, straight run of instructions and allocation.</summary>
internal sealed class MethodWeaver(ModuleDefinition module)
{
    // The firmware's one way of waiting inside a step. That time is no more load than a step that only polls.
    private const string WaitingMethod = "Delay.Until";

    private static readonly string[] Redirected = ["System.Console", "System.Threading.Thread", "System.IO.File"];

    private readonly MethodReference _call = Import(module, nameof(Meter.Call));
    private readonly MethodReference _run = Import(module, nameof(Meter.Run));
    private readonly MethodReference _beginWait = Import(module, nameof(Meter.BeginWait));
    private readonly MethodReference _endWait = Import(module, nameof(Meter.EndWait));
    private readonly MethodReference _allocate = Import(module, nameof(Meter.Allocate));
    private readonly MethodReference _allocateArray = Import(module, nameof(Meter.AllocateArray));

    public void Weave(MethodDefinition method)
    {
        MethodBody body = method.Body;
        body.SimplifyMacros();
        Instruction[] original = [.. body.Instructions];
        Dictionary<Instruction, int> runs = Runs(body);
        string name = $"{method.DeclaringType.Name}.{method.Name}";
        ILProcessor processor = body.GetILProcessor();
        foreach (Instruction instruction in original)
        {
            List<Instruction> before = [];
            if (runs.TryGetValue(instruction, out int length))
            {
                before.AddRange([Instruction.Create(OpCodes.Ldstr, name), Instruction.Create(OpCodes.Ldc_I4, length), Instruction.Create(OpCodes.Call, _run)]);
            }

            before.AddRange(ChargesOf(instruction, name));
            if (name == WaitingMethod && instruction.OpCode == OpCodes.Ret)
            {
                before.Add(Instruction.Create(OpCodes.Call, _endWait));
            }

            Redirect(instruction);
            Prefix(processor, instruction, before);
        }

        if (name == WaitingMethod)
        {
            processor.InsertBefore(body.Instructions[0], Instruction.Create(OpCodes.Call, _beginWait));
        }

        // Ahead of the first run, so that a loop back to the top is not another call.
        processor.InsertBefore(body.Instructions[0], Instruction.Create(OpCodes.Call, _call));
        processor.InsertBefore(body.Instructions[0], Instruction.Create(OpCodes.Ldstr, name));
        body.OptimizeMacros();
    }

    private static MethodReference Import(ModuleDefinition module, string name) => module.ImportReference(typeof(Meter).GetMethod(name));

    private static bool IsOfLibrary(MethodReference method) =>
        method.DeclaringType.Scope.Name.StartsWith("System", StringComparison.Ordinal) || method.DeclaringType.Name == "SpanByte";

    // A run also ends at a call, so that the clock is right when the callee reads it.
    private static Dictionary<Instruction, int> Runs(MethodBody body)
    {
        HashSet<Instruction?> starts = [body.Instructions[0], .. body.ExceptionHandlers.SelectMany(handler => new[] { handler.TryStart, handler.HandlerStart })];
        foreach (Instruction instruction in body.Instructions)
        {
            starts.UnionWith(instruction.Operand switch { Instruction target => [target], Instruction[] targets => targets, _ => [] });
            if (instruction.OpCode.FlowControl is not (FlowControl.Next or FlowControl.Meta))
            {
                starts.Add(instruction.Next);
            }
        }

        Dictionary<Instruction, int> runs = [];
        Instruction current = body.Instructions[0];
        foreach (Instruction instruction in body.Instructions)
        {
            current = starts.Contains(instruction) ? instruction : current;
            runs[current] = runs.GetValueOrDefault(current) + 1;
        }

        return runs;
    }

    // The instruction object becomes the first new instruction, so that branches and handlers that point at it need no change.
    private static void Prefix(ILProcessor processor, Instruction instruction, List<Instruction> before)
    {
        if (before.Count == 0)
        {
            return;
        }

        Instruction moved = Instruction.Create(OpCodes.Nop);
        (moved.OpCode, moved.Operand) = (instruction.OpCode, instruction.Operand);
        (instruction.OpCode, instruction.Operand) = (before[0].OpCode, before[0].Operand);
        Instruction last = instruction;
        foreach (Instruction next in before.Skip(1).Append(moved))
        {
            processor.InsertAfter(last, next);
            last = next;
        }
    }

    private static int ElementBytes(TypeReference element) => element.MetadataType switch
    {
        MetadataType.Boolean or MetadataType.Byte or MetadataType.SByte => 1,
        MetadataType.Char or MetadataType.Int16 or MetadataType.UInt16 => 2,
        MetadataType.Int32 or MetadataType.UInt32 or MetadataType.Single => 4,
        MetadataType.Int64 or MetadataType.UInt64 or MetadataType.Double => 8,
        _ => HeapSize.Unit,
    };

    private static int AllocationOf(Instruction instruction) => (instruction.OpCode.Code, instruction.Operand) switch
    {
        (Code.Ldstr, _) => HeapSize.Unit,
        (Code.Box, _) => 2 * HeapSize.Unit,

        // The model of the I2S bus charges the span that it is given.
        (Code.Newobj, MethodReference { DeclaringType.Name: "SpanByte" }) => 0,
        (Code.Newobj, MethodDefinition own) => HeapSize.Unit * (1 + own.DeclaringType.Fields.Count(field => !field.IsStatic)),
        (Code.Newobj, _) => 5 * HeapSize.Unit,
        (_, MethodReference called) when IsOfLibrary(called) && called.ReturnType.MetadataType == MetadataType.String => 5 * HeapSize.Unit,
        _ => 0,
    };

    private List<Instruction> ChargesOf(Instruction instruction, string name)
    {
        if (instruction.OpCode == OpCodes.Newarr)
        {
            return [Instruction.Create(OpCodes.Ldc_I4, ElementBytes((TypeReference)instruction.Operand)), Instruction.Create(OpCodes.Call, _allocateArray)];
        }

        List<Instruction> charges = [];
        if (instruction.OpCode.FlowControl == FlowControl.Call && instruction.Operand is MethodReference called && IsOfLibrary(called))
        {
            charges.AddRange([Instruction.Create(OpCodes.Ldstr, name), Instruction.Create(OpCodes.Call, _call)]);
        }

        if (AllocationOf(instruction) is > 0 and int bytes)
        {
            charges.AddRange([Instruction.Create(OpCodes.Ldc_I4, bytes), Instruction.Create(OpCodes.Call, _allocate)]);
        }

        return charges;
    }

    private void Redirect(Instruction instruction)
    {
        if (instruction.Operand is MethodReference called && Redirected.Contains(called.DeclaringType.FullName))
        {
            Type[] parameters = [.. called.Parameters.Select(parameter => Type.GetType(parameter.ParameterType.FullName, throwOnError: true)!)];
            instruction.Operand = module.ImportReference(
                typeof(RuntimeCalls).GetMethod(called.Name, parameters) ?? throw new NotSupportedException($"The virtual board has no {called.FullName}. Add it to RuntimeCalls."));
        }
    }
}
