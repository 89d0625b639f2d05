using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;

namespace Slitwise.Web.Api;

/// <summary>How to read a file. Whatever is left out is guessed.</summary>
internal sealed record ImportChoices
{
    /// <summary>What a lone sheet holds if neither its name nor its headers tell otherwise.</summary>
    public SheetKind? Expected { get; init; }

    /// <summary>One for each sheet of the file, in their order.</summary>
    public IReadOnlyList<SheetChoice?>? Sheets { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    public DateOrder? DateOrder { get; init; }

    public string? Encoding { get; init; }

    public char? Delimiter { get; init; }

    /// <summary>Whether each row of stock is one coil, where no column gives the rolls on hand.</summary>
    public bool SingleCoils { get; init; }
}

/// <summary>How to read one sheet. Without a kind it is left out.</summary>
internal sealed record SheetChoice(SheetKind? Kind, int? HeaderRow, IReadOnlyList<ColumnMapping>? Columns);

/// <summary>A sheet of the file, with the mapping by which it was read if it was used.</summary>
internal sealed record ImportedSheet(string? Name, bool Used, SheetPreview Preview);

/// <summary>The job that a file gives. Where there are faults, the fields of those cells are at their defaults.</summary>
internal sealed record Import(JsonElement Job, IReadOnlyList<ImportedSheet> Sheets, IReadOnlyList<CellFault> Faults, IReadOnlyList<CellFault> Notes);

internal static class ImportRoutes
{
    public static void Map(RouteGroupBuilder imports) => imports.MapPost("", ReadAsync)
        .DisableAntiforgery() // There are no cookies to ride on; AccessRules keeps other sites out.
        .Describe("importFile", "Read a spreadsheet or a job file, into the job given if any. Nothing is kept");

    private static async Task<Import> ReadAsync(IFormFile file, IFormFile? job, [FromForm] string? choices, CancellationToken cancellationToken)
    {
        var bytes = await BytesOf(file, cancellationToken);
        if (file.FileName.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            return new(Documents.ToElement(JobJson.ReadDraft(bytes)), [], [], []);
        }

        // Pasted cells have no extension, and a column of numbers among them is no benchmark.
        if (job is null && Path.HasExtension(file.FileName) && BenchmarkFile.Recognises(bytes))
        {
            return new(Documents.ToElement(BenchmarkFile.Read(bytes, file.FileName).Job), [], [], []);
        }

        var chosen = Parse(choices);
        var options = new ImportOptions { DecimalMark = chosen.DecimalMark, DateOrder = chosen.DateOrder, Encoding = chosen.Encoding, Delimiter = chosen.Delimiter };
        var sheets = Spreadsheet.Read(bytes, file.FileName, options);
        var previews = Preview(sheets, chosen, options);
        if (chosen.SingleCoils && previews.Exists(sheet => sheet.Used && IsStockWithoutCounts(sheet.Preview.Mapping)))
        {
            options = options with { Fill = new Dictionary<string, string> { ["stock.available"] = "1" } };
        }

        var start = job is null ? null : Documents.ReadPart("job", await BytesOf(job, cancellationToken), JobJson.ReadDraft);
        var result = JobImport.Read(sheets.Zip(previews).Where(each => each.Second.Used).Select(each => new MappedSheet(each.First, each.Second.Preview.Mapping)), start, options);
        return new(Documents.ToElement(result.Draft), previews, result.Faults, result.Notes);
    }

    private static bool IsStockWithoutCounts(SheetMapping mapping) => mapping.Kind == SheetKind.Stock && mapping.Columns.All(column => column.Field != "available");

    private static List<ImportedSheet> Preview(IReadOnlyList<Sheet> sheets, ImportChoices chosen, ImportOptions options)
    {
        var choices = chosen.Sheets ?? Guess(sheets, chosen.Expected, options);
        if (choices.Count != sheets.Count)
        {
            throw Refusal.Invalid("choices.sheets", ApiMessages.WrongSheetCount(sheets.Count));
        }

        return [.. sheets.Zip(choices, (sheet, choice) =>
        {
            if (choice?.HeaderRow < 0 || choice?.Columns?.Any(column => column?.Field is null) == true)
            {
                throw Refusal.Invalid("choices.sheets", ApiMessages.BadSheetChoice());
            }

            var preview = Spreadsheet.Preview(sheet, choice?.Kind, choice?.HeaderRow, options);
            var mapping = preview.Mapping with { Columns = choice?.Columns ?? preview.Mapping.Columns };
            return new ImportedSheet(sheet.Name, choice?.Kind is not null, preview with { Mapping = mapping });
        })];
    }

    // Unlike the command line, this never stops at a doubt: the user sees the guess before it counts.
    private static SheetChoice?[] Guess(IReadOnlyList<Sheet> sheets, SheetKind? expected, ImportOptions options)
    {
        var previews = sheets.Select(sheet => Spreadsheet.Preview(sheet, options: options)).ToList();
        var filled = Enumerable.Range(0, sheets.Count).Where(i => !sheets[i].Hidden && previews[i].Headers.Count > 0).ToList();
        if (filled.Count == 0)
        {
            throw Refusal.Invalid(sheets.Count > 0 ? sheets[0].File : "file", ApiMessages.Empty());
        }

        var choices = new SheetChoice?[sheets.Count];
        foreach (var i in filled.Where(i => previews[i].Recognised).DistinctBy(i => previews[i].Mapping.Kind))
        {
            choices[i] = new(previews[i].Mapping.Kind, null, null);
        }

        // A few plain columns could be orders or stock alike, and then the place where they were put decides.
        if (Array.TrueForAll(choices, choice => choice is null) || (filled.Count == 1 && expected is not null && choices[filled[0]]!.Kind == SheetKind.Orders))
        {
            choices[filled[0]] = new(expected ?? SheetKind.Orders, null, null);
        }

        return choices;
    }

    private static ImportChoices Parse(string? choices)
    {
        try
        {
            return JsonSerializer.Deserialize<ImportChoices>(choices ?? "{}", ApiJson.Options) ?? new();
        }
        catch (JsonException error)
        {
            throw Refusal.Invalid("choices", ApiJson.Describe(error));
        }
    }

    private static async Task<byte[]> BytesOf(IFormFile file, CancellationToken cancellationToken)
    {
        var bytes = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(bytes, cancellationToken);
        return bytes;
    }
}
