using System.Globalization;

namespace Slitwise.Formats;

/// <summary>Puts the rows of the tables into a job.</summary>
internal sealed class JobBuilder(List<Table> tables, UnitSystem units, Origins origins)
{
    private readonly Spellings spellings = new();

    public Job Build(Job start)
    {
        spellings.KnowGroups(Has(SheetKind.Groups) ? Entries(SheetKind.Groups).Select(entry => entry.Id() ?? "") : start.Groups.Select(group => group.Id));
        spellings.Know(Has(SheetKind.Stock) ? [] : start.Stock, Has(SheetKind.Orders) ? [] : start.Orders);
        var job = start with
        {
            Units = units.Names,
            Slitters = List(SheetKind.Slitters, (entry, _) => ReadSlitter(entry)) ?? start.Slitters,
            Groups = List(SheetKind.Groups, (entry, _) => ReadGroup(entry)) ?? start.Groups,
            Stock = List(SheetKind.Stock, (entry, number) => ReadStock(entry, $"S{number}")) ?? start.Stock,
            Orders = List(SheetKind.Orders, (entry, number) => OrderRow.Read(entry, number.ToString(CultureInfo.InvariantCulture), spellings)) ?? start.Orders,
            Locked = Has(SheetKind.Locked) ? LockedRows.Read([.. Entries(SheetKind.Locked)], origins) : start.Locked,
        };
        job = SettingsRows.Apply(job, [.. Entries(SheetKind.Settings)], Has(SheetKind.Stock), origins);
        return Has(SheetKind.Limits) ? LimitRows.Apply(job, Entries(SheetKind.Limits), spellings, origins) : job;
    }

    /// <summary>The cut with whatever the row says about it.</summary>
    public static T WithRules<T>(T cut, Entry entry)
        where T : Cut
    {
        int? Most(string field, int? before) => entry.IsUnlimited(field) ? null : entry.Whole(field) ?? before;
        return cut with
        {
            EdgeTrim = entry.EdgeTrim() ?? cut.EdgeTrim,
            Kerf = entry.Number("kerf") ?? cut.Kerf,
            MaxPieces = Most("maxPieces", cut.MaxPieces),
            MaxIntermediates = Most("maxIntermediates", cut.MaxIntermediates),
            SetupCost = entry.Number("setupCost") ?? cut.SetupCost,
            MaxTrim = entry.IsUnlimited("maxTrim") ? null : entry.Number("maxTrim") ?? cut.MaxTrim,
            MaxDistinctWidths = Most("maxDistinctWidths", cut.MaxDistinctWidths),
            PartCost = entry.Number("partCost") ?? cut.PartCost,
            MaxParts = Most("maxParts", cut.MaxParts),
        };
    }

    private bool Has(SheetKind kind) => tables.Exists(table => table.Kind == kind);

    private IEnumerable<Entry> Entries(SheetKind kind) =>
        tables.Where(table => table.Kind == kind).SelectMany(table => Enumerable.Range(0, table.Rows.Count).Select(row => new Entry(table, row, units)));

    private List<T>? List<T>(SheetKind kind, Func<Entry, int, T> read)
    {
        if (tables.Find(table => table.Kind == kind) is not { } first)
        {
            return null;
        }

        var (path, list) = (SheetChoice.Word(kind), new List<T>());
        origins.AddList(path, first);
        foreach (var entry in Entries(kind))
        {
            origins.Add($"{path}[{list.Count}]", entry);
            list.Add(read(entry, list.Count + 1));
        }

        return list;
    }

    private static Slitter ReadSlitter(Entry entry) => WithRules(
        new Slitter
        {
            Id = entry.Id() ?? "",
            MinWidth = entry.Number("minWidth") ?? 0,
            MaxWidth = entry.Number("maxWidth"),
            Cost = entry.Number("cost") ?? 0,
        },
        entry);

    private Group ReadGroup(Entry entry) => WithRules(
        new Group
        {
            Id = entry.Id() ?? "",
            Parent = spellings.Group(entry.Text("parent")),
            MinWidth = entry.Number("minWidth") ?? 0,
            MaxWidth = entry.Number("maxWidth"),
            Cost = entry.Number("cost") ?? 0,
            CostPerWeight = entry.Number("costPerWeight") ?? 0,
            CostPerLength = entry.Number("costPerLength") ?? 0,
            Elongation = (entry["elongation"] is Measure { Unit: not null } ? 1 : 0) + entry.Number("elongation") ?? 1,
            MaxWeight = entry.Number("maxWeight"),
            Pad = entry.Flag("pad") ?? true,
            Optional = entry.Flag("optional") ?? false,
        },
        entry);

    private Stock ReadStock(Entry entry, string defaultId) => new()
    {
        Id = entry.Id() ?? defaultId,
        Width = entry.Required("width"),
        Available = entry.Number("available"),
        Weight = entry.Number("weight"),
        Length = entry.Number("length"),
        Cost = entry.Number("cost"),
        TrimCost = entry.Number("trimCost") ?? 0,
        Preference = entry.Number("preference") ?? 0,
        Grade = spellings.Grade(entry.Text("grade")),
        Material = spellings.Material(entry.Material()),
        Divisible = entry.Flag("divisible") ?? false,
        Extra = entry.Extra(),
    };
}
