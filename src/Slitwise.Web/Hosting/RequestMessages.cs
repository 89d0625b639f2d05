namespace Slitwise.Web.Hosting;

/// <summary>Why a request is refused before its job is looked at.</summary>
internal static class RequestMessages
{
    public static Message NeedsToken() => new(
        "request.needs-token",
        $"Send the server's token in the header \"Authorization: Bearer TOKEN\".",
        $"Envie o token do servidor no cabeçalho \"Authorization: Bearer TOKEN\".");

    public static Message ForeignHost() => new(
        "request.foreign-host",
        $"This server answers only to localhost and loopback addresses in the Host header. Behind a proxy, start it with a token.",
        $"Este servidor só atende a localhost e a endereços de loopback no cabeçalho Host. Atrás de um proxy, inicie-o com um token.");

    public static Message ForeignOrigin() => new(
        "request.foreign-origin",
        $"This server takes no requests from pages of another origin.",
        $"Este servidor não aceita requisições de páginas de outra origem.");

    public static Message NeedsBody() => new("request.needs-body", $"The request needs a body.", $"A requisição precisa de um corpo.");

    public static Message NullBody() => new(
        "request.null-body",
        $"The body must be a JSON object, not null.",
        $"O corpo deve ser um objeto JSON, e não null.");

    public static Message MissingPart(string name) => new(
        "request.missing-part",
        $"The request lacks \"{name}\". /api/v1/openapi.json describes it.",
        $"Falta \"{name}\" na requisição. /api/v1/openapi.json a descreve.");

    public static Message WrongValue(string name) => new(
        "request.wrong-value",
        $"\"{name}\" has a value of the wrong type. /api/v1/openapi.json describes the request.",
        $"\"{name}\" tem um valor do tipo errado. /api/v1/openapi.json descreve a requisição.");

    public static Message Unreadable() => new(
        "request.unreadable",
        $"The request cannot be read. /api/v1/openapi.json describes it.",
        $"A requisição não pode ser lida. /api/v1/openapi.json a descreve.");

    public static Message KeyReused(string solveId) => new(
        "request.key-reused",
        $"was first sent with another body, for the solve \"{solveId}\"; give each new request a key of its own",
        $"já foi enviada com outro corpo, para o cálculo \"{solveId}\"; dê a cada nova requisição uma chave própria");

    public static Message UnknownState(string states) =>
        new("request.unknown-state", $"must be one of {states}", $"deve ser um de {states}");

    public static Message LimitOutOfRange(int most) => new("request.limit", $"must be from 1 to {most}", $"deve ser de 1 a {most}");
}
