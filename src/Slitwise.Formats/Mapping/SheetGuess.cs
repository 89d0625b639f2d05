namespace Slitwise.Formats;

/// <summary>Guesses what a sheet holds, where its header is, and what its columns give.</summary>
internal static class SheetGuess
{
    private const int RowsSearched = 50;

    private static readonly ColumnMapping Carried = new(ColumnMapping.Extra);

    public static SheetKind? KindNamed(string name) =>
        Enum.GetValues<SheetKind>().Cast<SheetKind?>().FirstOrDefault(kind => FieldCatalog.SheetNames(kind!.Value).Any(each => Words.Key(each) == Words.Key(name)));

    /// <summary>The kind that the sheet's name says, or else the one that explains most of its headers.</summary>
    public static SheetKind? Kind(Sheet sheet, ImportOptions options)
    {
        var name = sheet.Name ?? Path.GetFileNameWithoutExtension(sheet.File);
        if (KindNamed(name) is { } named)
        {
            return named;
        }

        var hinted = name.Split([' ', '-', '_', '.']).Select(KindNamed).LastOrDefault(kind => kind is not null);
        return Enum.GetValues<SheetKind>()
            .Select(kind => (Kind: (SheetKind?)kind, Score: Score(sheet, kind, options)))
            .Where(guess => guess.Score >= 2)
            .OrderByDescending(guess => guess.Kind == hinted)
            .ThenByDescending(guess => guess.Score)
            .FirstOrDefault().Kind;
    }

    public static SheetMapping Mapping(Sheet sheet, SheetKind kind, int? headerRow, ImportOptions options)
    {
        var header = headerRow is null ? FindHeader(sheet, kind, options) : sheet.Rows.FirstOrDefault(row => row.Number == headerRow);
        var columns = ByHeader(sheet, header, kind, options);
        if (kind == SheetKind.Settings && headerRow is null or 0 && SettingsList(sheet, columns) is { } list)
        {
            return list;
        }

        var number = headerRow ?? header?.Number ?? 0;
        var ruled = Rules(kind, options).Select(rule => rule.Find(kind, header, sheet.ColumnCount)).ToHashSet();
        int Guessed(string field) => Array.FindIndex(columns, column => column.Field == field) is var at && !ruled.Contains(at) ? at : -1;
        bool Has(string field) => columns.Any(column => column.Field == field);

        // Bars and profiles are cut along their length, which is then the job's width.
        if (!Has("width") && Guessed("length") is >= 0 and var length && (kind == SheetKind.Stock || Has("quantity")))
        {
            columns[length] = new("width");
        }

        if (kind == SheetKind.Orders)
        {
            // An export often has the weight or length beside the quantity. Such a column counts only if some row has nothing else.
            var body = sheet.Rows.Where(row => row.Number > number).ToList();
            foreach (var spare in ((string[])["length", "weight", "quantity"]).Select(Guessed).Where(column => column >= 0))
            {
                var others = Enumerable.Range(0, columns.Length).Where(at => at != spare && columns[at].Field is "quantity" or "weight" or "length").ToList();
                var width = Array.FindIndex(columns, column => column.Field == "width");
                if (others.Count > 0 && !body.Exists(row => NumberText.Parse(row[spare]) is not null && (width < 0 || !row[width].IsBlank) && others.TrueForAll(at => row[at].IsBlank)))
                {
                    columns[spare] = Carried;
                }
            }
        }

        return new(kind, number, columns);
    }

    private static IEnumerable<ColumnRule> Rules(SheetKind kind, ImportOptions options) => options.Columns.Where(rule => rule.AppliesTo(kind));

    /// <summary>How many columns a kind explains; 0 if it lacks one that tells it from the others.</summary>
    private static int Score(Sheet sheet, SheetKind kind, ImportOptions options)
    {
        var fields = Mapping(sheet, kind, null, options).Columns.Select(column => column.Field).Where(field => FieldCatalog.Find(kind, field) is not null).ToHashSet();
        var plausible = kind switch
        {
            SheetKind.Orders or SheetKind.Stock => fields.Contains("width") || (kind == SheetKind.Orders && fields.Contains("quantity")),
            SheetKind.Limits => fields.Contains("material") && !fields.IsSubsetOf(["material", "thickness", "group", "slitter"]),
            SheetKind.Locked => fields.IsSupersetOf(["stock", "rolls", "level"]),
            SheetKind.Settings => true,
            _ => fields.Contains("id"),
        };
        return plausible ? fields.Count : 0;
    }

    private static SheetRow? FindHeader(Sheet sheet, SheetKind kind, ImportOptions options)
    {
        var top = sheet.Rows.Take(RowsSearched).ToList();
        var candidates = top.Where(row => row.Filled >= Math.Min(2, sheet.ColumnCount) && row[row.First].Text is not ['#', ' ', ..]
            && 2 * row.Cells.Count(cell => NumberText.Parse(cell) is not null) < row.Filled).ToList();
        int Known(SheetRow row) => row.Cells
            .Select(cell => Rules(kind, options).FirstOrDefault(rule => rule.Names(cell.Text))?.Mapping.Field ?? Headers.Match(cell.Text, kind)?.Field.Name)
            .OfType<string>().Distinct().Count();

        // With no known name to go by, the header is the fullest row that has no number in it.
        return candidates.MaxBy(Known) is { } best && Known(best) > 0 ? best
            : candidates.Where(row => row.Cells.All(cell => NumberText.Parse(cell) is null)).MaxBy(row => row.Filled);
    }

    private static ColumnMapping[] ByHeader(Sheet sheet, SheetRow? header, SheetKind kind, ImportOptions options)
    {
        var columns = new ColumnMapping?[sheet.ColumnCount];
        foreach (var rule in Rules(kind, options))
        {
            if (rule.Find(kind, header, columns.Length) is >= 0 and var column)
            {
                columns[column] = rule.Mapping with { Field = FieldCatalog.Find(kind, rule.Mapping.Field)?.Name ?? rule.Mapping.Field };
            }
        }

        var taken = columns.Select(column => column?.Field).ToHashSet();
        var matches = Enumerable.Range(0, columns.Length)
            .Select(column => (Column: column, Match: columns[column] is null ? Headers.Match(header?[column].Text ?? "", kind) : null))
            .Where(each => each.Match is { } match && !taken.Contains(match.Field.Name))
            .Select(each => (each.Column, each.Match!.Value.Field, each.Match.Value.Rank));

        // Equally telling headers all get the field, so that the import asks which is meant.
        foreach (var rivals in matches.GroupBy(match => match.Field))
        {
            foreach (var match in rivals.Where(match => match.Rank == rivals.Min(rival => rival.Rank)))
            {
                columns[match.Column] = new(match.Field.Name);
            }
        }

        return Array.ConvertAll(columns, column => column ?? Carried);
    }

    /// <summary>The mapping for settings listed one to a row with no header, if that is what the sheet holds.</summary>
    private static SheetMapping? SettingsList(Sheet sheet, ColumnMapping[] byHeader)
    {
        var listed = sheet.Rows.Take(RowsSearched).Where(row => row.Filled >= 2 && Headers.Match(row[row.First].Text, SheetKind.Settings) is not null).ToList();
        var known = byHeader.Select(column => column.Field).Where(field => field != ColumnMapping.Extra).ToList();
        if (listed.Count == 0 || listed.Count < known.Count || (known.Contains("setting") && known.Contains("value")))
        {
            return null;
        }

        var names = listed[0].First;
        var hasUnits = listed.Exists(row => Unit.Find(row[names + 2].Text) is not null);
        return new(SheetKind.Settings, 0, [.. Enumerable.Range(0, sheet.ColumnCount).Select(column =>
            new ColumnMapping((column - names) switch { 0 => "setting", 1 => "value", 2 when hasUnits => "unit", _ => ColumnMapping.Ignore }))]);
    }
}
