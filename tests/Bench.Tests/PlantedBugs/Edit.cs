using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Wayside.Bench.Tests.PlantedBugs;

/// <summary>Instructions to run at some places in a method, where they change the value on top of the stack.</summary>
/// <param name="Method">As Type.Method.</param>
/// <param name="IsPlace">Whether they go in front of an instruction, on every path that leads to it.</param>
internal sealed record Edit(string Method, Func<Instruction, bool> IsPlace, Func<Instruction[]> Change)
{
    /// <summary>The one place to use, counted from 0, or null for all.</summary>
    public int? Only { get; init; }

    public static Func<Instruction, bool> Result { get; } = next => next.OpCode == OpCodes.Ret;

    public static Func<Instruction, bool> Equality { get; } = next => next.OpCode == OpCodes.Beq || next.OpCode == OpCodes.Bne_Un;

    public static Func<Instruction, bool> Constant(object value) => next => value.Equals(next.Previous?.Operand);

    public static Func<Instruction, bool> Argument(string name) =>
        next => next.Previous?.OpCode == OpCodes.Ldarg && ((ParameterDefinition)next.Previous.Operand).Name == name;

    public static Func<Instruction, bool> Read(string field) => next => next.Previous?.OpCode == OpCodes.Ldfld && Names(next.Previous, field);

    public static Func<Instruction, bool> Written(string field) => next => next.OpCode == OpCodes.Stfld && Names(next, field);

    public static Func<Instruction, bool> LastArgumentOf(string method) => next => next.Operand is MethodReference && Names(next, method);

    public static Func<Instruction[]> Becomes(int value) => () => [Op(OpCodes.Pop), Number(value)];

    public static Func<Instruction[]> Becomes(string text) => () => [Op(OpCodes.Pop), Instruction.Create(OpCodes.Ldstr, text)];

    public static Func<Instruction[]> Apply(OpCode operation, int operand) => () => [Number(operand), Op(operation)];

    /// <summary>Of the two values about to be compared, only these bits count.</summary>
    public static Func<Instruction[]> ComparesOnly(int bits) => () => [Op(OpCodes.Xor), Number(bits), Op(OpCodes.And), Number(0)];

    public static Instruction Op(OpCode code) => Instruction.Create(code);

    public static Instruction Number(int value) => Instruction.Create(OpCodes.Ldc_I4, value);

    private static bool Names(Instruction instruction, string name) => ((MemberReference)instruction.Operand).Name == name;
}
