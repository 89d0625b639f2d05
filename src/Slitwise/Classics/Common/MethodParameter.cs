namespace Slitwise;

/// <summary>A number that steers a method, given by name in <see cref="SolveOptions.Parameters"/>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Meaning">What it does, in one phrase.</param>
/// <param name="Default">Its value where none is given.</param>
/// <param name="Min">The least value allowed.</param>
/// <param name="Max">The greatest value allowed.</param>
/// <param name="IsWhole">Whether it must be a whole number.</param>
public sealed record MethodParameter(string Name, string Meaning, double Default, double Min, double Max, bool IsWhole = true)
{
    private readonly Message? meaningMessage;

    internal MethodParameter(string name, Message meaning, double usual, double min, double max, bool isWhole = true)
        : this(name, meaning.English, usual, min, max, isWhole) => meaningMessage = meaning;

    /// <summary>The <see cref="Meaning"/> in every language.</summary>
    public Message MeaningMessage => Message.Behind(Meaning, meaningMessage);

    /// <summary>Where the number picks one of several things: their names, the first standing for 0.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}
