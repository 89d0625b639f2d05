using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Slitwise.Formats;
using Slitwise.Web.Api;

namespace Slitwise.Web.Panels;

/// <summary>How to read a cut list. Whatever is left out is guessed.</summary>
internal sealed record CutListChoices
{
    /// <summary>What the file holds, unless its worksheets' names say otherwise.</summary>
    public CutListKind Expected { get; init; }

    /// <summary>One for each table of the file, in their order.</summary>
    public IReadOnlyList<CutListTableChoice?>? Tables { get; init; }

    public DecimalMark? DecimalMark { get; init; }

    /// <summary>Such as "2750x1830": unlimited sheets of this size for each material that has no sheet.</summary>
    public string? SheetSize { get; init; }

    /// <summary>Whether a part may be turned where its row does not say.</summary>
    public bool Rotate { get; init; }
}

/// <summary>How to read one table. Without a kind it is left out.</summary>
internal sealed record CutListTableChoice(CutListKind? Kind, int? HeaderRow, IReadOnlyList<string>? Columns);

/// <summary>A table of the file with its first rows, and how it was read. Without a kind it was left out.</summary>
internal sealed record CutListTableView(
    string? Name,
    CutListKind? Kind,
    int HeaderRow,
    IReadOnlyList<string> Columns,
    IReadOnlyList<string> Headers,
    IReadOnlyList<PreviewRow> Rows,
    int RowCount,
    IReadOnlyList<CutListField> Fields);

/// <summary>The panel job that a file gives. A row with a fault is left out of it.</summary>
internal sealed record ImportedCutList(
    JsonElement Job, IReadOnlyList<CutListTableView> Tables, IReadOnlyList<Fault> Faults, IReadOnlyList<Fault> Notes);

internal static class CutListRoutes
{
    public static void Map(RouteGroupBuilder api) => api.MapPost("/imports/cut-list", ImportAsync)
        .DisableAntiforgery() // There are no cookies to ride on; AccessRules keeps other sites out.
        .Describe("importCutList", "Read a cut list or a panel job's file, into the panel job given if any. Nothing is kept");

    private static async Task<ImportedCutList> ImportAsync(
        IFormFile file, IFormFile? job, [FromForm] string? choices, CancellationToken cancellation)
    {
        var bytes = await BytesOf(file, cancellation);
        if (file.FileName.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
        {
            return new(JsonElement.Parse(PanelJobJson.Write(PanelJobJson.ReadDraft(bytes))), [], [], []);
        }

        var chosen = Parse(choices);
        var options = new CutListOptions { DecimalMark = chosen.DecimalMark, SheetSize = chosen.SheetSize, Rotate = chosen.Rotate };
        var sheets = Spreadsheet.Read(bytes, file.FileName, new ImportOptions { DecimalMark = chosen.DecimalMark });
        var kinds = CutListImport.Choose(sheets, chosen.Expected);
        var tables = sheets.Select((sheet, i) => Describe(sheet, chosen.Tables?.ElementAtOrDefault(i) ?? new(kinds[i], null, null)))
            .ToList();
        var used =
            from each in sheets.Zip(tables)
            where each.Second.Kind is not null
            select (each.First, new CutListMapping(each.Second.Kind!.Value, each.Second.HeaderRow, each.Second.Columns));

        var start = job is null ? null : Documents.ReadPart("job", await BytesOf(job, cancellation), PanelJobJson.ReadDraft);
        var result = CutListImport.Read(used, start, options);
        return new(JsonElement.Parse(PanelJobJson.Write(result.Draft)), tables, result.Faults, result.Notes);
    }

    private static CutListTableView Describe(Sheet sheet, CutListTableChoice choice)
    {
        var kind = choice.Kind ?? CutListKind.Parts;
        var guess = CutListImport.Guess(sheet, kind, choice.HeaderRow);
        var (headers, rows, rowCount) = CutListImport.Preview(sheet, guess.HeaderRow);
        var columns = choice.Columns?.Count == guess.Columns.Count ? choice.Columns : guess.Columns;
        return new(sheet.Name, choice.Kind, guess.HeaderRow, columns, headers, rows, rowCount, CutListImport.Fields(kind));
    }

    private static CutListChoices Parse(string? choices)
    {
        try
        {
            return (choices is null ? null : JsonSerializer.Deserialize<CutListChoices>(choices, ApiJson.Options)) ?? new();
        }
        catch (JsonException error)
        {
            throw Refusal.Invalid("choices", PanelWebMessages.BadChoices(error.Path ?? "$"));
        }
    }

    private static async Task<byte[]> BytesOf(IFormFile file, CancellationToken cancellation)
    {
        var bytes = new byte[file.Length];
        await using var stream = file.OpenReadStream();
        await stream.ReadExactlyAsync(bytes, cancellation);
        return bytes;
    }
}
