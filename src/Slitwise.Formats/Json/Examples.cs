namespace Slitwise.Formats;

/// <summary>The example jobs that ship with Slitwise.</summary>
public static class Examples
{
    /// <summary>The examples' names.</summary>
    public static IReadOnlyList<string> Names { get; } =
        ["steel", "paper", "film", "coated", "coils", "yard", "centre", "sets", "defects", "bars"];

    /// <summary>The example of that name.</summary>
    /// <exception cref="InvalidJobException">There is none.</exception>
    public static Job Load(string name)
    {
        using var stream = typeof(Examples).Assembly.GetManifestResourceStream($"examples/{name}.json")
            ?? throw new InvalidJobException("example", JsonMessages.NoSuchExample(name, string.Join(", ", Names)));
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return JobJson.Read(bytes);
    }
}
