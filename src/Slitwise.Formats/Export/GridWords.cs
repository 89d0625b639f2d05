namespace Slitwise.Formats;

/// <summary>The headers and words of written sheets in one language. The importer reads them in either.</summary>
internal sealed class GridWords(Language language, Units units)
{
    private bool IsEnglish => language == Language.English;

    public string[] SettingsHeaders => IsEnglish ? ["Setting", "Value", "Meaning"] : ["Parâmetro", "Valor", "Significado"];

    public string OwnColumn => IsEnglish ? "Your own column, carried through to the outputs." : "Uma coluna sua, levada até as saídas.";

    public Grid Grid(SheetKind kind, IReadOnlyList<string> headers, IReadOnlyList<object?[]> rows, IReadOnlyList<string>? meanings) =>
        new(kind, headers, rows, meanings)
        {
            Language = language,
            Name = IsEnglish ? FieldCatalog.SheetNames(kind)[0] : PortugueseName(kind),
        };

    public string Header(Field field)
    {
        var label = IsEnglish ? field.Label : field.PortugueseLabel;
        var name = (field.Described?.Kind.Cell ?? field.Type) switch
        {
            FieldType.Width or FieldType.Widths or FieldType.Bands => units.Width,
            FieldType.Weight => units.Weight,
            FieldType.Length => units.Length,
            _ => null,
        };
        return Unit.Find(name) is { } unit && field.Takes(unit) ? $"{label} ({unit.Name})" : label;
    }

    public string Meaning(Field field) => IsEnglish ? field.Meaning
        : field.Described?.Meaning.Portuguese ?? (field.Name == "tolerance" ? "Como 5% ou +10/-5%; em vez do mínimo e do máximo." : "");

    /// <summary>In Portuguese, unlimited stock says so: those headers are also a person's, where a blank is asked about.</summary>
    public object? Cell(Field field, object? value) => (field.Type, value) switch
    {
        _ when IsEnglish => value,
        (_, null) when field.Name == "available" => "ilimitado",
        (FieldType.Flag, "yes") => "sim",
        (FieldType.Flag, "no") => "não",
        (FieldType.Amount, ValueKinds.Any) => "livre",
        (FieldType.OrderUnit, "weight") => "peso",
        (FieldType.OrderUnit, "length") => "comprimento",
        _ => value,
    };

    private static string PortugueseName(SheetKind kind) => kind switch
    {
        SheetKind.Orders => "Pedidos",
        SheetKind.Stock => "Estoque",
        SheetKind.Groups => "Processos",
        SheetKind.Slitters => "Cortadeiras",
        SheetKind.Limits => "Limites",
        SheetKind.Settings => "Parâmetros",
        _ => "Fixados",
    };
}
