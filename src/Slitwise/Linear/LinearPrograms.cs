namespace Slitwise.Linear;

internal static class LinearPrograms
{
    /// <summary>The faster engine for a program of about so many rows.</summary>
    public static ILinearProgram For(int rows)
    {
        if (rows <= Tune.Get("dense", 700))
        {
            return new Dense.DenseProgram();
        }

        var model = new LinearModel();
        model.SetOption("primal_feasibility_tolerance", 1e-9);
        model.SetOption("dual_feasibility_tolerance", 1e-9);
        return model;
    }
}
