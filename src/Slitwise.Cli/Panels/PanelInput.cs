using System.CommandLine;
using System.CommandLine.Parsing;
using Slitwise.Cli.Input;
using Slitwise.Cli.Output;
using Slitwise.Formats;
using Slitwise.Panels;

namespace Slitwise.Cli.Panels;

/// <summary>Reads a command's job if it is one of panels: from a job file, a workbook, a folder, a cut list, or several of those.</summary>
internal sealed class PanelInput(ParseResult parsed, PanelOptions panelOptions, SheetOptions sheetOptions)
{
    private static readonly string[] TableEndings = [".CSV", ".TSV", ".TXT", ".XLSX", ".XLS", ".ODS"];

    /// <summary>What the options say of how text is read. Those about columns are for the cut list's own reader.</summary>
    private ImportOptions TextOptions =>
        field ??= SavedMapping.Parse(
            [.. sheetOptions.Texts(parsed).Where(text => text.Split(' ')[0] is "--decimal" or "--encoding" or "--delimiter")]);

    /// <summary>The files of a folder that are named for a table of a panel job.</summary>
    public static IEnumerable<(CutListKind Kind, string Path)> TableFiles(string folder) =>
        from file in Directory.GetFiles(folder).Order(StringComparer.Ordinal)
        let kind = CutListImport.KindNamed(Path.GetFileNameWithoutExtension(file))
        where kind is not null && TableEndings.Contains(Path.GetExtension(file).ToUpperInvariant())
        select (kind.Value, file);

    /// <summary>The validated job; null where the input is not a panel job.</summary>
    /// <param name="source">The job's own file, if there is one.</param>
    /// <param name="plant">The shop's file, where it is given beside the job's.</param>
    /// <param name="example">The built-in job that takes the place of a file.</param>
    public PanelJob? Read(JobSource? source, JobSource? plant, string? example)
    {
        if (example != PanelExample.Name && !panelOptions.AreGiven(parsed) && !HoldsPanels(source) && !HoldsPanels(plant))
        {
            return null;
        }

        panelOptions.RefuseThoseOfRolls(parsed);
        if (example is not null && (source is not null || example != PanelExample.Name))
        {
            throw new InvalidJobException("--example", source is null ? PanelCliMessages.OnlyForRolls() : InputMessages.ExampleAndFile());
        }

        var start = example is null ? null : PanelExample.Load();
        var isPlain = plant is null && source is null or { IsJson: true } && !panelOptions.ChangeTheJob(parsed);
        return isPlain ? start ?? source!.ReadJson(PanelJobJson.Read) : Import(source, plant, start);
    }

    /// <summary>The same fault or note, with the option that settles it.</summary>
    private static Fault WithOption(Fault fault) => fault.Message.Code switch
    {
        "cut-list.no-size-columns" => "--map B=length --map C=width",
        "cut-list.ambiguous" => "--decimal point|comma",
        "cut-list.not-turned" => "--rotate",
        "cut-list.no-sheet-for" => "--sheet-size",
        "field.no-entries" => fault.Place == "sheets" ? "--sheets, --sheet-size" : "--parts",
        _ => null,
    } is { } option
        ? PanelCliMessages.SeeOption(fault.Message, option).At(fault.PlaceMessage ?? Message.Verbatim(fault.Place))
        : fault;

    private static bool HoldsPanels(JobSource? source) =>
        source is null ? false
        : source.IsJson ? source.ReadJson(PanelJobJson.Recognises)
        : source.Folder is { } folder ? CutListImport.Recognises(
            [.. Directory.GetFiles(folder).Select(file => Path.GetFileNameWithoutExtension(file))])
        : source.IsWorkbook && CutListImport.Recognises([.. source.Tables().Select(sheet => sheet.Name).OfType<string>()]);

    /// <summary>
    /// The shop's file comes first, then the job's, then --parts and --sheets. Each replaces the kinds of table that it has.
    /// </summary>
    private PanelJob Import(JobSource? source, JobSource? plant, PanelJob? start)
    {
        var options = panelOptions.Read(parsed, TextOptions.DecimalMark);
        var files = panelOptions.Files(parsed);
        var tables = new List<(Sheet Sheet, CutListMapping Mapping)>();
        void Overlay(List<(Sheet Sheet, CutListMapping Mapping)> later)
        {
            tables.RemoveAll(table => later.Exists(other => other.Mapping.Kind == table.Mapping.Kind));
            tables.AddRange(later);
        }

        if (plant is { IsJson: true })
        {
            start = plant.ReadJson(PanelJobJson.ReadDraft);
        }
        else if (plant is not null)
        {
            Overlay(TablesOf(plant, expected: null, options));
        }

        if (source is { IsJson: true })
        {
            start = plant is null
                ? source.ReadJson(PanelJobJson.ReadDraft)
                : throw new InvalidJobException(source.Name, PanelCliMessages.NoSpreadsheet());
        }
        else if (source is not null)
        {
            Overlay(TablesOf(source, files.Exists(file => file.Kind == CutListKind.Parts) ? null : CutListKind.Parts, options));
        }

        var named =
            from file in files
            from table in TablesOf(JobSource.Open(file.Path), file.Kind, options)
            where table.Mapping.Kind == file.Kind
            select table;
        Overlay([.. named]);

        var result = CutListImport.Read(tables, start, options);
        var isSawGiven = start is not null
            || options.Settings.ContainsKey("kerf")
            || tables.Exists(table => table.Mapping.Kind == CutListKind.Saw);
        PrintNotes(isSawGiven ? result.Notes : result.Notes.Append(PanelCliMessages.NoKerf().At("")));
        List<Fault> faults = [.. result.Faults.Concat(result.OtherFaults).Select(WithOption)];
        return faults.Count > 0 ? throw new InvalidJobException(faults) : result.Draft;
    }

    private void PrintNotes(IEnumerable<Fault> notes)
    {
        if (!parsed.CommandResult.Children.Any(child => child is OptionResult { Option.Name: "--quiet", Implicit: false }))
        {
            foreach (var note in notes)
            {
                Terminal.Error(InputMessages.Note(WithOption(note).ToMessage()));
            }
        }
    }

    private List<(Sheet Sheet, CutListMapping Mapping)> TablesOf(JobSource source, CutListKind? expected, CutListOptions options)
    {
        if (source.Folder is { } folder)
        {
            var files = TableFiles(folder).ToList();
            var namesByKind = files.GroupBy(file => file.Kind, file => Path.GetFileName(file.Path));
            if (namesByKind.FirstOrDefault(same => same.Count() > 1) is { } rivals)
            {
                throw new InvalidJobException(folder, InputMessages.RivalFiles(Message.And(rivals.Select(Message.Verbatim))));
            }

            return [.. files.SelectMany(file => TablesOf(JobSource.Open(file.Path), file.Kind, options))];
        }

        if (source.IsJson)
        {
            throw new InvalidJobException(source.Name, PanelCliMessages.NoSpreadsheet());
        }

        var sheets = source.Tables(TextOptions);
        return
        [
            .. sheets.Zip(CutListImport.Choose(sheets, expected, options))
                .Where(table => table.Second is not null)
                .Select(table => (table.First, CutListImport.Guess(table.First, table.Second!.Value, headerRow: null, options))),
        ];
    }
}
