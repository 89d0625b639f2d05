namespace Slitwise.Solver.Lp;

internal static class LinearPrograms
{
    private const int MostDenseRows = 700;

    /// <summary>The faster engine for a program of about so many rows.</summary>
    public static ILinearProgram For(int rows)
    {
        if (rows <= MostDenseRows)
        {
            return new Dense.DenseProgram();
        }

        var model = new LinearModel();
        model.SetOption("primal_feasibility_tolerance", 1e-9);
        model.SetOption("dual_feasibility_tolerance", 1e-9);
        return model;
    }
}
