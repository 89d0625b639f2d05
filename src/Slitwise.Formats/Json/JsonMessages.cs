namespace Slitwise.Formats;

/// <summary>What can be wrong with a JSON file, before its job or plan is looked into.</summary>
internal static class JsonMessages
{
    public static Message Position(int line, int column) =>
        new("json.position", $"line {line}, column {column}", $"linha {line}, coluna {column}");

    public static Message FileTooLarge(int megabytes) =>
        new("json.file-too-large", $"is larger than the limit of {megabytes} MB", $"passa do limite de {megabytes} MB");

    public static Message EmptyFile() => new("json.empty-file", "is empty", "está vazio");

    public static Message TooDeep(int limit) => new(
        "json.too-deep",
        $"lists and objects are nested deeper than the limit of {limit}",
        $"as listas e os objetos passam do limite de {limit} níveis");

    public static Message Unclosed() => new(
        "json.unclosed",
        "not valid JSON: the file ends before every quote and bracket is closed",
        "JSON inválido: o arquivo termina sem fechar todas as aspas, chaves e colchetes");

    public static Message BareWord() => new(
        "json.bare-word",
        "not valid JSON: a word other than true, false and null needs double quotes",
        "JSON inválido: toda palavra que não seja true, false ou null precisa de aspas duplas");

    /// <summary>The detail is the parser's own, which exists only in English.</summary>
    public static Message Syntax(string detail) => new(
        "json.syntax",
        $"not valid JSON: {detail}",
        $"JSON inválido: confira as vírgulas, as aspas e os colchetes neste ponto ({detail})");

    public static Message UnknownEncoding() => new(
        "json.unknown-encoding",
        "the text is neither UTF-8 nor UTF-16; save the file as UTF-8",
        "o texto não é UTF-8 nem UTF-16; salve o arquivo como UTF-8");

    public static Message BrokenUtf16() => new(
        "json.broken-utf16",
        "starts as UTF-16 text but does not go on as such; save the file as UTF-8",
        "começa como texto UTF-16, mas não continua assim; salve o arquivo como UTF-8");

    public static Message HalfCharacter() => new(
        "json.half-character",
        "has a \\u escape that is only half of a character",
        "tem um escape \\u que é só metade de um caractere");

    public static Message ListTooLong(int count, int limit) => new(
        "json.list-too-long",
        $"has {count:amount} entries, and no list may have more than {limit:amount}",
        $"tem {count:amount} itens, e nenhuma lista pode ter mais de {limit:amount}");

    public static Message ListsTooLong(int limit) => new(
        "json.lists-too-long",
        $"its lists together pass the limit of {limit:amount} entries",
        $"as suas listas, juntas, passam do limite de {limit:amount} itens");

    public static Message TooManyFaults(int count) =>
        new("json.too-many-faults", $"reading stopped after {count} faults", $"a leitura parou depois de {count} erros");

    public static Message NewerFormat(int found, int known) => new(
        "json.newer-format",
        $"the file has format {found}, and this version reads format {known}; update Slitwise",
        $"o arquivo tem o formato {found}, e esta versão lê o formato {known}; atualize o Slitwise");

    public static Message WrongFormat(int known) => new("json.wrong-format", $"must be {known}", $"deve ser {known}");

    public static Message AnObject() => new("json.an-object", "an object", "um objeto");

    public static Message AList() => new("json.a-list", "a list", "uma lista");

    public static Message TheText(string text) => new("json.the-text", $"the text {text}", $"o texto {text}");

    public static Message Number(decimal number) => new("json.number", $"{number}", $"{number}");

    public static Message NoObjectInFile(Message found) =>
        new("json.no-object-in-file", $"must hold one object in {{ }}, not {found}", $"deve conter um objeto entre {{ }}, não {found}");

    public static Message NoObject(Message found) =>
        new("json.no-object", $"must be an object in {{ }}, not {found}", $"deve ser um objeto entre {{ }}, não {found}");

    public static Message NoList(Message found) =>
        new("json.no-list", $"must be a list in [ ], not {found}", $"deve ser uma lista entre [ ], não {found}");

    public static Message NoText(Message found) =>
        new("json.no-text", $"must be text in double quotes, not {found}", $"deve ser um texto entre aspas duplas, não {found}");

    public static Message NoNumber(Message found) =>
        new("json.no-number", $"must be a number, not {found}", $"deve ser um número, não {found}");

    public static Message NoWholeNumber(decimal found) =>
        new("json.no-whole-number", $"must be a whole number, not {found}", $"deve ser um número inteiro, não {found}");

    public static Message NoNumberOrAny() => new(
        "json.no-number-or-any",
        "must be a number without quotes, or \"any\"",
        "deve ser um número sem aspas, ou \"any\" (livre)");

    public static Message NoFlag(Message found) =>
        new("json.no-flag", $"must be true or false, not {found}", $"deve ser true (sim) ou false (não), e não {found}");

    public static Message NoDate(string found) => new(
        "json.no-date",
        $"must be a date written year-month-day, such as \"2027-01-31\", not \"{found}\"",
        $"deve ser uma data em ano-mês-dia, como \"2027-01-31\", não \"{found}\"");

    public static Message NoChoice(Message words, string found) =>
        new("json.no-choice", $"must be {words}, not \"{found}\"", $"deve ser {words}, não \"{found}\"");

    public static Message TooLarge(Message found) => new("json.too-large", $"{found} is too large", $"{found} é grande demais");

    public static Message Missing() => new("json.missing", "is missing", "está faltando");

    public static Message GivenTwice() => new("json.given-twice", "is given twice", "aparece duas vezes");

    public static Message Misspelt(string meant) =>
        new("json.misspelt", $"unknown field; did you mean \"{meant}\"?", $"campo desconhecido; seria \"{meant}\"?");

    public static Message UnknownField(string fields) =>
        new("json.unknown-field", $"unknown field; the fields here are {fields}", $"campo desconhecido; os campos aqui são {fields}");

    public static Message SeveralRolls() => new(
        "json.several-rolls",
        "the plan of one filled roll has at most one run",
        "o plano de uma só bobina preenchida tem no máximo um corte");

    public static Message SeveralSheets() => new(
        "json.several-sheets",
        "the plan of one filled sheet has at most one run",
        "o plano de uma só chapa preenchida tem no máximo um corte");

    public static Message NoSuchExample(string name, string examples) => new(
        "json.no-such-example",
        $"there is no example \"{name}\"; choose from {examples}",
        $"não existe o exemplo \"{name}\"; escolha entre {examples}");
}
