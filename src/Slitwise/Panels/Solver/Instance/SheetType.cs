namespace Slitwise.Panels.Solver;

/// <summary>A size of sheet as the solver sees it.</summary>
/// <param name="Index">Its place in <see cref="PanelInstance.Sheets"/>.</param>
/// <param name="Id">The job's name for it.</param>
/// <param name="Available">Sheets on hand; <see cref="int.MaxValue"/> if unlimited.</param>
/// <param name="Cost">The cost of one.</param>
internal sealed record SheetType(int Index, string Id, int Available, double Cost);
