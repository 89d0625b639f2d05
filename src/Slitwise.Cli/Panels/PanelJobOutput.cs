using System.Text;
using Slitwise.Cli.Output;
using Slitwise.Formats;
using Slitwise.Panels;

namespace Slitwise.Cli.Panels;

/// <summary>Turns a panel job into the files that an output's name asks for.</summary>
internal static class PanelJobOutput
{
    /// <summary>A job file, a workbook, one table named for its kind, or a folder of CSV files. Nothing is written yet.</summary>
    public static List<(string Path, byte[] Bytes)> Files(string path, PanelJob job, bool asTemplate = false)
    {
        if (Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
        {
            return InFolder(path, CutListExport.CsvFiles(job, asTemplate));
        }

        var bytes = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => CutListExport.Workbook(job, asTemplate),
            ".CSV" => CutListExport.CsvFiles(job, asTemplate).GetValueOrDefault(Path.GetFileName(path).ToLowerInvariant())
                ?? throw new InvalidJobException(path, PanelCliMessages.OneTableInCsv()),
            var extension when extension == ".JSON" || OutputFile.IsStandardOutput(path) => Encoding.UTF8.GetBytes(PanelJobJson.Write(job)),
            _ => throw new InvalidJobException(path, OutputMessages.NoJobExtension()),
        };
        return [(path, bytes)];
    }

    private static List<(string Path, byte[] Bytes)> InFolder(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        var present = Directory.Exists(folder) ? Input.JobSource.FilesOf(folder) : [];
        return present.FirstOrDefault(file => !files.ContainsKey(Path.GetFileName(file))) is { } stale
            ? throw new InvalidJobException(stale, OutputMessages.WouldBeReadBack())
            : [.. files.Select(file => (Path.Combine(folder, file.Key), file.Value))];
    }
}
