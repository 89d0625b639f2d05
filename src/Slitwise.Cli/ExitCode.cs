namespace Slitwise.Cli;

/// <summary>What the process tells its caller.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    public const int BrokenRules = 1;

    public const int BadInput = 2;

    public const int OrdersShort = 3;

    /// <summary>A fault in Slitwise or in its installation; EX_SOFTWARE of sysexits.h.</summary>
    public const int Failure = 70;

    public static int Of(Plan plan) => plan.IsWhole ? Success : OrdersShort;
}
