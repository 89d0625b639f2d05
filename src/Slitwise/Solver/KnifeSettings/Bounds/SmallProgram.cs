using Slitwise.Solver.Lp;

namespace Slitwise.Solver.KnifeSettings.Bounds;

internal static class SmallProgram
{
    /// <summary>On models this small, these take longer than the search that they are meant to shorten.</summary>
    private static readonly string[] Skipped =
    [
        "mip_heuristic_run_feasibility_jump",
        "mip_heuristic_run_rins",
        "mip_heuristic_run_rens",
        "mip_heuristic_run_root_reduced_cost",
        "mip_allow_restart",
    ];

    /// <summary>An empty integer program, set up for a few hundred columns.</summary>
    public static LinearModel Create()
    {
        var model = new LinearModel();
        model.SetOption("mip_feasibility_tolerance", Instance.Demand.Noise);
        model.SetOption("presolve", "off");
        Array.ForEach(Skipped, option => model.SetOption(option, false));
        return model;
    }
}
