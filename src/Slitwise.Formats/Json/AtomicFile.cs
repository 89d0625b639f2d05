using System.Text;

namespace Slitwise.Formats;

/// <summary>Writes a file whole or not at all: beside its place first, then renamed into it.</summary>
public static class AtomicFile
{
    /// <summary>Writes text as UTF-8 without a byte order mark.</summary>
    /// <inheritdoc cref="Write(string, ReadOnlySpan{byte})" path="/exception"/>
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes bytes. A file that is replaced keeps its permissions, and a symbolic link stays a link.</summary>
    /// <exception cref="IOException">The file cannot be written; the message names the path and the cause.</exception>
    public static void Write(string path, ReadOnlySpan<byte> bytes) => Stage(path, bytes, commit: true);

    /// <summary>Finds out, changing nothing, whether a file can be written, so that no work is done in vain.</summary>
    /// <inheritdoc cref="Write(string, ReadOnlySpan{byte})" path="/exception"/>
    public static void CheckWritable(string path) => Stage(path, [], commit: false);

    private static void Stage(string path, ReadOnlySpan<byte> bytes, bool commit)
    {
        try
        {
            var file = new FileInfo(path);
            if (Directory.Exists(path) || file.Name.Length == 0)
            {
                throw new IOException("it is a folder");
            }

            // A rename would put a plain file in the place of a device such as /dev/null.
            if (!IsDevice(file))
            {
                Replace(file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!, bytes, commit);
            }
            else if (commit)
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                device.Write(bytes);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = error switch
            {
                DirectoryNotFoundException or FileNotFoundException => "its folder does not exist or takes no files",
                UnauthorizedAccessException => "permission denied",
                ArgumentException or PathTooLongException => "that is not a valid file name",
                _ => error.Message,
            };
            throw new IOException($"{path}: cannot be written: {cause}", error);
        }
    }

    private static bool IsDevice(FileInfo file) => file.DirectoryName is "/dev" or "/dev/fd";

    private static void Replace(FileInfo file, ReadOnlySpan<byte> bytes, bool commit)
    {
        try
        {
            // Fails for a bad name, and for a file that is read-only or open in a spreadsheet program on Windows.
            File.OpenHandle(file.FullName, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete).Dispose();
        }
        catch (FileNotFoundException)
        {
            // It will be a new file.
        }

        var staged = Path.Combine(file.DirectoryName!, $".slitwise-{Path.GetRandomFileName()}");
        var stream = new FileStream(staged, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                if (file.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, file.UnixFileMode);
                }

                stream.Write(bytes);
                stream.Flush(flushToDisk: commit);
            }

            if (commit)
            {
                File.Move(staged, file.FullName, overwrite: true);
            }
        }
        finally
        {
            File.Delete(staged);
        }
    }
}
