using Slitwise.Cli.Output;
using Slitwise.Formats;

namespace Slitwise.Cli.Input;

/// <summary>Puts a job together from the files that a command names, and tells what was assumed about them.</summary>
/// <param name="Source">The job's own file: a whole job or, with no other, the plant.</param>
/// <param name="Plant">The plant's rules, where they are given beside a spreadsheet that holds the job.</param>
/// <param name="Parts">The files that replace the orders or the stock.</param>
/// <param name="Options">As <see cref="ImportOptions.With"/> takes them.</param>
internal sealed record SheetImport(JobSource? Source, JobSource? Plant, List<(SheetKind Kind, string Path)> Parts, List<string> Options)
{
    /// <summary>The validated job, and the plan that its file holds, if it is a benchmark file with one.</summary>
    /// <param name="start">The job to add to, if no file gives it.</param>
    /// <param name="quiet">Whether to hide the notes. Warnings are always shown.</param>
    public (Job Job, Plan? Plan) Run(Job? start, bool quiet)
    {
        var benchmark = Source?.ReadBenchmark();
        if (Plant is not null && (benchmark is not null || Source!.IsJson))
        {
            throw new InvalidJobException("--plant", InputMessages.PlantAndFile());
        }

        var rules = Plant ?? Source;
        start ??= benchmark?.Job ?? (rules is { IsJson: true } ? rules.ReadJson(JobJson.ReadDraft) : null);
        var hasExports = benchmark is null && (Plant is not null || Parts.Count > 0);
        var saved = hasExports ? rules?.ReadSavedMapping() ?? [] : [];
        var options = SavedMapping.Parse(Options) with { Saved = saved.Count == 0 ? null : Saved(saved, rules!) };
        var result = JobImport.Read(ReadSheets(options, benchmark is not null), start, options);
        JobInput.PrintNotes(result, quiet);
        if (result.Faults.Count + result.OtherFaults.Count > 0)
        {
            throw new InvalidJobException(
                JobInput.CellFaults(result).Concat(result.OtherFaults.Select(fault => Explain(fault, result.Draft, rules))));
        }

        return (result.Draft, benchmark?.Plan is { } own ? Plans.FromRuns(result.Draft, own.Runs) : null);
    }

    /// <summary>Refuses, before any work is done, a plant file that the options cannot be saved in.</summary>
    public static void CheckSaving(string? plantPath)
    {
        if (plantPath is null || !plantPath.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InvalidJobException("--save-mapping", SheetImportMessages.NeedsJsonPlant());
        }

        AtomicFile.CheckWritable(plantPath);
    }

    /// <summary>Adds the options to those that a plant file keeps.</summary>
    public void Save(string plantPath)
    {
        var file = File.Exists(plantPath) ? InputFile.Bytes(plantPath) : default;
        var options = SavedMapping.Merge(file.IsEmpty ? [] : SavedMapping.Read(file), Options);
        AtomicFile.Write(plantPath, SavedMapping.Write(file, options));
        Terminal.Error(InputMessages.Note(SheetImportMessages.Saved(options.Count, plantPath)));
    }

    private static ImportOptions Saved(IReadOnlyList<string> options, JobSource plant)
    {
        try
        {
            return SavedMapping.Parse(options);
        }
        catch (InvalidJobException error)
        {
            throw new InvalidJobException(error.Faults.Select(fault => fault.Within(plant.Name)));
        }
    }

    private static Fault Explain(Fault fault, Job draft, JobSource? rules) => fault.Place switch
    {
        "stock" when draft.Stock.Count == 0 => InputMessages.NoStock().At("stock"),
        "orders" when draft.Orders.Count == 0 => InputMessages.NoOrders().At("orders"),
        _ => rules is { IsJson: true } ? fault.Within(rules.Name) : fault,
    };

    /// <summary>The sheets of the plant, the job and the parts. A kind of list in a later one replaces that in an earlier one.</summary>
    private List<MappedSheet> ReadSheets(ImportOptions options, bool isBenchmark)
    {
        var ofParts = options with { Sheets = options.Sheets.Where(asked => !Parts.Exists(part => part.Kind == asked.Key)).ToDictionary() };
        List<MappedSheet>[] layers =
        [
            Plant is { IsJson: false } ? Plant.ReadSheets(null, new()) : [],
            Source is { IsJson: false } && !isBenchmark ? Source.ReadSheets(null, ofParts) : [],
            [.. Parts.SelectMany(part => JobSource.Open(part.Path).ReadSheets(part.Kind, options))],
        ];
        var sheets = new List<MappedSheet>();
        foreach (var layer in layers)
        {
            sheets.RemoveAll(
                old => old.Mapping is { Kind: not SheetKind.Settings and var kind } && layer.Exists(sheet => sheet.Mapping?.Kind == kind));
            sheets.AddRange(layer);
        }

        return sheets;
    }
}

internal static class SheetImportMessages
{
    public static Message Warning(Message text) => new("sheet-import.warning", $"Warning: {text}", $"Aviso: {text}");

    public static Message NeedsJsonPlant() => new(
        "sheet-import.needs-json-plant",
        "needs --plant with a .json file; in a workbook, add a line \"Import\" to the settings for each option",
        "precisa de --plant com um arquivo .json; em uma pasta de trabalho, inclua nos parâmetros uma linha \"Import\" para cada opção");

    public static Message Saved(int count, string file) => new(
        "sheet-import.saved",
        $"{file} now keeps the options for reading its exports ({count} in all)",
        $"{file} agora guarda as opções de leitura das suas exportações ({count} ao todo)");
}
