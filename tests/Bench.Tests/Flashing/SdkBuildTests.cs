using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using Wayside.Bench.DeviceCheck;
using Wayside.Bench.Tests.Support;

namespace Wayside.Bench.Tests.Flashing;

/// <summary>Build/Image.proj under the real SDK, on a small firmware, with packages from a folder.</summary>
[TestClass]
public sealed class SdkBuildTests : IDisposable
{
    private const string Processor = "nanoFramework.Tools.MetadataProcessor.MsBuildTask";
    private const string Core = "nanoFramework.CoreLibrary";
    private const string Lamps = "Vendor.I2s.Lamps";

    // The real task's name and parameters. Its output is only the assembly's name in brackets.
    private const string ProcessorSource = """
        using System.IO;
        using Microsoft.Build.Framework;
        public class MetaDataProcessorTask : Microsoft.Build.Utilities.Task
        {
            public string Parse { get; set; }
            public string Compile { get; set; }
            public ITaskItem[] LoadHints { get; set; }
            public override bool Execute()
            {
                File.WriteAllText(Compile, "<" + Path.GetFileName(Parse) + ">");
                return File.Exists(Parse) && System.Array.TrueForAll(LoadHints, hint => File.Exists(hint.ItemSpec));
            }
        }
        """;

    private const string ProcessorProject = $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><AssemblyName>{Processor}</AssemblyName></PropertyGroup>
          <ItemGroup>
            <Reference Include="$(MSBuildToolsPath)/Microsoft.Build.Framework.dll" />
            <Reference Include="$(MSBuildToolsPath)/Microsoft.Build.Utilities.Core.dll" />
          </ItemGroup>
        </Project>
        """;

    private readonly ScratchFolder scratch = new();

    private string Image => scratch.PathOf("my railway/artifacts/firmware/Signal.bin");

    public void Dispose() => scratch.Dispose();

    [TestMethod]
    public void Builds_what_the_project_files_list_and_leaves_no_image_when_it_cannot()
    {
        CopyTheBuild();
        FillTheFeed();
        WriteProject("Shared", "Library", "public class Head : Lamp { }", "");
        string reference = @"<ProjectReference Include=""..\Shared\Shared.nfproj"" />";
        WriteProject("Signal", "Exe", "class Program { static void Main() { new Head(); } }", reference);

        Assert.AreEqual(0, BuildImage(out string output), output);
        Assert.AreEqual("<core>\0\0<Lamps>\0<Shared.dll><Signal.exe>", File.ReadAllText(Image));

        // The board's class library has no Math, so this compiles only if the desktop's has crept in.
        WriteProject("Signal", "Exe", "class Program { static void Main() { System.Math.Sin(1); } }", reference);

        Assert.AreEqual(1, BuildImage(out output), output);
        Assert.Contains("Math", output);
        Assert.IsFalse(File.Exists(Image));
    }

    private void CopyTheBuild()
    {
        string[] folders = ["Build", "Build/ProjectSystem", "Bench/Linker"];
        IEnumerable<string> files = folders.SelectMany(folder => Directory.GetFiles(Checkout.PathOf(folder)));
        foreach (string file in files.Append(Checkout.PathOf("Bench/Directory.Build.props")))
        {
            scratch.Write($"my railway/{Path.GetRelativePath(Checkout.PathOf(""), file)}", File.ReadAllBytes(file));
        }
    }

    private void FillTheFeed()
    {
        scratch.Write("NuGet.Config", """
            <configuration><packageSources><clear /><add key="folder" value="feed" /></packageSources></configuration>
            """);
        byte[] lamps = DeviceAssembly.Compile("Lamps", false, [("Lamp.cs", "public class Lamp { }")], []).Image;
        byte[] core = File.ReadAllBytes(DeviceAssembly.CorePath);
        Pack(Core, "1.17.11", ("lib/mscorlib.dll", core), ("lib/mscorlib.pe", "<core>"u8.ToArray()));
        Pack(Lamps, "2.0.51", ("lib/Lamps.dll", lamps), ("lib/Lamps.pe", "<Lamps>"u8.ToArray()));

        scratch.Write("task/Task.cs", ProcessorSource);
        Assert.AreEqual(0, Build(out string output, scratch.Write("task/Task.csproj", ProcessorProject)), output);
        byte[] task = File.ReadAllBytes(scratch.PathOf($"task/bin/Debug/net10.0/{Processor}.dll"));
        Pack(Processor, "3.0.100", ($"lib/net6.0/{Processor}.dll", task));
    }

    private void Pack(string id, string version, params (string Name, byte[] Bytes)[] files)
    {
        byte[] manifest = Encoding.UTF8.GetBytes($"""
            <package><metadata>
              <id>{id}</id><version>{version}</version><authors>Test</authors><description>Test</description>
            </metadata></package>
            """);
        using ZipArchive package = new(File.Create(scratch.Write($"feed/{id}.{version}.nupkg", "")), ZipArchiveMode.Create);
        foreach ((string name, byte[] bytes) in files.Append(($"{id}.nuspec", manifest)))
        {
            using Stream entry = package.CreateEntry(name).Open();
            entry.Write(bytes);
        }
    }

    private void WriteProject(string name, string kind, string source, string references)
    {
        scratch.Write($"my railway/{name}/Parts/Listed.cs", source);
        scratch.Write($"my railway/{name}/Unlisted.cs", "This is not C#.");
        scratch.Write($"my railway/{name}/packages.config", $"""
            <packages>
              <package id="{Core}" version="1.17.11" targetFramework="netnano1.0" />
              <package version="2.0.51" id="{Lamps}" targetFramework="netnano1.0" />
            </packages>
            """);
        scratch.Write($"my railway/{name}/{name}.nfproj", $"""
            <Project>
              <PropertyGroup><AssemblyName>{name}</AssemblyName><OutputType>{kind}</OutputType></PropertyGroup>
              <ItemGroup>
                <Compile Include="Parts\Listed.cs" />
                <Reference Include="Lamps"><HintPath>..\packages\{Lamps}.2.0.51\lib\Lamps.dll</HintPath></Reference>
                <Reference Include="mscorlib"><HintPath>..\packages\{Core}.1.17.11\lib\mscorlib.dll</HintPath></Reference>
                {references}
              </ItemGroup>
              <Import Project="$(NanoFrameworkProjectSystemPath)NFProjectSystem.CSharp.targets" />
            </Project>
            """);
    }

    private int BuildImage(out string output) =>
        Build(out output, scratch.PathOf("my railway/Build/Image.proj"), "-p:Firmware=Signal");

    private int Build(out string output, params string[] arguments)
    {
        ProcessStartInfo start = new(Needs.Program("dotnet"), ["build", "--disable-build-servers", .. arguments])
        {
            RedirectStandardOutput = true,

            // The stand-in packages must never reach the cache that real builds use.
            Environment = { ["NUGET_PACKAGES"] = scratch.PathOf("cache") },
        };
        using Process dotnet = Process.Start(start)!;
        output = dotnet.StandardOutput.ReadToEnd();
        dotnet.WaitForExit();
        return dotnet.ExitCode;
    }
}
