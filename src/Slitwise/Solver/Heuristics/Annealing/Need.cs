using System.Runtime.CompilerServices;
using Slitwise.Solver.Instance;

namespace Slitwise.Solver.Heuristics.Annealing;

/// <summary>One demand as the annealer follows it.</summary>
internal struct Need
{
    /// <summary>Well inside the noise that a <see cref="Solution"/> allows.</summary>
    private const double Noise = Demand.Noise / 100;

    /// <summary>The window that is aimed at, and what must be made even in a partial plan.</summary>
    public double Least, Most, Required;

    /// <summary>What is made, and what would be after the edit that is being weighed.</summary>
    public double Made, Next;

    /// <summary>What a unit costs to make, the weight of each unit missed, and what the present miss adds to the energy.</summary>
    public double Worth, Weight, Penalty;

    /// <summary>The weight of a unit made beyond the window.</summary>
    public double ExcessWeight;

    public double ShortCost;

    /// <summary>For a one-grade demand: the grade that it has in this run.</summary>
    public int? Grade;

    public bool Changed;

    /// <summary>Whether its amount changes the cost by fillers or surplus.</summary>
    public bool IsPriced;

    public Need(in Demand demand, double worth)
    {
        Least = demand.Least - demand.Overshoot - Noise;
        Required = demand.Required - Noise;
        Most = demand.Covered ? double.PositiveInfinity : Math.Max(0, demand.Most) + Noise;
        Worth = worth;
        ShortCost = demand.ShortCost;
        IsPriced = demand.Priced;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Lack(double made) => double.MaxNative(0, Least - made);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Miss(double made) => double.MaxNative(Lack(made), made - Most);

    /// <summary>1 if no solution has this amount, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Faults(double made) => made < Required || made > Most ? 1 : 0;
}
