using System.Text;
using Slitwise.Formats;

namespace Slitwise.Cli.Output;

/// <summary>Writes a file that the user named, whole or not at all; "-" is standard output.</summary>
internal static class OutputFile
{
    public static bool IsStandardOutput(string path) => path is "-" or "/dev/stdout";

    /// <summary>Refuses, before any work is done, a file that cannot be written or that is one of the inputs.</summary>
    public static void Check(string path, IEnumerable<string> inputs)
    {
        if (IsStandardOutput(path))
        {
            return;
        }

        AtomicFile.CheckWritable(path);
        if (inputs.Any(input => IsSame(input, path)))
        {
            throw new InvalidJobException(path, OutputMessages.InUse());
        }
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        if (IsStandardOutput(path))
        {
            using var output = Console.OpenStandardOutput();
            output.Write(bytes);
        }
        else
        {
            AtomicFile.Write(path, bytes);
        }
    }

    private static bool IsSame(string one, string other) =>
        one.Length > 0 && string.Equals(
            Resolve(one), Resolve(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }
}
