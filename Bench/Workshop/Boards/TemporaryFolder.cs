namespace Wayside.Bench.Workshop.Boards;

/// <summary>A folder for KiCad's working files, which goes when the job is done.</summary>
internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("wayside-boards-").FullName;

    public string PathOf(string name) => Path.Combine(Root, name);

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
