namespace Slitwise.Formats;

/// <summary>Something that a column of a panel job's table can give.</summary>
/// <param name="Name">What mappings and <c>--map</c> call it.</param>
/// <param name="Label">Its header in the files that Slitwise writes.</param>
/// <param name="PortugueseLabel">The same in Portuguese.</param>
/// <param name="Meaning">What it is for, as a template explains it.</param>
public sealed record CutListField(string Name, string Label, string PortugueseLabel, string Meaning)
{
    /// <summary>The keys of the headers that it goes by, the most telling first.</summary>
    internal string[] Keys { get; init; } = [];

    /// <summary>Whether it is a size, and so has a unit.</summary>
    internal bool IsSize { get; init; }
}
