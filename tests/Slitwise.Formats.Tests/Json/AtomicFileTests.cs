namespace Slitwise.Formats.Tests.Json;

public sealed class AtomicFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("slitwise-");

    private string Plan => Path.Combine(folder.FullName, "plan.json");

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_file_is_replaced_and_nothing_else_is_left()
    {
        AtomicFile.Write(Plan, "a longer first text");
        AtomicFile.Write(Plan, "ação");
        Assert.Equal("ação"u8.ToArray(), File.ReadAllBytes(Plan));
        Assert.Single(folder.GetFiles());
    }

    [Fact]
    public void Checking_changes_nothing()
    {
        AtomicFile.CheckWritable(Plan);
        Assert.Empty(folder.GetFiles());
        File.WriteAllText(Plan, "old");
        AtomicFile.CheckWritable(Plan);
        Assert.Equal("old", File.ReadAllText(Plan));
    }

    [Theory]
    [InlineData("", "it is a folder")]
    [InlineData("missing/plan.json", "its folder does not exist")]
    public void A_place_that_takes_no_file_is_named(string name, string cause)
    {
        var path = Path.Combine(folder.FullName, name);
        Assert.StartsWith($"{path}: cannot be written: {cause}", Assert.Throws<IOException>(() => AtomicFile.CheckWritable(path)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_that_is_too_long_is_found_by_checking() =>
        Assert.Throws<IOException>(() => AtomicFile.CheckWritable(Path.Combine(folder.FullName, new string('a', 300))));

    [Fact]
    public void Links_and_permissions_are_kept()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(Plan, "old");
        File.SetUnixFileMode(Plan, Private);
        var link = File.CreateSymbolicLink(Path.Combine(folder.FullName, "latest.json"), "plan.json");
        AtomicFile.Write(link.FullName, "new");
        Assert.Equal(("new", Private, "plan.json"), (File.ReadAllText(Plan), File.GetUnixFileMode(Plan), new FileInfo(link.FullName).LinkTarget));
    }
}
