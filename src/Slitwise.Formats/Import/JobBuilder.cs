namespace Slitwise.Formats;

/// <summary>Puts the rows of the tables into a job.</summary>
internal sealed class JobBuilder(ImportRun import, Origins origins)
{
    private readonly Spellings spellings = new();

    public Job Build()
    {
        var start = import.Start;
        var groups = (
            Has(SheetKind.Groups) ? Entries(SheetKind.Groups).Select(entry => entry.Id() ?? "") : start.Groups.Select(group => group.Id))
            .ToList();
        spellings.KnowGroups(groups);
        spellings.Know(Has(SheetKind.Stock) ? [] : start.Stock, Has(SheetKind.Orders) ? [] : start.Orders);
        import.Of(SheetKind.Stock).ForEach(table => CarryOtherGroups(table, groups));
        var job = start with
        {
            Units = import.Units.Names,
            Slitters = List(SheetKind.Slitters, (entry, _) => ReadSlitter(entry)) ?? start.Slitters,
            Groups = List(SheetKind.Groups, (entry, _) => ReadGroup(entry)) ?? start.Groups,
            Stock = List(SheetKind.Stock, (entry, number) => ReadStock(entry, $"S{number}")) ?? start.Stock,
            Orders = List(SheetKind.Orders, (entry, number) => OrderRow.Read(entry, $"{number}", spellings)) ?? start.Orders,
            Locked = Has(SheetKind.Locked) ? LockedRows.Read([.. Entries(SheetKind.Locked)], origins) : start.Locked,
        };
        job = SettingsRows.Apply(job, [.. Entries(SheetKind.Settings)], Has(SheetKind.Stock), origins);
        return Has(SheetKind.Limits) ? LimitRows.Apply(job, Entries(SheetKind.Limits), spellings, origins) : job;
    }

    /// <summary>The cut with whatever the row says about it, but for the fields in <paramref name="except"/>.</summary>
    public static T WithRules<T>(T cut, RecordDescription description, Entry entry, params ReadOnlySpan<string> except)
        where T : Cut =>
        entry.Fill(cut, description, ["edgeTrim", .. except]) with { EdgeTrim = entry.EdgeTrim() ?? cut.EdgeTrim };

    /// <summary>
    /// A column of the stock that is headed "Group" and names none of the job's is the user's own, such as a product group.
    /// </summary>
    private static void CarryOtherGroups(Table table, List<string> groups)
    {
        if (table.Find("group") is { Option: null, IsRuled: false } column && column.Header != column.Field!.Label
            && !column.Values.OfType<string>().Any(name => groups.Contains(name, StringComparer.OrdinalIgnoreCase)))
        {
            table.Reassign(column, null);
        }
    }

    private bool Has(SheetKind kind) => import.Has(kind);

    private IEnumerable<Entry> Entries(SheetKind kind) => import.Entries(kind);

    private List<T>? List<T>(SheetKind kind, Func<Entry, int, T> read)
    {
        if (import.Of(kind) is not [var first, ..])
        {
            return null;
        }

        var path = SheetChoice.Word(kind);
        var list = new List<T>();
        origins.AddList(path, first);
        foreach (var entry in Entries(kind))
        {
            origins.Add($"{path}[{list.Count}]", entry);
            list.Add(read(entry, list.Count + 1));
        }

        return list;
    }

    private static Slitter ReadSlitter(Entry entry) => WithRules(new Slitter { Id = entry.Id() ?? "" }, PlantFields.Slitter, entry, "id");

    private Group ReadGroup(Entry entry)
    {
        var group = new Group
        {
            Id = entry.Id() ?? "",
            Parent = spellings.Group(entry.Text("parent")),

            // 20% lengthens by a factor of 1.2.
            Elongation = (entry["elongation"] is Measure { Unit: not null } ? 1 : 0) + entry.Number("elongation") ?? 1,
        };
        return WithRules(group, PlantFields.Group, entry, "id", "parent", "elongation");
    }

    private Stock ReadStock(Entry entry, string defaultId)
    {
        var stock = new Stock
        {
            Id = entry.Id() ?? defaultId,
            Width = entry.Required("width"),
            Grade = spellings.Grade(entry.Text("grade")),
            Material = spellings.Material(entry.Material()),
            Group = spellings.Group(entry.Text("group")),
            Extra = entry.Extra(),
        };
        return entry.Fill(stock, StockFields.Stock, "id", "width", "grade", "material", "group");
    }
}
