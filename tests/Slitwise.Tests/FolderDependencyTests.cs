using System.Reflection;
using System.Reflection.Emit;
using System.Text.RegularExpressions;

namespace Slitwise.Tests;

/// <summary>The library's folders use each other one way only. What uses what is read from the compiled code.</summary>
public partial class FolderDependencyTests
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<short, OpCode> OpCodesByValue =
        typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    /// <summary>Each pair of folders of which one uses the other, with an example.</summary>
    private static readonly Lazy<Dictionary<(string From, string To), string>> Uses = new(ReadUses);

    [Fact]
    public void No_folders_form_a_circle()
    {
        var circular = Uses.Value.Where(use => ReachedFrom(use.Key.To).Contains(use.Key.From)).ToList();
        Assert.Contains("Solver/Instance", ReachedFrom("Planner.cs"));
        Assert.True(circular.Count == 0, string.Join('\n', circular.Select(use => $"{use.Key.From} -> {use.Key.To}: {use.Value}").Order()));
    }

    [Fact]
    public void The_verifiers_use_no_solver() =>
        Assert.DoesNotContain(Uses.Value.Keys, use => use.From.EndsWith("Verification", StringComparison.Ordinal) && use.To.Contains("Solver"));

    private static HashSet<string> ReachedFrom(string folder)
    {
        HashSet<string> reached = [folder];
        for (var count = 0; count < reached.Count;)
        {
            count = reached.Count;
            reached.UnionWith([.. Uses.Value.Keys.Where(use => reached.Contains(use.From)).Select(use => use.To)]);
        }

        return reached;
    }

    private static Dictionary<(string From, string To), string> ReadUses()
    {
        var folders = FoldersOfTypes();
        var uses = new Dictionary<(string, string), string>();
        foreach (var type in typeof(Planner).Assembly.GetTypes())
        {
            foreach (var used in TypesUsedBy(type).SelectMany(Parts))
            {
                if (folders.TryGetValue(Outermost(type), out var from) && folders.TryGetValue(Outermost(used), out var to) && from != to)
                {
                    uses.TryAdd((from, to), $"{Outermost(type)} uses {Outermost(used)}");
                }
            }
        }

        return uses;
    }

    /// <summary>The files at the library's top are its entry points and their options, so each counts alone.</summary>
    private static Dictionary<string, string> FoldersOfTypes()
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Slitwise.slnx")))
        {
            root = root.Parent!;
        }

        var library = Path.Combine(root.FullName, "src", "Slitwise");
        var folders = new Dictionary<string, string>();
        foreach (var file in Directory.EnumerateFiles(library, "*.cs", SearchOption.AllDirectories))
        {
            var text = File.ReadAllText(file);
            var folder = Path.GetRelativePath(library, Path.GetDirectoryName(file)!).Replace('\\', '/');
            foreach (Match type in Declaration().Matches(text))
            {
                folders[$"{Namespace().Match(text).Groups[1]}.{type.Groups[1]}"] = folder == "." ? Path.GetFileName(file) : folder;
            }
        }

        return folders;
    }

    private static string Outermost(Type type) =>
        type.DeclaringType is { } outer ? Outermost(outer) : $"{type.Namespace}.{type.Name.Split('`')[0]}";

    private static IEnumerable<Type> Parts(Type type) =>
        type.HasElementType ? Parts(type.GetElementType()!) : type.GenericTypeArguments.SelectMany(Parts).Append(type);

    private static IEnumerable<Type> TypesUsedBy(Type type)
    {
        var methods = type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)).ToList();
        var parameters = methods.SelectMany(method => method.GetParameters()).Select(parameter => parameter.ParameterType);
        var members = methods.SelectMany(MembersUsedBy).Select(member => member as Type ?? member.DeclaringType!);
        return [.. type.GetInterfaces(), .. type.GetFields(Declared).Select(field => field.FieldType), .. parameters, .. members];
    }

    private static IEnumerable<MemberInfo> MembersUsedBy(MethodBase method)
    {
        const byte TwoByteCode = 0xFE;
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (var at = 0; at < code.Length;)
        {
            var operation = OpCodesByValue[code[at] == TwoByteCode ? (short)((TwoByteCode << 8) | code[at + 1]) : code[at]];
            at += operation.Size;
            if (operation.OperandType is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineType or OperandType.InlineTok)
            {
                yield return method.Module.ResolveMember(BitConverter.ToInt32(code, at), method.DeclaringType!.GetGenericArguments(), methodArguments)!;
            }

            at += operation.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 * (1 + BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }

    [GeneratedRegex(@"^(?:public|internal) (?:\w+ )*?(?:record struct|record|class|struct|interface|enum) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"^namespace ([\w.]+);", RegexOptions.Multiline)]
    private static partial Regex Namespace();
}
