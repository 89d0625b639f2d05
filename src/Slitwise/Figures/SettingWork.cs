namespace Slitwise;

/// <summary>The intermediates that a group slits with one knife setting.</summary>
/// <param name="Number">The setting's number in its group, from 1.</param>
/// <param name="Roll">
/// The layout of the first intermediate. The others have pieces of the same widths, but may differ in their orders,
/// their padding, and their material's edge trim and kerf.
/// </param>
/// <param name="Count">How many intermediates in all.</param>
/// <param name="Items">Where they come from, in cutting sequence.</param>
public sealed record SettingWork(int Number, RollLayout Roll, decimal Count, IReadOnlyList<WorkItem> Items);
