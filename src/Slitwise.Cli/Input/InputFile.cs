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
            throw new InvalidJobException(error.Faults.Select(fault => InFile(path, fault)));
        }
    }

    /// <summary>The fault with the file's name before its place, or in place of the word "file".</summary>
    public static Fault InFile(string path, Fault fault) => fault.Message.At(fault.Place == "file"
        ? NameOf(path)
        : InputMessages.Within(NameOf(path), fault.PlaceMessage ?? Message.Verbatim(fault.Place)));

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
                    throw new InvalidJobException(NameOf(path), InputMessages.TooLarge(maxBytes >> 20));
                }

                content.Write(block, 0, count);
            }

            return content.GetBuffer().AsMemory(0, (int)content.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidJobException(NameOf(path), error switch
            {
                FileNotFoundException when path.StartsWith('-') => InputMessages.NoOptionOrFile(),
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => InputMessages.NoFile(),
                UnauthorizedAccessException => Directory.Exists(path) ? InputMessages.IsFolder() : InputMessages.Denied(),
                _ => InputMessages.Unreadable(error.Message),
            });
        }
    }

    private static Message NameOf(string path) => path switch
    {
        "-" => InputMessages.StandardInput(),
        "" => Message.Verbatim("\"\""),
        _ => Message.Verbatim(path),
    };
}
