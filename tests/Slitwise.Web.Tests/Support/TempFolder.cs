namespace Slitwise.Web.Tests.Support;

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("slitwise-web-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
