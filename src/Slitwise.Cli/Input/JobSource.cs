using Slitwise.Cli.Panels;
using Slitwise.Formats;

namespace Slitwise.Cli.Input;

/// <summary>A file or folder that holds a job or a part of one, in any format.</summary>
internal sealed class JobSource
{
    private readonly string path;

    // Null for a folder.
    private readonly ReadOnlyMemory<byte>? bytes;

    // Kept, because a workbook is looked into before it is known what kind of job it holds.
    private IReadOnlyList<Sheet>? worksheets;

    private JobSource(string path, ReadOnlyMemory<byte>? bytes)
    {
        this.path = path;
        this.bytes = bytes;
    }

    public string Name => path == "-" ? "standard input" : path;

    /// <summary>Its path, if it is a folder.</summary>
    public string? Folder => bytes is null ? path : null;

    public bool IsWorkbook => bytes is { Span: [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] };

    /// <summary>By its name or by its first character, so that a broken job file is reported as one.</summary>
    public bool IsJson => bytes is { Span: var span }
        && (path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || span.TrimStart(Leading) is [(byte)'{', ..]);

    // What may stand before a text's first character: white space, byte order marks and the zeros of UTF-16.
    private static ReadOnlySpan<byte> Leading => [0, 9, 10, 13, 32, 0xBB, 0xBF, 0xEF, 0xFE, 0xFF];

    public static JobSource Open(string path) => Directory.Exists(path) ? new(path, null) : new(path, InputFile.Bytes(path));

    /// <summary>The file itself, or the files of a folder that are named for a kind of sheet.</summary>
    public static IEnumerable<string> FilesOf(string path) => Directory.Exists(path)
        ? SheetFiles(path).Select(file => file.Path).Union(PanelInput.TableFiles(path).Select(file => file.Path))
        : [path];

    public static IEnumerable<(string Path, SheetKind Kind)> SheetFiles(string folder) =>
        from file in Directory.GetFiles(folder).Order(StringComparer.Ordinal)
        where Path.GetExtension(file).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT" or ".XLSX" or ".XLS" or ".ODS"
        let kind = Spreadsheet.KindNamed(Path.GetFileNameWithoutExtension(file))
        where kind is not null
        select (file, kind.Value);

    /// <summary>The worksheets of a workbook, or the one table of any other file.</summary>
    public IReadOnlyList<Sheet> Tables(ImportOptions? options = null) => IsWorkbook
        ? worksheets ??= Spreadsheet.Read(bytes.GetValueOrDefault(), Name)
        : Spreadsheet.Read(bytes.GetValueOrDefault(), Name, options);

    public T ReadJson<T>(Func<ReadOnlyMemory<byte>, T> read)
    {
        try
        {
            return read(bytes.GetValueOrDefault());
        }
        catch (InvalidJobException error)
        {
            throw new InvalidJobException(error.Faults.Select(fault => InputFile.InFile(path, fault)));
        }
    }

    /// <summary>The options that a plant file keeps for its usual exports.</summary>
    public IReadOnlyList<string> ReadSavedMapping()
    {
        if (bytes is not { } content)
        {
            var settings = SheetFiles(path).Where(file => file.Kind == SheetKind.Settings);
            return [.. settings.SelectMany(file => Open(file.Path).ReadSavedMapping())];
        }

        return IsJson ? ReadJson(SavedMapping.Read) : SavedMapping.Read(Spreadsheet.Read(content, Name));
    }

    public BenchmarkFile? ReadBenchmark() =>
        bytes is { } content && !IsJson && BenchmarkFile.Recognises(content) ? BenchmarkFile.Read(content, Name) : null;

    /// <summary>All its sheets, or the one of a kind.</summary>
    public List<MappedSheet> ReadSheets(SheetKind? only, ImportOptions options)
    {
        if (bytes is not { } content)
        {
            var files = SheetFiles(path).Where(file => file.Kind == (only ?? file.Kind)).ToList();
            var namesByKind = files.GroupBy(file => file.Kind, file => Path.GetFileName(file.Path));
            if (namesByKind.FirstOrDefault(same => same.Count() > 1) is { } rivals)
            {
                throw new InvalidJobException(path, InputMessages.RivalFiles(Message.And(rivals.Select(Message.Verbatim))));
            }

            return files.Count > 0
                ? [.. files.SelectMany(file => Open(file.Path).ReadSheets(file.Kind, options))]
                : throw new InvalidJobException(path, InputMessages.FolderLacks(JobExport.FileName(only ?? SheetKind.Orders)));
        }

        // By way of a sheet, the orders or stock of a job file are converted to the units of the rest.
        if (IsJson && only is { } kind)
        {
            content = JobExport.Csv(ReadJson(JobJson.ReadDraft), kind);
            options = new();
        }

        return [.. JobImport.Choose(IsWorkbook ? Tables() : Spreadsheet.Read(content, Name, options), only, options)];
    }
}
