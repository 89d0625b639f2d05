using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Web.Storage;

namespace Slitwise.Web.Api;

/// <summary>A sheet of the file, with the mapping by which it was read if it was used.</summary>
internal sealed record ImportedSheet(string? Name, bool Used, SheetPreview Preview);

/// <summary>The job that a file gives. Where there are faults, the fields of those cells are at their defaults.</summary>
internal sealed record Import(
    JsonElement Job, IReadOnlyList<ImportedSheet> Sheets, IReadOnlyList<CellFault> Faults, IReadOnlyList<CellFault> Notes)
{
    /// <summary>The same for all files with these headers. Choices are saved under it.</summary>
    public string? Signature { get; init; }

    /// <summary>The choices that are saved for such a file. They apply only once they are sent.</summary>
    public ImportChoices? Saved { get; init; }

    /// <summary>The ids of the orders that were left out because nothing of them is open.</summary>
    public IReadOnlyList<string> FinishedOrders { get; init; } = [];
}

internal static class ImportRoutes
{
    private const int SignatureLength = 32;

    public static void Map(RouteGroupBuilder imports)
    {
        imports.MapPost("", ReadAsync)
            .DisableAntiforgery() // There are no cookies to ride on; AccessRules keeps other sites out.
            .Describe("importFile", "Read a spreadsheet or a job file, into the job given if any. Nothing is kept");
        imports.MapPut("/choices/{signature}", Save).Describe("saveImportChoices", "Remember how to read the files that have a signature");
        imports.MapDelete("/choices/{signature}", Forget)
            .Describe("forgetImportChoices", "Forget how the files that have a signature were read");
    }

    private static NoContent Save(string signature, ImportChoices choices, Database database)
    {
        if (signature.Length != SignatureLength || !signature.All(char.IsAsciiHexDigitLower))
        {
            throw Refusal.Invalid("signature", ImportApiMessages.BadSignature());
        }

        // Choices that cannot be read would be refused at every later import.
        _ = choices.ToOptions();
        new ImportChoiceStore(database).Save(signature, choices);
        return TypedResults.NoContent();
    }

    private static NoContent Forget(string signature, Database database)
    {
        new ImportChoiceStore(database).Delete(signature);
        return TypedResults.NoContent();
    }

    private static async Task<Import> ReadAsync(
        IFormFile file, IFormFile? job, [FromForm] string? choices, Database database, CancellationToken cancellationToken)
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
        var options = chosen.ToOptions();
        var sheets = Spreadsheet.Read(bytes, file.FileName, options);
        var wanted = chosen.Sheets ?? Guess(sheets, chosen.Expected, options);
        if (wanted.Count != sheets.Count)
        {
            throw Refusal.Invalid("choices.sheets", ApiMessages.WrongSheetCount(sheets.Count));
        }

        options = options with
        {
            Saved = new() { Columns = [.. sheets.Zip(wanted).SelectMany(each => Corrections(each.First, each.Second))] },
        };
        var previews = sheets.Zip(wanted, (sheet, choice) => Preview(sheet, choice, options)).ToList();
        if (chosen.SingleCoils && previews.Exists(sheet => sheet.Used && IsStockWithoutCounts(sheet.Preview.Mapping)))
        {
            options = options.With("--fill stock.available=1");
        }

        var start = job is null ? null : Documents.ReadPart("job", await BytesOf(job, cancellationToken), JobJson.ReadDraft);
        var used = sheets.Zip(previews)
            .Where(each => each.Second.Used)
            .Select(each => new MappedSheet(each.First, each.Second.Preview.Mapping));
        var result = JobImport.Read(used, start, options);
        var signature = SignatureOf(previews);
        return new(Documents.ToElement(result.Draft), previews, result.Faults, result.Notes)
        {
            Signature = signature,
            Saved = new ImportChoiceStore(database).Find(signature),
            FinishedOrders = result.FinishedOrders,
        };
    }

    private static bool IsStockWithoutCounts(SheetMapping mapping) =>
        mapping.Kind == SheetKind.Stock && mapping.Columns.All(column => column.Field != "available");

    private static string SignatureOf(List<ImportedSheet> sheets)
    {
        var headers = sheets.Select(sheet => sheet.Used ? $"{sheet.Preview.Mapping.Kind}\t{string.Join('\t', sheet.Preview.Headers)}" : "");
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', headers))))[..SignatureLength];
    }

    /// <summary>
    /// The columns that the user has mapped otherwise than they were guessed, as rules, so that they are not asked about.
    /// </summary>
    private static IEnumerable<ColumnRule> Corrections(Sheet sheet, SheetChoice? choice)
    {
        if (choice is not { Kind: { } kind, Columns: { } columns })
        {
            return [];
        }

        var guess = Spreadsheet.Preview(sheet, kind, choice.HeaderRow);
        return columns.Zip(guess.Mapping.Columns).Index()
            .Where(each => each.Item.First != each.Item.Second)
            .Select(each => new ColumnRule(Spreadsheet.ColumnLetter(each.Index), each.Item.First, kind));
    }

    private static ImportedSheet Preview(Sheet sheet, SheetChoice? choice, ImportOptions options)
    {
        // An answer that maps a column comes after the columns that were chosen, and the others are guessed again beside it.
        var preview = Spreadsheet.Preview(sheet, choice?.Kind, choice?.HeaderRow, options);
        var columns = options.Columns.Count == 0 ? choice?.Columns : null;
        var mapping = preview.Mapping with { Columns = columns ?? preview.Mapping.Columns };
        return new(sheet.Name, choice?.Kind is not null, preview with { Mapping = mapping });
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
        if (Array.TrueForAll(choices, choice => choice is null)
            || (filled.Count == 1 && expected is not null && choices[filled[0]]!.Kind == SheetKind.Orders))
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
