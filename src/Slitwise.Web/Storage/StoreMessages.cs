namespace Slitwise.Web.Storage;

/// <summary>What is said about backing up and restoring the store.</summary>
internal static class StoreMessages
{
    public static Message NoStore() => new(
        "store.missing",
        "this folder holds no store of a workbench",
        "esta pasta não contém os dados de uma bancada");

    public static Message IsTheStore() => new(
        "store.same-file",
        "is the store itself; choose another name for the backup",
        "é o próprio arquivo de dados; escolha outro nome para a cópia");

    public static Message NotSaved(string cause) => new(
        "store.not-saved",
        $"the backup cannot be written: {cause}",
        $"a cópia não pode ser gravada: {cause}");

    public static Message NotAStore() =>
        new("store.not-a-backup", "is not a backup of a workbench", "não é uma cópia dos dados de uma bancada");

    public static Message NoBackup(string cause) => new(
        "store.bad-backup",
        $"is not a sound backup of a workbench, and nothing was restored: {cause}",
        $"não é uma cópia íntegra dos dados de uma bancada, e nada foi restaurado: {cause}");

    public static Message Newer(long version, int newest) => new(
        "store.newer-backup",
        $"has version {version}, and this Slitwise reads up to version {newest}; update Slitwise",
        $"tem a versão {version}, e este Slitwise lê até a versão {newest}; atualize o Slitwise");

    public static Message Busy() => new(
        "store.busy",
        "a solve is running; stop it or let it end, and then restore",
        "há um cálculo em andamento; pare-o ou espere terminar, e depois restaure");
}
