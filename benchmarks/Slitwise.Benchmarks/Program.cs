using System.Globalization;
using Slitwise.Benchmarks;
using Slitwise.Formats;

switch (args)
{
    case ["kernel"]:
        KernelBenchmark.Run();
        return 0;
    case ["simplex"]:
        SimplexBenchmark.Run();
        return 0;
    case ["generate", var kind, var path] when (LargeJobs.Of(kind) ?? RuleJobs.Of(kind)) is { } job:
        File.WriteAllText(path, JobJson.Write(job));
        return 0;
    case ["generate", var kind, var path] when PanelBenchmark.JobOf(kind) is { } job:
        File.WriteAllText(path, PanelJobJson.Write(job));
        return 0;
    case ["panels", var kind, var seconds] when PanelBenchmark.JobOf(kind) is { } job:
        PanelBenchmark.Run(job, Number(seconds));
        return 0;
    case ["rules", var seconds, .. var rules] when rules.All(RuleJobs.Names.Contains):
        return RuleBenchmark.Run(Number(seconds), rules) ? 0 : 1;
    case ["without", var technique, var seconds, .. var paths] when paths.Length > 0:
        TechniqueBenchmark.Run(technique, Number(seconds), paths);
        return 0;
    case ["settings", var seconds, ("paid" or "free") and var kind, .. var paths] when paths.Length > 0:
        SettingsBenchmark.Run(Number(seconds), kind == "paid", paths);
        return 0;
    case ["watch", var path, var seconds, .. var target]:
        Watch.Run(JobJson.Read(File.ReadAllBytes(path)), Number(seconds), target is [var cost] ? Number(cost) : null);
        return 0;
    default:
        Console.Error.WriteLine($"""
            usage: kernel
                   simplex
                   generate yard|book|book-1000|book-20000|panels|panels-3|RULE JOB
                   rules SECONDS [RULE...]
                   settings SECONDS paid|free JOB...
                   without TECHNIQUE SECONDS JOB...
                   watch JOB SECONDS [COST]
                   panels panels|panels-3 SECONDS
            rules: {string.Join(' ', RuleJobs.Names)}
            """);
        return 2;
}

static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
