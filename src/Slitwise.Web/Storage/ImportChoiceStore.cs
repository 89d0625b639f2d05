using Slitwise.Web.Api;

namespace Slitwise.Web.Storage;

/// <summary>How each kind of export was last read, by the signature of its headers.</summary>
internal sealed class ImportChoiceStore(Database database)
{
    /// <summary>Far more kinds of export than a plant has. Past it, those saved longest ago are dropped.</summary>
    private const int MostKept = 500;

    public ImportChoices? Find(string signature) => database
        .Query("SELECT profile FROM import_profiles WHERE signature = $1", row => row.GetJson<ImportChoices>(0), signature)
        .SingleOrDefault();

    public void Save(string signature, ImportChoices choices) => database.Atomically(() =>
    {
        database.Execute("REPLACE INTO import_profiles VALUES ($1, $2, $3)", signature, Columns.ToJson(choices), DateTimeOffset.UtcNow);
        return database.Execute(
            "DELETE FROM import_profiles WHERE signature NOT IN (SELECT signature FROM import_profiles ORDER BY saved_at DESC LIMIT $1)",
            MostKept);
    });

    public void Delete(string signature) => database.Execute("DELETE FROM import_profiles WHERE signature = $1", signature);
}
