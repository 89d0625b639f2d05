using System.Diagnostics;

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

    [Fact]
    public async Task A_named_pipe_is_written_to_and_stays_a_pipe()
    {
        if (!OperatingSystem.IsLinux())
        {
            return;
        }

        Shell("mkfifo", Plan);
        AtomicFile.CheckWritable(Plan);
        var reader = Task.Run(() => Shell("cat", Plan));
        AtomicFile.Write(Plan, "through the pipe");

        Assert.Equal("fifo", Shell("stat", "--format=%F", Plan));
        Assert.Equal("through the pipe", await reader);
    }

    [Fact]
    public void A_file_of_another_user_stays_theirs()
    {
        if (!OperatingSystem.IsLinux() || !Environment.IsPrivilegedProcess)
        {
            return;
        }

        File.WriteAllText(Plan, "old");
        Shell("chown", "1234:5678", Plan);
        Shell("chmod", "2750", Plan);
        AtomicFile.Write(Plan, "new");

        Assert.Equal("1234:5678 2750", Shell("stat", "--format=%u:%g %a", Plan));
        Assert.Equal("new", File.ReadAllText(Plan));
    }

    private static string Shell(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.Trim();
    }
}
