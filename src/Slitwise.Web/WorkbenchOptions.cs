using System.Net;

namespace Slitwise.Web;

/// <summary>Where the workbench listens and keeps its data, and how much it accepts.</summary>
public sealed record WorkbenchOptions
{
    internal const int ShortestToken = 16;

    /// <summary>The address to listen on. Any but a loopback address needs a <see cref="Token"/>.</summary>
    public IPAddress Address { get; init; } = IPAddress.Loopback;

    /// <summary>The port to listen on; 0 takes a free one.</summary>
    public int Port { get; init; } = 5870;

    /// <summary>The folder of the store.</summary>
    public string DataFolder { get; init; } = Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify), "slitwise");

    /// <summary>If set, every API request must carry it as a bearer token.</summary>
    public string? Token { get; init; }

    /// <summary>How many solves run at once. They share the processors.</summary>
    public int Workers { get; init; } = 1;

    /// <summary>The most solves that may wait.</summary>
    public int MaxQueue { get; init; } = 200;

    /// <summary>The longest time limit that a solve may ask for, in seconds.</summary>
    public int MaxSeconds { get; init; } = 3600;

    /// <summary>The largest request body, in megabytes of 2^20 bytes.</summary>
    public int MaxUploadMegabytes { get; init; } = 32;

    internal long MaxUploadBytes => (long)MaxUploadMegabytes << 20;

    internal void Validate()
    {
        Require(Token is not null || IPAddress.IsLoopback(Address), ServerMessages.NeedsToken($"{Address}"));
        Require(
            Token is null || (Token.Length >= ShortestToken && Token.All(c => c is > ' ' and <= '~')),
            ServerMessages.BadToken(ShortestToken));
        Require(Port is >= 0 and <= IPEndPoint.MaxPort, ServerMessages.BadPort());
        Require(!string.IsNullOrWhiteSpace(DataFolder), ServerMessages.NoFolder());
        Require(Workers is >= 1 and <= 64, ServerMessages.BadWorkers());
        Require(MaxQueue >= 1, ServerMessages.BadQueue());
        Require(MaxSeconds is >= 1 and <= 86_400, ServerMessages.BadSeconds());
        Require(MaxUploadMegabytes is >= 1 and <= 1024, ServerMessages.BadUpload());
    }

    private static void Require(bool holds, Message message)
    {
        if (!holds)
        {
            throw WorkbenchException.Of(message);
        }
    }
}
