using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Wayside.Bench.Tests.PlantedBugs;

/// <summary>Just before, or just after, each instruction that matches.</summary>
internal sealed record Place(Func<Instruction, bool> Matches, bool After);

/// <summary>Instructions to run at some places in a method, where they change the value on top of the stack.</summary>
/// <param name="Method">As Type.Method.</param>
internal sealed record Edit(string Method, Place Place, Func<Instruction[]> Change)
{
    /// <summary>The one place to use, counted from 0, or null for all.</summary>
    public int? Only { get; init; }

    public static Place Result { get; } = new(code => code.OpCode == OpCodes.Ret, After: false);

    public static Place Equality { get; } = new(code => code.OpCode == OpCodes.Beq || code.OpCode == OpCodes.Bne_Un, After: false);

    public static Place Constant(object value) => new(code => value.Equals(code.Operand), After: true);

    public static Place Argument(string name) =>
        new(code => code.OpCode == OpCodes.Ldarg && ((ParameterDefinition)code.Operand).Name == name, After: true);

    public static Place Read(string field) => new(code => code.OpCode == OpCodes.Ldfld && Names(code, field), After: true);

    public static Place Written(string field) => new(code => code.OpCode == OpCodes.Stfld && Names(code, field), After: false);

    public static Place LastArgumentOf(string method) => new(code => code.Operand is MethodReference && Names(code, method), After: false);

    public static Func<Instruction[]> Becomes(int value) => () => [Op(OpCodes.Pop), Number(value)];

    public static Func<Instruction[]> Becomes(string text) => () => [Op(OpCodes.Pop), Instruction.Create(OpCodes.Ldstr, text)];

    public static Func<Instruction[]> Apply(OpCode operation, int operand) => () => [Number(operand), Op(operation)];

    /// <summary>Of the two values about to be compared, only these bits count.</summary>
    public static Func<Instruction[]> ComparesOnly(int bits) => () => [Op(OpCodes.Xor), Number(bits), Op(OpCodes.And), Number(0)];

    public static Instruction Op(OpCode code) => Instruction.Create(code);

    public static Instruction Number(int value) => Instruction.Create(OpCodes.Ldc_I4, value);

    private static bool Names(Instruction instruction, string name) => ((MemberReference)instruction.Operand).Name == name;
}
