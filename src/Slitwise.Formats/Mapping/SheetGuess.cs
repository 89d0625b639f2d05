namespace Slitwise.Formats;

/// <summary>Guesses what a sheet holds, where its header is, and what its columns give.</summary>
internal static class SheetGuess
{
    private const int RowsSearched = 50;
    private const int RowsForKind = 60;

    /// <summary>An id that is headed "Order" or "Coil" says more about a list than its other columns together.</summary>
    private const int ForTellingId = 4;

    private static readonly ColumnMapping Carried = new(ColumnMapping.Extra);

    public static SheetKind? KindNamed(string name) => Enum.GetValues<SheetKind>().Cast<SheetKind?>()
        .FirstOrDefault(kind => FieldCatalog.SheetNames(kind!.Value).Any(each => Words.Key(each) == Words.Key(name)));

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
            .Select(kind => (Kind: (SheetKind?)kind, Score: Score(sheet.Head, kind, options)))
            .Where(guess => guess.Score >= 2)
            .OrderByDescending(guess => guess.Kind == hinted)
            .ThenByDescending(guess => guess.Score)
            .FirstOrDefault().Kind;
    }

    public static SheetMapping Mapping(Sheet sheet, SheetKind kind, int? headerRow, ImportOptions options, int mostRows = int.MaxValue)
    {
        var number = headerRow ?? FindHeader(sheet, kind, options.WithSaved());
        var outline = new Outline(sheet, kind, number, mostRows);
        var ruled = Ruled(outline, kind, options);
        var guessed = kind switch
        {
            _ when outline.MillBook is not null => [.. ruled.Select((rule, column) => rule ?? OfMillBook(column, ruled))],
            SheetKind.Orders when !outline.IsOwn => new OrderColumnGuess(outline, ruled).Guess(),
            SheetKind.Stock when !outline.IsOwn => new StockColumnGuess(outline, ruled).Guess(),
            _ => NamedColumns.Guess(outline, kind, ruled),
        };
        var columns = Array.ConvertAll(guessed, column => column ?? Carried);
        var list = kind == SheetKind.Settings && headerRow is null or 0 ? SettingsList(sheet, columns) : null;
        return list ?? new(kind, number, columns);
    }

    /// <summary>What the options' rules say of each column; null where they say nothing.</summary>
    public static ColumnMapping?[] Ruled(Outline outline, SheetKind kind, ImportOptions options)
    {
        var columns = new ColumnMapping?[outline.ColumnCount];
        foreach (var rule in options.For(outline).Columns.Where(rule => rule.AppliesTo(kind)))
        {
            if (rule.Find(kind, outline) is >= 0 and var column)
            {
                columns[column] = rule.Mapping with { Field = ImportFields.Find(kind, rule.Mapping.Field)?.Name ?? rule.Mapping.Field };
            }
        }

        return columns;
    }

    private static ColumnMapping? OfMillBook(int column, ColumnMapping?[] ruled) =>
        MillBook.Mappings.ElementAtOrDefault(column) is { } usual && ruled.All(rule => rule?.Field != usual.Field) ? usual : null;

    /// <summary>How many columns a kind explains; 0 if it lacks one that tells it from the others.</summary>
    private static int Score(Sheet sheet, SheetKind kind, ImportOptions options)
    {
        var mapping = Mapping(sheet, kind, null, options, RowsForKind);
        var fields = mapping.Columns.Select(column => column.Field).Where(field => ImportFields.Find(kind, field) is not null).ToHashSet();
        var plausible = kind switch
        {
            SheetKind.Orders or SheetKind.Stock => fields.Contains("width") || (kind == SheetKind.Orders && fields.Contains("quantity")),
            SheetKind.Limits => fields.Contains("material") && !fields.IsSubsetOf(["material", "thickness", "group", "slitter"]),
            SheetKind.Locked => fields.IsSupersetOf(["stock", "rolls", "level"]),
            SheetKind.Settings => true,
            _ => fields.Contains("id"),
        };
        if (!plausible || kind is not (SheetKind.Orders or SheetKind.Stock))
        {
            return plausible ? fields.Count : 0;
        }

        var outline = new Outline(sheet, kind, mapping.HeaderRow, RowsForKind);
        var hasTellingId = outline.MillBook is not null || mapping.Columns.Index().Any(column => column.Item.Field == "id"
            && HeaderWords.Of(outline.Title(column.Index))
                .Has(kind == SheetKind.Orders ? [Term.Order] : [Term.Roll, Term.Tag, Term.Stock]));
        return fields.Count + (hasTellingId && fields.Count > 2 ? ForTellingId : 0);
    }

    /// <summary>The number of the header's first row; 0 if there is none.</summary>
    private static int FindHeader(Sheet sheet, SheetKind kind, ImportOptions options)
    {
        var isList = kind is SheetKind.Orders or SheetKind.Stock;
        var rules = options.Columns.Where(rule => rule.AppliesTo(kind)).ToList();
        var candidates = sheet.Rows.Take(RowsSearched).Index()
            .Where(each => each.Item is var row && (row.Filled >= Math.Min(2, sheet.ColumnCount) || (isList && row.First > 0))
                && !RowKinds.IsComment(row) && 2 * row.Cells.Count(cell => NumberText.Parse(cell) is not null) < row.Filled)
            .Select(each => HeaderBlock.At(sheet, each.Index, mayContinue: isList))
            .ToList();

        // A row above the header counts as part of it only if it tells more: another meaning, or a unit.
        (int Meanings, int Units) Telling(HeaderBlock block)
        {
            var known = block.Titles.Cells.Select(cell => (Meaning: MeaningOf(cell.Text, kind, rules), cell.Text))
                .Where(each => each.Meaning is not null).ToList();
            return (known.DistinctBy(each => each.Meaning).Count(), known.Count(each => HeaderWords.Of(each.Text).Unit is not null));
        }

        var best = candidates.Select(block => (Block: block, Score: Telling(block)))
            .OrderByDescending(each => each.Score)
            .ThenBy(each => each.Block.Rows.Count(row => row != each.Block.Units))
            .FirstOrDefault();

        // With no known name to go by, the header is the fullest row that has no number in it.
        return best.Score.Meanings > 0
            ? best.Block.Titles.Number
            : candidates.Select(block => block.Rows[0]).Where(row => row.Filled > 1 || sheet.ColumnCount == 1)
                .Where(row => row.Cells.All(cell => NumberText.Parse(cell) is null)).MaxBy(row => row.Filled)?.Number ?? 0;
    }

    private static string? MeaningOf(string header, SheetKind kind, List<ColumnRule> rules)
    {
        if (header.Length == 0 || header.Contains(": ", StringComparison.Ordinal))
        {
            return null;
        }

        var named = rules.Find(rule => rule.Names(header))?.Mapping.Field ?? Headers.Match(header, kind)?.Field.Name;
        var words = HeaderWords.Of(header);
        var isTitle = words.Unknown > 1 || char.IsAsciiDigit(header[0]) || NumberText.Parse(header.Split(' ')[^1]) is not null;
        return named ?? (
            !isTitle && HeaderSense.Of(words, kind) is { } sense ? sense.Field + (sense.Stage == Stage.Plain ? "" : sense.Stage) : null);
    }

    /// <summary>The mapping for settings listed one to a row with no header, if that is what the sheet holds.</summary>
    private static SheetMapping? SettingsList(Sheet sheet, ColumnMapping[] byHeader)
    {
        var listed = sheet.Rows.Take(RowsSearched)
            .Where(row => row.Filled >= 2 && Headers.FieldOfRule(row[row.First].Text, SheetKind.Settings) is not null).ToList();
        var known = byHeader.Select(column => column.Field).Where(field => field != ColumnMapping.Extra).ToList();
        var isRowOfValues = sheet.Rows is [var top, var values]
            && listed is [var only]
            && only == top
            && NumberText.Parse(values[values.First]) is not null;
        if (listed.Count == 0 || listed.Count < known.Count || isRowOfValues || (known.Contains("setting") && known.Contains("value")))
        {
            return null;
        }

        var names = listed[0].First;
        var hasUnits = listed.Exists(row => Unit.Find(row[names + 2].Text) is not null);
        string FieldAt(int column) =>
            (column - names) switch { 0 => "setting", 1 => "value", 2 when hasUnits => "unit", _ => ColumnMapping.Ignore };
        return new(SheetKind.Settings, 0, [.. Enumerable.Range(0, sheet.ColumnCount).Select(column => new ColumnMapping(FieldAt(column)))]);
    }
}
