namespace Slitwise.Web.Api;

/// <summary>Why the API refuses a request about a job, a solve or a plan.</summary>
internal static class ApiMessages
{
    public static Message NotFound(string kind, string id) => kind switch
    {
        "job" => new("api.no-job", $"There is no job \"{id}\".", $"Não existe o trabalho \"{id}\"."),
        "plan" => new("api.no-plan", $"There is no plan \"{id}\".", $"Não existe o plano \"{id}\"."),
        "solve" => new("api.no-solve", $"There is no solve \"{id}\".", $"Não existe o cálculo \"{id}\"."),
        "example" => new("api.no-example", $"There is no example \"{id}\".", $"Não existe o exemplo \"{id}\"."),
        _ => new("api.not-found", $"There is no {kind} \"{id}\".", $"Não existe {kind} \"{id}\"."),
    };

    public static Message AndMoreFaults(Message first, int count) =>
        new("api.more-faults", $"{first} (and {count} more)", $"{first} (e mais {count})");

    public static Message RequestTooLarge(int megabytes) => new(
        "api.request-too-large",
        $"The request is larger than this server's limit of {megabytes} MB.",
        $"A requisição passa do limite deste servidor, de {megabytes} MB.");

    public static Message WrongMediaType(string type) =>
        new("api.wrong-media-type", $"Send the body as {type}.", $"Envie o corpo como {type}.");

    public static Message NotServed(string method, string path) => new(
        "api.not-served",
        $"{method} {path} is not served. /api/v1/openapi.json lists the routes.",
        $"{method} {path} não é atendido. /api/v1/openapi.json lista as rotas.");

    public static Message ServerFailed() =>
        new("api.server-failed", "The server failed. Its log has the details.", "O servidor falhou. O seu log traz os detalhes.");

    public static Message BrokenJson(long line, long position) => new(
        "api.broken-json",
        $"The body is not valid JSON: see line {line}, byte {position}.",
        $"O corpo não é um JSON válido: veja a linha {line}, byte {position}.");

    public static Message WrongField(string? path) => new(
        "api.wrong-field",
        $"{path}: an unknown field, or a value of the wrong type. /api/v1/openapi.json describes the request.",
        $"{path}: um campo desconhecido, ou um valor do tipo errado. /api/v1/openapi.json descreve a requisição.");

    public static Message NeedsRevision() => new(
        "api.needs-revision",
        "Send the job's ETag in If-Match, so that nobody else's changes are overwritten.",
        "Envie o ETag do trabalho em If-Match, para que as alterações de outra pessoa não se percam.");

    public static Message BadRevision() =>
        new("api.bad-revision", "If-Match must be the job's ETag, such as \"3\".", "If-Match deve ser o ETag do trabalho, como \"3\".");

    public static Message StaleRevision() => new(
        "api.stale-revision",
        "Someone else has changed the job since that revision. Fetch it again and redo the change.",
        "Outra pessoa alterou o trabalho depois dessa revisão. Carregue-o de novo e refaça a alteração.");

    public static Message QueueFull(int limit) => new(
        "api.queue-full",
        $"The queue is full: this server lets {limit} solves wait. Try again later.",
        $"A fila está cheia: este servidor deixa {limit} cálculos em espera. Tente mais tarde.");

    public static Message Missing() => new("api.missing", "is missing", "está faltando");

    public static Message Empty() => new("api.empty", "is empty", "está vazio");

    public static Message NoObject() => new("api.no-object", "must be an object", "deve ser um objeto");

    public static Message NoObjects() => new("api.no-objects", "must be a list of objects", "deve ser uma lista de objetos");

    public static Message NoUnicode() =>
        new("api.no-unicode", "holds text that is not valid Unicode", "contém texto que não é Unicode válido");

    public static Message NameTooLong(int limit) =>
        new("api.name-too-long", $"is longer than {limit} characters", $"tem mais de {limit} caracteres");

    public static Message BadKey(int limit) =>
        new("api.bad-key", $"must have 1 to {limit} characters", $"deve ter de 1 a {limit} caracteres");

    public static Message OneOf(string[] words)
    {
        var choice = Message.Or(words.Select(Message.Verbatim));
        return new("api.one-of", $"must be {choice}", $"deve ser {choice}");
    }

    public static Message JobOrId() => new("api.job-or-id", "give either job or jobId", "informe job ou jobId, e só um deles");

    public static Message BadTimeLimit(int limit) => new(
        "api.bad-time-limit",
        $"must be above 0 and at most {limit} seconds on this server",
        $"deve ser maior que 0 e de no máximo {limit} segundos neste servidor");

    public static Message NeedlessMethod() =>
        new("api.needless-method", "only the kind \"solve\" takes a method", "só o tipo \"solve\" aceita um método");

    public static Message NoSuchMethod(string? name, string methods) => new(
        "api.no-such-method",
        $"there is no method \"{name}\"; choose from {methods}",
        $"não existe o método \"{name}\"; escolha entre {methods}");

    public static Message NoParameterOf(string? method) => method is null
        ? new("api.no-default-parameter", "is not a parameter of the default solver", "não é um parâmetro do otimizador padrão")
        : new("api.no-parameter", $"is not a parameter of {method}", $"não é um parâmetro de {method}");

    public static Message NumberTooLarge() => new("api.number-too-large", "is too large", "é grande demais");

    public static Message WrongSheetCount(int count) => new(
        "api.wrong-sheet-count",
        $"must have one entry for each of the file's {count} sheets",
        $"deve ter um item para cada uma das {count} abas do arquivo");

    public static Message BadSheetChoice() => new(
        "api.bad-sheet-choice",
        "has a header row below 0, or a column without a field",
        "tem uma linha de cabeçalho menor que 0, ou uma coluna sem campo");
}
