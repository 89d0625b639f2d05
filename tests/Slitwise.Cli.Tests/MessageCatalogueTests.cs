using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Slitwise.Cli.Tests;

/// <summary>Calls every message that any project declares, in a static class whose name ends in "Messages".</summary>
public sealed partial class MessageCatalogueTests
{
    private const BindingFlags Declared = BindingFlags.Static | BindingFlags.Public | BindingFlags.DeclaredOnly;

    private static readonly Sample[] Samples = [.. Declarations().SelectMany(SamplesOf)];

    [Fact]
    public void Every_message_has_both_languages_with_the_same_arguments()
    {
        Assert.NotEmpty(Samples);
        var wrong =
            from sample in Samples
            from mark in sample.Marks
            where sample.Message.English.Contains(mark, StringComparison.Ordinal)
                != sample.Message.Portuguese.Contains(mark, StringComparison.Ordinal)
            select $"{sample.Name}: only one language has {mark}: {sample.Message.English} / {sample.Message.Portuguese}";
        AssertNone(wrong);
    }

    [Fact]
    public void No_sentence_is_left_untranslated()
    {
        var wrong =
            from sample in Samples
            let message = sample.Message
            where message.Portuguese.Length == 0 != (message.English.Length == 0)
                || (message.English == message.Portuguese && ThreeWords().IsMatch(message.English))
            select $"{sample.Name}: {message.English}";
        AssertNone(wrong);
    }

    [Fact]
    public void Every_value_in_a_wording_is_an_argument_with_a_plain_name()
    {
        var misnamed =
            from sample in Samples
            from name in sample.Message.Arguments.Keys
            where !PlainName().IsMatch(name)
            select $"{sample.Name}: put {{{name}}} in a variable";
        var lost =
            from sample in Samples
            from mark in sample.Marks
            where sample.Message.Code != Message.VerbatimCode && sample.Message.English.Contains(mark, StringComparison.Ordinal)
            where !sample.Message.Arguments.Values.Any(value => Spelt(value).Contains(mark, StringComparison.Ordinal))
            select $"{sample.Name}: {mark} is no argument; every piece of a wording that is joined with + needs its $";
        AssertNone(misnamed.Concat(lost));
    }

    [Fact]
    public void Every_code_is_well_formed_and_declared_once()
    {
        // A method that only picks among other messages takes no code for itself.
        var owners = Samples.Where(sample => sample.Message.Code is not (Message.VerbatimCode or "list" or "list.and" or "list.or"));
        var malformed = owners.Where(sample => !CodeForm().IsMatch(sample.Message.Code)).Select(sample => $"{sample.Name}: {sample.Message.Code}");
        var shared =
            from sample in owners
            group sample.Method.DeclaringType by sample.Message.Code into classes
            where classes.Distinct().Count() > 1
            select $"{classes.Key} is declared in {string.Join(" and ", classes.Distinct())}";
        AssertNone(malformed.Concat(shared));
    }

    private static void AssertNone(IEnumerable<string> complaints) =>
        Assert.True(!complaints.Any(), string.Join('\n', complaints.Distinct()));

    private static IEnumerable<MethodInfo> Declarations() =>
        from file in Directory.GetFiles(AppContext.BaseDirectory, "Slitwise*.dll")
        where !file.EndsWith(".Tests.dll", StringComparison.Ordinal)
        from type in Assembly.Load(AssemblyName.GetAssemblyName(file)).GetTypes()
        where type.Name.EndsWith("Messages", StringComparison.Ordinal)
        from method in type.GetMethods(Declared)
        where method.ReturnType == typeof(Message)
        select method;

    // Each variant takes the next value of every flag and enum. The last has the count 1, for the singular.
    private static IEnumerable<Sample> SamplesOf(MethodInfo method)
    {
        const int Variants = 12;
        for (var variant = 0; variant <= Variants; variant++)
        {
            var marks = new List<string>();
            var values = method.GetParameters().Select(parameter => ValueOf(parameter, variant, variant == Variants, marks)).ToArray();
            yield return new Sample(method, (Message)method.Invoke(null, values)!, marks);
        }
    }

    private static object ValueOf(ParameterInfo parameter, int variant, bool singular, List<string> marks)
    {
        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        if (type.IsEnum)
        {
            var members = Enum.GetValues(type);
            return members.GetValue(variant % members.Length)!;
        }

        if (type == typeof(bool))
        {
            return ((variant >> (parameter.Position % 3)) & 1) == 1;
        }

        if (type == typeof(DateOnly))
        {
            marks.Add($"{2710 + parameter.Position}");
            return new DateOnly(2710 + parameter.Position, 1, 31);
        }

        if (type == typeof(decimal) || (type.IsPrimitive && type != typeof(char)))
        {
            var number = 871 + parameter.Position;
            marks.Add($"{number}");
            return Convert.ChangeType(singular ? 1 : number, type, CultureInfo.InvariantCulture);
        }

        var mark = $"«{parameter.Position}»";
        marks.Add(mark);
        object[] candidates = [mark, Message.Verbatim(mark), new[] { mark }, new List<string> { mark }, new[] { Message.Verbatim(mark) }];
        return Array.Find(candidates, type.IsInstanceOfType)
            ?? throw new NotSupportedException($"{parameter.Member.DeclaringType}.{parameter.Member.Name} takes a {type}; pass plain values.");
    }

    private static string Spelt(object value) =>
        value is IEnumerable<Message> items ? string.Concat(items) : Convert.ToString(value, CultureInfo.InvariantCulture)!;

    [GeneratedRegex(@"\b[a-z]{2,} [a-z]{2,} [a-z]{2,}\b")]
    private static partial Regex ThreeWords();

    [GeneratedRegex("^[a-z][A-Za-z0-9]*$")]
    private static partial Regex PlainName();

    [GeneratedRegex(@"^[a-z]+(-[a-z0-9]+)*(\.[a-z0-9]+(-[a-z0-9]+)*)+$")]
    private static partial Regex CodeForm();

    private sealed record Sample(MethodInfo Method, Message Message, List<string> Marks)
    {
        public string Name => $"{Method.DeclaringType!.Name}.{Method.Name}";
    }
}
