namespace Wayside.Bench.Workshop;

/// <summary>A folder for the working files of KiCad or ngspice, which goes when the job is done.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("wayside-workshop-").FullName;

    public string PathOf(string name) => Path.Combine(Root, name);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
