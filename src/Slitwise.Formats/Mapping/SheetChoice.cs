namespace Slitwise.Formats;

/// <summary>
/// Picks at most one sheet of each kind from a file: the one asked for, else the one so named, else the one that looks it.
/// </summary>
internal static class SheetChoice
{
    public static List<MappedSheet> Of(IReadOnlyList<Sheet> sheets, SheetKind? only, ImportOptions options)
    {
        var filled = sheets.Where(sheet => sheet.Head.Rows.Count > 0).ToList();
        if (filled.Count == 0)
        {
            throw new InvalidJobException(sheets.Count > 0 ? sheets[0].File : "file", ImportMessages.Empty());
        }

        var chosen = new Dictionary<Sheet, SheetKind>();
        var kinds = only is { } one ? [one] : Enum.GetValues<SheetKind>();
        Sheet? Called(string name) =>
            filled.Find(each => string.Equals(each.Name?.Trim(), name.Trim(), StringComparison.OrdinalIgnoreCase));

        // A saved name holds only for the workbooks that have such a sheet.
        var wanted = options.WithSaved().Sheets.Where(asked => options.Sheets.ContainsKey(asked.Key) || Called(asked.Value) is not null);
        foreach (var (kind, name) in wanted.Where(asked => kinds.Contains(asked.Key) && filled[0].Name is not null))
        {
            var sheet = Called(name)
                ?? throw new InvalidJobException(filled[0].File, OptionMessages.NoSuchSheet(Words.Quote(name), Names(filled)));
            chosen[sheet] = kind;
        }

        var guesses = filled.Where(sheet => !sheet.Hidden && !chosen.ContainsKey(sheet)).ToLookup(sheet => SheetGuess.Kind(sheet, options));
        foreach (var kind in kinds.Except(chosen.Values).ToList())
        {
            var named = guesses[kind].Where(sheet => SheetGuess.KindNamed(sheet.Name ?? "") == kind).ToList();
            var rivals = named.Count > 0 ? named : [.. guesses[kind]];
            if (rivals.Count > 1)
            {
                throw new InvalidJobException(filled[0].File, OptionMessages.SeveralSheets(Names(rivals), Word(kind)));
            }

            rivals.ForEach(sheet => chosen[sheet] = kind);
        }

        if (chosen.Count == 0)
        {
            var kind = only ?? SheetKind.Orders;
            var tables = filled.Count == 1 ? filled : [.. guesses.Where(guess => guess.Key is not null).SelectMany(guess => guess)];
            var table = tables is [var lone]
                ? lone
                : throw new InvalidJobException(filled[0].File, OptionMessages.NoSheetOfKind(Names(filled), Word(kind)));
            chosen[table] = kind;
        }

        return [.. filled.Where(sheet => only is null || chosen.ContainsKey(sheet))
            .Select(sheet => new MappedSheet(
                sheet, chosen.TryGetValue(sheet, out var kind) ? SheetGuess.Mapping(sheet, kind, null, options) : null))];
    }

    public static string Word(SheetKind kind) => kind.ToString().ToLowerInvariant();

    private static string Names(List<Sheet> sheets) => string.Join(", ", sheets.Select(sheet => Words.Quote(sheet.Name ?? sheet.File)));
}
