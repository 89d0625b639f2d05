using Slitwise.Formats;

namespace Slitwise.Cli.Input;

/// <summary>Reads a file that the user named; "-" is standard input.</summary>
internal static class InputFile
{
    /// <summary>Hands the file's bytes to a reader, and puts the file's name before each of its faults.</summary>
    public static T Read<T>(string path, Func<ReadOnlyMemory<byte>, T> read)
    {
        var bytes = Bytes(path);
        try
        {
            return read(bytes);
        }
        catch (InvalidJobException error)
        {
            throw new InvalidJobException([.. error.Faults.Select(fault =>
                new Fault(fault.Place == "file" ? NameOf(path) : $"{NameOf(path)}: {fault.Place}", fault.Cause))]);
        }
    }

    /// <summary>The file's bytes. Reading stops at the limit, as a pipe does not tell its length.</summary>
    public static ReadOnlyMemory<byte> Bytes(string path, int maxBytes = JobJson.MaxBytes)
    {
        try
        {
            using var stream = path == "-"
                ? Console.OpenStandardInput()
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using var content = new MemoryStream();
            var block = new byte[1 << 16];
            for (int count; (count = stream.Read(block)) > 0;)
            {
                if (content.Length + count > maxBytes)
                {
                    throw new InvalidJobException(NameOf(path), $"is larger than the limit of {maxBytes >> 20} MB");
                }

                content.Write(block, 0, count);
            }

            return content.GetBuffer().AsMemory(0, (int)content.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidJobException(NameOf(path), error switch
            {
                FileNotFoundException when path.StartsWith('-') => "there is no such option or file",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "there is no such file",
                UnauthorizedAccessException => Directory.Exists(path) ? "is a folder, not a file" : "cannot be read: permission denied",
                _ => $"cannot be read: {error.Message}",
            });
        }
    }

    private static string NameOf(string path) => path switch
    {
        "-" => "standard input",
        "" => "\"\"",
        _ => path,
    };
}
