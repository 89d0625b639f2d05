using System.Security.Cryptography;
using System.Text;
using Slitwise.Formats;
using Slitwise.Web.Floor;

namespace Slitwise.Web.Solving;

/// <summary>Tells whether a plan still answers its job. Its name, its locks and its machines' times play no part.</summary>
internal static class JobFingerprint
{
    public static string Of(Job job) => OfDocument(JobJson.Write(MachineTimes.Without(job) with { Name = null, Locked = [] }));

    public static string OfDocument(string document) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(document)), 0, 12);
}
