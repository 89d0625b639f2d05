using Slitwise.Formats;

namespace Slitwise.Web.Api;

/// <summary>How to read a file. Whatever is left out is guessed.</summary>
internal sealed record ImportChoices
{
    private const int MostOptions = 200;
    private const int LongestOption = 1000;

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

    /// <summary>Options as on the command line, such as the answers to a fault: "--map Tons=quantity:t".</summary>
    public IReadOnlyList<string>? Options { get; init; }

    /// <summary>What the choices say, apart from their sheets.</summary>
    /// <exception cref="InvalidJobException">One of the options is none.</exception>
    public ImportOptions ToOptions()
    {
        if (Options?.Count > MostOptions || Options?.Any(option => option is not { Length: <= LongestOption }) == true)
        {
            throw Refusal.Invalid("choices.options", ImportApiMessages.BadOptions(MostOptions, LongestOption));
        }

        if (Sheets?.Any(choice => choice?.HeaderRow < 0 || choice?.Columns?.Any(column => column?.Field is null) == true) == true)
        {
            throw Refusal.Invalid("choices.sheets", ApiMessages.BadSheetChoice());
        }

        var options = SavedMapping.Parse(Options ?? []);
        return options with
        {
            DecimalMark = DecimalMark ?? options.DecimalMark,
            DateOrder = DateOrder ?? options.DateOrder,
            Encoding = Encoding ?? options.Encoding,
            Delimiter = Delimiter ?? options.Delimiter,
        };
    }
}

/// <summary>How to read one sheet. Without a kind it is left out.</summary>
internal sealed record SheetChoice(SheetKind? Kind, int? HeaderRow, IReadOnlyList<ColumnMapping>? Columns);

internal static class ImportApiMessages
{
    public static Message BadOptions(int most, int longest) => new(
        "import-api.bad-options",
        $"must be at most {most} texts of at most {longest} characters",
        $"deve ter no máximo {most} textos de no máximo {longest} caracteres");

    public static Message BadSignature() =>
        new("import-api.bad-signature", "must be the signature that an import gave", "deve ser a assinatura que uma importação devolveu");
}
