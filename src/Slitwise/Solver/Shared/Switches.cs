namespace Slitwise.Solver.Shared;

/// <summary>Turns techniques off by the names that they have in the log, so that a benchmark can measure what each is worth.</summary>
internal sealed class Switches(IReadOnlyCollection<string> off)
{
    public static Switches AllOn { get; } = new([]);

    public bool IsOn(string technique) => off.Count == 0 || !off.Contains(technique);
}
