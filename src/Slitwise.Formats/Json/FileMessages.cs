namespace Slitwise.Formats;

/// <summary>Why a file cannot be written.</summary>
internal static class FileMessages
{
    public static Message CannotWrite(string path, Message cause) =>
        new("file.cannot-write", $"{path}: cannot be written: {cause}", $"{path}: não pode ser gravado: {cause}");

    public static Message IsFolder() => new("file.is-folder", "it is a folder", "é uma pasta");

    public static Message NoFolder() =>
        new("file.no-folder", "its folder does not exist or takes no files", "a sua pasta não existe ou não aceita arquivos");

    public static Message Denied() => new("file.denied", "permission denied", "permissão negada");

    public static Message BadName() => new("file.bad-name", "that is not a valid file name", "este não é um nome de arquivo válido");
}
