using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace Wayside.Bench.Tests.PlantedBugs;

/// <summary>Plants every bug in one copy of the firmware, each behind a switch, so that the copy is compiled only once.</summary>
internal static class Planter
{
    /// <summary>A static field of <see cref="SwitchType"/> in each assembly: one more than the index of the bug that is on.</summary>
    public const string SwitchField = "Active";
    public const string SwitchType = "PlantedBug";

    public static void PlantAll(ModuleDefinition module)
    {
        FieldDefinition active = new(SwitchField, FieldAttributes.Public | FieldAttributes.Static, module.TypeSystem.Int32);
        module.Types.Add(new TypeDefinition("", SwitchType, TypeAttributes.Public, module.TypeSystem.Object) { Fields = { active } });
        foreach (MethodDefinition method in module.Types.SelectMany(type => type.Methods))
        {
            (int Number, Edit Edit)[] edits =
            [
                .. Bugs.All.SelectMany((bug, index) => bug.Edits.Select(edit => (Number: index + 1, Edit: edit)))
                    .Where(each => each.Edit.Method == $"{method.DeclaringType.Name}.{method.Name}"),
            ];
            if (edits.Length > 0)
            {
                Plant(method.Body, edits, active);
            }
        }
    }

    private static void Plant(MethodBody body, (int Number, Edit Edit)[] edits, FieldDefinition active)
    {
        body.SimplifyMacros();

        // All are found first, so that no edit takes another for the firmware's own code.
        Instruction[][] places = [.. edits.Select(each => body.Instructions.Where(each.Edit.Place.Matches).ToArray())];
        Dictionary<Instruction, Instruction> moved = [];
        foreach (((int number, Edit edit), Instruction[] found) in edits.Zip(places))
        {
            foreach (Instruction place in edit.Only is { } only ? found.Skip(only).Take(1) : found)
            {
                if (!moved.TryGetValue(place, out Instruction? original))
                {
                    original = moved[place] = MoveDown(body, place);
                }

                Instruction end = Edit.Op(OpCodes.Nop);
                Instruction[] test = [Instruction.Create(OpCodes.Ldsfld, active), Edit.Number(number), Instruction.Create(OpCodes.Bne_Un, end)];
                Instruction next = edit.Place.After ? original.Next : original;
                Array.ForEach([.. test, .. edit.Change(), end], added => body.GetILProcessor().InsertBefore(next, added));
            }
        }
    }

    // Branches lead to the instruction, so it stays where it is as a no-op, and a copy follows it.
    private static Instruction MoveDown(MethodBody body, Instruction place)
    {
        Instruction copy = Edit.Op(OpCodes.Nop);
        (copy.OpCode, copy.Operand) = (place.OpCode, place.Operand);
        (place.OpCode, place.Operand) = (OpCodes.Nop, null);
        body.GetILProcessor().InsertAfter(place, copy);
        return copy;
    }
}
