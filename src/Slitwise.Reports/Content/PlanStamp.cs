using System.Security.Cryptography;
using System.Text;
using Slitwise.Reports.Text;

namespace Slitwise.Reports.Content;

/// <summary>What tells the papers of one plan from those of another. The name may be shortened to fit; the rest never is.</summary>
internal sealed record PlanStamp(string Name, string Issue)
{
    private const int ChecksumBytes = 2;

    /// <param name="title">The job's title.</param>
    /// <param name="revision">The plan's revision.</param>
    /// <param name="options">They may give a name and a date.</param>
    /// <param name="content">What the plan cuts. Its checksum tells apart two plans of one name, revision and day.</param>
    public static PlanStamp Of(string title, int revision, ReportOptions options, string? content = null)
    {
        var date = new Notation(options.Language).Date(DateOf(options));
        var checksum = content is null
            ? null
            : "#" + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(content)), 0, ChecksumBytes);
        return new(options.PlanName ?? title, PlanView.Line(new FloorWords(options.Language).Revision(revision), date, checksum));
    }

    public static DateOnly DateOf(ReportOptions options) => options.Date ?? DateOnly.FromDateTime(DateTime.Now);

    public override string ToString() => PlanView.Line(Name, Issue);
}
