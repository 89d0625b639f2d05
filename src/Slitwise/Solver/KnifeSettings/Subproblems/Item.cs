using Slitwise.Solver.Instance;

namespace Slitwise.Solver.KnifeSettings.Subproblems;

/// <summary>Pieces of one width that can take each other's place in a <see cref="Subproblem"/>.</summary>
internal sealed class Item(long width)
{
    public long Width => width;

    /// <summary>The blank that stands for these intermediates; null for strips.</summary>
    public Slit? Blank { get; init; }

    /// <summary>For strips: what is left to make of each of their demands.</summary>
    public List<(int Index, Demand Left)> Demands { get; } = [];

    public double Least { get; set; }

    public double Most { get; set; }

    /// <summary>No roll type makes a unit of it for less.</summary>
    public double Price { get; set; }
}
