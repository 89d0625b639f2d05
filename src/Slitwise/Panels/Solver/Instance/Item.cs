namespace Slitwise.Panels.Solver;

/// <summary>A part as the solver sees it.</summary>
/// <param name="Part">The job's part.</param>
/// <param name="Demand">How many to make. The search makes no more, since leaving a part out never breaks a rule.</param>
/// <param name="Penalty">The cost of each one not made; infinite where all must be.</param>
internal sealed record Item(PanelPart Part, int Demand, double Penalty);
