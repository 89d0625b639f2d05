namespace Slitwise.Formats;

/// <summary>What is said about an import's options, and about choosing sheets.</summary>
internal static class OptionMessages
{
    public static Message WrongForm(string text, string form) =>
        new("import-option.wrong-form", $"{text} should have the form {form}", $"{text} deve ter a forma {form}");

    public static Message NotARule() => new(
        "import-option.not-a-rule",
        "should be HEADER=FIELD, such as FabReq=id or Tons=quantity:t",
        "deve ser CABEÇALHO=CAMPO, como FabReq=id ou Tons=quantity:t");

    public static Message UnknownField(string field, string kind, string fields) => new(
        "import-option.unknown-field",
        $"{field} is not a field; those of {kind} are {fields}, extra and ignore",
        $"{field} não é um campo; os de {kind} são {fields}, extra e ignore");

    public static Message UnknownUnit(string unit) =>
        new("import-option.unknown-unit", $"{unit} is not a known unit", $"{unit} não é uma unidade conhecida");

    public static Message UnknownKind(string name) => new(
        "import-option.unknown-kind",
        $"{name} is not a kind of sheet, such as orders, stock, groups or settings",
        $"{name} não é um tipo de planilha, como orders, stock, groups ou settings");

    public static Message NotOneOf(string text, string words) =>
        new("import-option.not-one-of", $"{text} is not one of {words}", $"{text} não é uma destas palavras: {words}");

    public static Message NotADelimiter() =>
        new("import-option.not-a-delimiter", "should be one character, tab or space", "deve ser um caractere, tab ou space");

    public static Message NotAnOption() =>
        new("import-option.unknown", "is not an option for reading spreadsheets", "não é uma opção de leitura de planilhas");

    public static Message NotASetting() => new("import-option.not-a-setting", "is not a setting", "não é um parâmetro");

    public static Message NotComparable(string value) => new(
        "import-option.not-comparable",
        $"{value} is neither a number nor a date, so nothing can be less or more than it",
        $"{value} não é número nem data, e por isso nada pode ser menor ou maior");

    public static Message CannotCompare(string cell, string value) => new(
        "import-option.cannot-compare",
        $"{cell} cannot be compared with {value} for --where; correct it, or settle its notation with --decimal or --dates",
        $"{cell} não pode ser comparado com {value} para --where; corrija-o, ou defina a notação com --decimal ou --dates");

    public static Message RowsLeftOut(int count, int all) =>
        new("import-option.rows-left-out", $"--where left out {count} of {all} rows", $"--where deixou de fora {count} de {all} linhas");

    public static Message NoColumnToMap(string field, string header) => new(
        "import-option.no-column-to-map",
        $"no sheet that can have the field \"{field}\" has a column {header}",
        $"nenhuma planilha que aceite o campo \"{field}\" tem uma coluna {header}");

    public static Message NoColumnToFilter(string header) => new(
        "import-option.no-column-to-filter",
        $"neither the orders nor the stock have a column {header}",
        $"nem os pedidos nem o estoque têm uma coluna {header}");

    public static Message NoFieldToFill() =>
        new("import-option.no-field-to-fill", "no sheet has that field", "nenhuma planilha tem esse campo");

    public static Message NotAListOfOptions() => new(
        "import-option.not-a-list",
        "must be a list of texts, each an option such as \"--map Tons=quantity:t\"",
        "deve ser uma lista de textos, cada um com uma opção como \"--map Tons=quantity:t\"");

    public static Message NoSuchSheet(string name, string names) => new(
        "import-option.no-such-sheet",
        $"has no sheet {name} with anything in it; it has {names}",
        $"não tem uma planilha {name} com conteúdo; tem {names}");

    public static Message SeveralSheets(string names, string kind) => new(
        "import-option.several-sheets",
        $"the sheets {names} all look like {kind}; choose one with --sheet {kind}=NAME",
        $"as planilhas {names} parecem todas ser {kind}; escolha uma com --sheet {kind}=NOME");

    public static Message NoSheetOfKind(string names, string kind) => new(
        "import-option.no-sheet-of-kind",
        $"none of the sheets {names} looks like {kind}; choose one with --sheet {kind}=NAME",
        $"nenhuma das planilhas {names} parece ser {kind}; escolha uma com --sheet {kind}=NOME");

    public static Message SheetNotRead() => new(
        "import-option.sheet-not-read",
        "was not read; name it with --sheet if it is part of the job",
        "não foi lida; indique-a com --sheet se fizer parte do trabalho");
}
