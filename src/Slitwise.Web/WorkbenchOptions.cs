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
        Require(Token is not null || IPAddress.IsLoopback(Address), $"{Address} can be reached from other machines, so the workbench needs a token there; slitwise serve takes it from SLITWISE_TOKEN");
        Require(
            Token is null || (Token.Length >= ShortestToken && Token.All(c => c is > ' ' and <= '~')),
            $"the token must be at least {ShortestToken} ASCII characters, without spaces");
        Require(Port is >= 0 and <= IPEndPoint.MaxPort, "the port must be from 0 to 65535");
        Require(!string.IsNullOrWhiteSpace(DataFolder), "the data folder must have a name");
        Require(Workers is >= 1 and <= 64, "the number of workers must be from 1 to 64");
        Require(MaxQueue >= 1, "the queue must hold at least 1 solve");
        Require(MaxSeconds is >= 1 and <= 86_400, "the longest time limit must be from 1 to 86400 seconds");
        Require(MaxUploadMegabytes is >= 1 and <= 1024, "the largest upload must be from 1 to 1024 MB");
    }

    private static void Require(bool holds, string message)
    {
        if (!holds)
        {
            throw new WorkbenchException(message);
        }
    }
}
