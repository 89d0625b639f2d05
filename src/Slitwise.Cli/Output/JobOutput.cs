using System.Text;
using Slitwise.Cli.Input;
using Slitwise.Formats;

namespace Slitwise.Cli.Output;

/// <summary>Turns a job into the files that an output's name asks for.</summary>
internal static class JobOutput
{
    private static JobExporter Exporter => new(Terminal.Language);

    /// <summary>A job file, a workbook, one sheet named for its kind, or a folder of CSV files. Nothing is written yet.</summary>
    public static List<(string Path, byte[] Bytes)> Files(string path, Job job, bool asTemplate = false)
    {
        if (Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
        {
            return InFolder(path, job, asTemplate);
        }

        var kind = Spreadsheet.KindNamed(Path.GetFileNameWithoutExtension(path));
        var bytes = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => Exporter.Workbook(job, asTemplate: asTemplate),
            ".CSV" when kind is not null => Exporter.Csv(job, kind.Value),
            ".CSV" => throw new InvalidJobException(path, OutputMessages.OneSheetInCsv()),
            var extension when extension == ".JSON" || OutputFile.IsStandardOutput(path) => Encoding.UTF8.GetBytes(JobJson.Write(job)),
            _ => throw new InvalidJobException(path, OutputMessages.NoJobExtension()),
        };
        return [(path, bytes)];
    }

    /// <summary>The job's stock alone if the name ends in .csv or .xlsx; otherwise a job file.</summary>
    public static byte[] Stock(string path, Job job) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".XLSX" => Exporter.Workbook(job, SheetKind.Stock),
        ".CSV" => Exporter.Csv(job, SheetKind.Stock),
        _ => Encoding.UTF8.GetBytes(JobJson.Write(job)),
    };

    /// <summary>Writes the files once it is known that all of them can be written.</summary>
    /// <param name="files">What to write.</param>
    /// <param name="outputs">The names that the user gave; those that end in a separator are folders, and are made.</param>
    /// <param name="inputs">Files that must not be replaced.</param>
    public static void Write(List<(string Path, byte[] Bytes)> files, IEnumerable<string> outputs, IEnumerable<string> inputs)
    {
        foreach (var folder in outputs.Where(Path.EndsInDirectorySeparator))
        {
            Directory.CreateDirectory(folder);
        }

        for (var i = 0; i < files.Count; i++)
        {
            OutputFile.Check(files[i].Path, inputs.Concat(files.Take(i).Select(file => file.Path)));
        }

        files.ForEach(file => OutputFile.Write(file.Path, file.Bytes));
    }

    private static List<(string Path, byte[] Bytes)> InFolder(string folder, Job job, bool asTemplate)
    {
        var files = Exporter.CsvFiles(job, asTemplate);
        if (Directory.Exists(folder)
            && JobSource.FilesOf(folder).FirstOrDefault(file => !files.ContainsKey(Path.GetFileName(file))) is { } stale)
        {
            throw new InvalidJobException(stale, OutputMessages.WouldBeReadBack());
        }

        return [.. files.Select(file => (Path.Combine(folder, file.Key), file.Value))];
    }
}
