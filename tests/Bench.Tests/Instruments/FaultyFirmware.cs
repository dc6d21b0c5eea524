using System.Reflection;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Instruments;

/// <summary>A second copy of the tool, whose firmware has been rewritten.</summary>
/// <param name="rewrite">Gets each of the firmware's assemblies.</param>
internal sealed class FaultyFirmware(Action<ModuleDefinition> rewrite) : AssemblyLoadContext
{
    /// <summary>Rewrites one method of the signalling logic.</summary>
    public FaultyFirmware(string type, string method, Action<Mono.Cecil.Cil.MethodBody> plant)
        : this(module =>
        {
            if (module.Assembly.Name.Name == "Shared.Signalling")
            {
                plant(module.Types.Single(candidate => candidate.Name == type).Methods.Single(candidate => candidate.Name == method).Body);
            }
        })
    {
    }

    public static Action<Mono.Cecil.Cil.MethodBody> Returns(bool value) => body =>
    {
        body.SimplifyMacros();
        ILProcessor code = body.GetILProcessor();
        foreach (Instruction exit in body.Instructions.Where(instruction => instruction.OpCode == OpCodes.Ret).ToArray())
        {
            // The instruction itself stays, because branches lead to it.
            exit.OpCode = OpCodes.Pop;
            code.InsertAfter(exit, Instruction.Create(OpCodes.Ret));
            code.InsertAfter(exit, Instruction.Create(OpCodes.Ldc_I4, value ? 1 : 0));
        }
    };

    public static Action<Mono.Cecil.Cil.MethodBody> Changes(object constant, object to) => body =>
    {
        Instruction[] uses = [.. body.Instructions.Where(instruction => constant.Equals(instruction.Operand))];
        Assert.IsNotEmpty(uses, $"{body.Method} no longer uses {constant}.");
        Array.ForEach(uses, use => use.Operand = to);
    };

    public Tool Run(params string[] arguments)
    {
        using StringWriter output = new();
        using StringWriter error = new();
        MethodInfo run = LoadFromAssemblyName(new AssemblyName("wayside")).GetType(typeof(Cli.Application).FullName!)!.GetMethod(nameof(Cli.Application.Run))!;
        return new Tool((int)run.Invoke(null, [arguments, output, error, CancellationToken.None])!, output.ToString(), error.ToString());
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.Combine(AppContext.BaseDirectory, $"{assemblyName.Name}.dll");
        return assemblyName.Name!.Split('.') switch
        {
            ["Shared", _] or [_, "Firmware"] => LoadRewritten(path),
            ["wayside" or "Wayside", ..] => LoadFromAssemblyPath(path),
            _ => null,
        };
    }

    private Assembly LoadRewritten(string path)
    {
        using DefaultAssemblyResolver resolver = new();
        resolver.AddSearchDirectory(AppContext.BaseDirectory);
        using ModuleDefinition module = ModuleDefinition.ReadModule(path, new ReaderParameters { AssemblyResolver = resolver, InMemory = true });
        rewrite(module);
        using MemoryStream image = new();
        module.Write(image);
        image.Position = 0;
        return LoadFromStream(image);
    }
}
