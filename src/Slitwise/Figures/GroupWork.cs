namespace Slitwise;

/// <summary>The intermediates that one group has to slit, gathered so that each knife setting is made once.</summary>
/// <param name="Group">The group.</param>
/// <param name="Settings">Its knife settings, in the order in which their first intermediates arrive.</param>
public sealed record GroupWork(Group Group, IReadOnlyList<SettingWork> Settings);
