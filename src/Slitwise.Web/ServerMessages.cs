namespace Slitwise.Web;

/// <summary>Why the server cannot start, or could not finish a solve.</summary>
internal static class ServerMessages
{
    public static Message NeedsToken(string address) => new(
        "server.needs-token",
        $"{address} can be reached from other machines, so the workbench needs a token there; slitwise serve takes it from SLITWISE_TOKEN",
        $"{address} é acessível de outras máquinas, e por isso a bancada exige um token; slitwise serve o lê de SLITWISE_TOKEN");

    public static Message BadToken(int least) => new(
        "server.bad-token",
        $"the token must be at least {least} ASCII characters, without spaces",
        $"o token deve ter pelo menos {least} caracteres ASCII, sem espaços");

    public static Message BadPort() => new("server.bad-port", "the port must be from 0 to 65535", "a porta deve ser de 0 a 65535");

    public static Message NoFolder() => new("server.no-folder", "the data folder must have a name", "a pasta de dados precisa de um nome");

    public static Message BadWorkers() =>
        new("server.bad-workers", "the number of workers must be from 1 to 64", "o número de cálculos simultâneos deve ser de 1 a 64");

    public static Message BadQueue() =>
        new("server.bad-queue", "the queue must hold at least 1 solve", "a fila deve comportar pelo menos 1 cálculo");

    public static Message BadSeconds() => new(
        "server.bad-seconds",
        "the longest time limit must be from 1 to 86400 seconds",
        "o maior limite de tempo deve ser de 1 a 86400 segundos");

    public static Message BadUpload() =>
        new("server.bad-upload", "the largest upload must be from 1 to 1024 MB", "o maior envio deve ser de 1 a 1024 MB");

    public static Message CannotListen(int port, string address, string detail) => new(
        "server.cannot-listen",
        $"cannot listen on port {port} of {address}: {detail}",
        $"não é possível usar a porta {port} de {address}: {detail}");

    public static Message CannotOpenStore(string path, string detail) => new(
        "server.cannot-open-store",
        $"{path}: the store cannot be opened: {detail}",
        $"{path}: não é possível abrir o banco de dados: {detail}");

    public static Message FolderInUse(string folder) => new(
        "server.folder-in-use",
        $"{folder}: another Slitwise server is using this data folder",
        $"{folder}: outro servidor Slitwise está usando esta pasta de dados");

    public static Message NewerStore(string path, int version, int known) => new(
        "server.newer-store",
        $"{path}: the store has version {version}, and this Slitwise reads up to version {known}. "
            + $"Update Slitwise, or choose another data folder.",
        $"{path}: o banco de dados tem a versão {version}, e este Slitwise lê até a versão {known}. "
            + $"Atualize o Slitwise, ou escolha outra pasta de dados.");

    public static Message DiedSolving(int times) => new(
        "server.died-solving",
        $"the server died {times} times while running it",
        $"o servidor caiu {times} vezes durante este cálculo");

    public static Message InternalError(Message detail) =>
        new("server.internal-error", $"internal error: {detail}", $"erro interno: {detail}");
}
