namespace Slitwise.Solver.Lp.Dense;

/// <summary>The tolerances and limits of the dense simplex. Programs are scaled so that entries and costs are near 1.</summary>
internal static class DenseParameters
{
    /// <summary>A value may be this far outside its bounds, and a reduced cost this far on the wrong side of 0.</summary>
    public const double Tolerance = 1e-9;

    /// <summary>A value of a thousand has twice the tolerance, since its rounding error is larger.</summary>
    public const double ToleranceGrowth = 1e-3;

    /// <summary>What Harris's ratio test lets a step overshoot by, to have larger pivots to choose from.</summary>
    public const double HarrisSlack = Tolerance / 10;

    /// <summary>Smaller entries of the inverse are rounding, and are set to 0 to keep it sparse.</summary>
    public const double Tiny = 1e-13;

    /// <summary>A smaller pivot would lose more than half the digits.</summary>
    public const double LeastPivot = 1e-7;

    /// <summary>When a basis is inverted afresh, a column with no larger pivot is taken as dependent.</summary>
    public const double LeastPivotAfresh = 1e-8;

    /// <summary>A pivot's value by its row and by its column may differ by this share; more means that the inverse has drifted.</summary>
    public const double PivotAgreement = 1e-6;

    /// <summary>With a larger relative error in the rows or the costs, the basis is inverted afresh.</summary>
    public const double MostDrift = 2e-10;

    /// <summary>With a larger error in the rows, the values get a step of iterative refinement.</summary>
    public const double ErrorWorthRefining = 1e-11;

    /// <summary>Keeps a steepest-edge weight above 0 despite rounding.</summary>
    public const double LeastWeight = 1e-6;

    /// <summary>A shorter step is degenerate.</summary>
    public const double LeastStep = 1e-11;

    /// <summary>After more degenerate steps in a row, the values are nudged.</summary>
    public const int MostStalledSteps = 8;

    /// <summary>Of the dual and then the primal method. Two or three nearly always do.</summary>
    public const int MostRounds = 12;

    /// <summary>The dual method's claim that a program is infeasible is believed after so many retries on a fresh inverse.</summary>
    public const int MostRetries = 2;

    /// <summary>A method that takes more steps than these, and <see cref="StepsPerRow"/> for each row, is taken to be cycling.</summary>
    public const int LeastSteps = 2000;

    public const int StepsPerRow = 20;

    public const int StepsBetweenClockChecks = 64;

    /// <summary>The measured effort of a solve is this, and a unit for each <see cref="OperationsPerEffort"/> operations.</summary>
    public const int EffortPerSolve = 2000;

    public const int OperationsPerEffort = 3;

    /// <summary>Large enough at first to break ties, and at last below the tolerance, so that it leaves nothing to clean up.</summary>
    public static double NudgeIn(int round) => round switch
    {
        < 2 => 1e-7,
        < 4 => 5e-9,
        _ => 2e-10,
    };
}
