namespace Slitwise.Solver.Shared;

/// <summary>The costs that the solutions of a problem can have.</summary>
internal interface ICostScale
{
    /// <summary>The cost of every solution is a multiple of this; 0 if there is no such number.</summary>
    double CostStep { get; }

    /// <summary>Raises a lower bound to the next cost that a solution can have.</summary>
    double RoundUp(double bound);

    /// <summary>The most that a solution can cost and still be better than this cost.</summary>
    double Below(double cost);
}

/// <summary>A solution that an <see cref="Incumbent{TSolution}"/> can rank.</summary>
internal interface ICosted
{
    double Cost { get; }
}
