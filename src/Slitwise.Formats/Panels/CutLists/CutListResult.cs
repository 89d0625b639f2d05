using Slitwise.Panels;

namespace Slitwise.Formats;

/// <summary>The job that a cut list gives.</summary>
/// <param name="Draft">The job. A row with a fault is left out of it.</param>
/// <param name="Faults">What cannot be read or is out of range, each at its cell or option.</param>
/// <param name="OtherFaults">What else keeps the job from being solved, such as having no sheets yet.</param>
/// <param name="Notes">What was assumed, changed or skipped.</param>
public sealed record CutListResult(
    PanelJob Draft, IReadOnlyList<Fault> Faults, IReadOnlyList<Fault> OtherFaults, IReadOnlyList<Fault> Notes);
