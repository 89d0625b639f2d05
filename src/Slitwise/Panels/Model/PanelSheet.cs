namespace Slitwise.Panels;

/// <summary>A size of sheet, board or plate on hand.</summary>
public sealed record PanelSheet
{
    /// <summary>Unique among the sheets.</summary>
    public required string Id { get; init; }

    /// <summary>The side that the grain runs along, if there is any grain.</summary>
    public required decimal Length { get; init; }

    /// <summary>The other side.</summary>
    public required decimal Width { get; init; }

    /// <summary>Sheets on hand; unlimited if null.</summary>
    public int? Available { get; init; }

    /// <summary>The cost of one sheet; its area if null.</summary>
    public decimal? Cost { get; init; }

    /// <summary>A sheet serves only parts of the same material.</summary>
    public string? Material { get; init; }

    /// <summary>The user's own columns, carried through to the outputs.</summary>
    public IReadOnlyDictionary<string, string> Extra { get; init; } = new Dictionary<string, string>();

    /// <summary>Length times width.</summary>
    public decimal Area => Length * Width;

    /// <summary>What a plan is charged for one sheet, with the default filled in.</summary>
    public decimal SheetCost => Cost ?? Area;
}
