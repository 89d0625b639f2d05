using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>The example panel job that ships with Slitwise: the cut list of a kitchen and a wardrobe.</summary>
public static class PanelExample
{
    /// <summary>The name that it goes by beside <see cref="Examples.Names"/>.</summary>
    public const string Name = "panels";

    /// <summary>The job.</summary>
    public static PanelJob Load()
    {
        using var stream = typeof(PanelExample).Assembly.GetManifestResourceStream($"examples/{Name}.json")!;
        using var reader = new StreamReader(stream);
        return PanelJobJson.Parse(reader.ReadToEnd());
    }
}
