namespace Slitwise.Solver.Instance;

/// <summary>
/// An order that must be made is in some run, and so gets a strip from each of that run's rolls. Where runs have a least length,
/// a small order must therefore be made in excess, which a relaxation does not see.
/// </summary>
internal static class LeastRuns
{
    /// <summary>The same plans, with each least raised to what the shortest run makes: min over sources of least run * yield.</summary>
    public static Problem Tighten(Problem problem)
    {
        if (problem.MinRun == 0)
        {
            return problem;
        }

        var shortest = new double[problem.Demands.Length];
        Array.Fill(shortest, double.PositiveInfinity);
        foreach (var source in problem.Sources)
        {
            foreach (var strip in source.Serves)
            {
                shortest[strip.Demand] = Math.Min(shortest[strip.Demand], source.LeastRun * strip.Yield);
            }
        }

        var demands = problem.Demands.Zip(shortest, (demand, least) =>
            demand is { Needed: true, ShortCost: 0 } && least > demand.Least && least <= demand.Most
                ? demand with { Least = least }
                : demand);
        return problem with { Demands = [.. demands] };
    }
}
