using System.Text;

namespace Slitwise.Formats;

/// <summary>Writes a file whole or not at all: beside its place first, then renamed into it.</summary>
public static class AtomicFile
{
    /// <summary>Writes text as UTF-8 without a byte order mark.</summary>
    /// <inheritdoc cref="Write(string, ReadOnlySpan{byte})" path="/exception"/>
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes bytes.</summary>
    /// <remarks>
    /// A file that is replaced keeps its owner and its permissions, and a symbolic link stays a link. A named pipe or a
    /// device is written to as it is.
    /// </remarks>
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
                throw Failure(FileMessages.IsFolder());
            }

            // A rename would put a plain file in the place of a pipe, or of a device such as /dev/null.
            if (!IsPipeOrDevice(file))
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
                DirectoryNotFoundException or FileNotFoundException => FileMessages.NoFolder(),
                UnauthorizedAccessException => FileMessages.Denied(),
                ArgumentException or PathTooLongException => FileMessages.BadName(),
                _ => Message.Of(error),
            };
            throw Failure(FileMessages.CannotWrite(path, cause), error);
        }
    }

    private static IOException Failure(Message message, Exception? inner = null) =>
        message.AttachedTo(new IOException(message.English, inner));

    private static bool IsPipeOrDevice(FileInfo file) => OperatingSystem.IsWindows()
        ? file.FullName.StartsWith(@"\\.\", StringComparison.Ordinal)
        : file.DirectoryName is "/dev" or "/dev/fd" || UnixFile.At(file.FullName) is { IsRegular: false };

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
            bool hasSameOwner;
            using (stream)
            {
                hasSameOwner = !file.Exists || CopyOwnerAndMode(file, stream);
                stream.Write(bytes);
                stream.Flush(flushToDisk: commit);
            }

            if (commit)
            {
                Commit(staged, file, bytes, hasSameOwner);
            }
        }
        finally
        {
            File.Delete(staged);
        }
    }

    /// <summary>False where this user may not give the new file to the old one's owner and group.</summary>
    private static bool CopyOwnerAndMode(FileInfo old, FileStream staged)
    {
        if (OperatingSystem.IsWindows())
        {
            return true;
        }

        // A change of owner clears the set-id bits, so the mode comes second.
        var hasSameOwner = UnixFile.At(old.FullName)?.TryGiveOwnerTo(staged.SafeFileHandle) ?? true;
        File.SetUnixFileMode(staged.SafeFileHandle, old.UnixFileMode);
        return hasSameOwner;
    }

    private static void Commit(string staged, FileInfo file, ReadOnlySpan<byte> bytes, bool hasSameOwner)
    {
        if (!hasSameOwner)
        {
            // A colleague's file in a shared folder stays theirs only if it is written over. The staged copy has shown
            // that there is room for it, and now gives that room up.
            File.Delete(staged);
            using var old = new FileStream(file.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            old.Write(bytes);
            old.SetLength(bytes.Length);
            old.Flush(flushToDisk: true);
        }
        else if (OperatingSystem.IsWindows() && file.Exists)
        {
            // Unlike a move, this keeps the file's access list.
            File.Replace(staged, file.FullName, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        else
        {
            File.Move(staged, file.FullName, overwrite: true);
        }
    }
}
