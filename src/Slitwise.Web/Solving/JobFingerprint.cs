using System.Security.Cryptography;
using System.Text;
using Slitwise.Formats;

namespace Slitwise.Web.Solving;

/// <summary>Tells whether a plan still answers its job. Renaming the job and locking runs do not change it.</summary>
internal static class JobFingerprint
{
    public static string Of(Job job) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(JobJson.Write(job with { Name = null, Locked = [] }))), 0, 12);
}
