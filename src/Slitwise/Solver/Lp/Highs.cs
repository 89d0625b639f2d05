using System.Reflection;
using System.Runtime.InteropServices;

namespace Slitwise.Solver.Lp;

/// <summary>The part of the HiGHS C API that Slitwise calls.</summary>
internal static unsafe partial class Highs
{
    private const string Library = "highs";

    static Highs() => NativeLibrary.SetDllImportResolver(typeof(Highs).Assembly, Resolve);

    private static nint Resolve(string name, Assembly assembly, DllImportSearchPath? path)
    {
        if (name != Library)
        {
            return 0;
        }

        var (system, file) = OperatingSystem.IsWindows() ? ("win", "highs.dll")
            : OperatingSystem.IsMacOS() ? ("osx", "libhighs.1.dylib")
            : ("linux", "libhighs.so.1");
        var processor = RuntimeInformation.ProcessArchitecture == Architecture.Arm64 ? "arm64" : "x64";
        var shipped = Path.Combine(AppContext.BaseDirectory, "runtimes", $"{system}-{processor}", "native", file);
        if (NativeLibrary.TryLoad(shipped, out var handle) || NativeLibrary.TryLoad(file, assembly, path, out handle))
        {
            return handle;
        }

        // The loader's own message lists every place that it tried, and not the runtime that is most likely lacking.
        var need = OperatingSystem.IsWindows() ? "Microsoft Visual C++ Redistributable 14.40 (x64)"
            : OperatingSystem.IsMacOS() ? "macOS 11"
            : "libstdc++ 6.0.22";
        var present = Array.Find([shipped, Path.Combine(AppContext.BaseDirectory, file)], File.Exists);
        throw new SolverUnavailableException(present is null ? HighsMessages.Missing(shipped) : HighsMessages.Unloadable(present, need));
    }

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial Handle Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    private static partial void Destroy(nint highs);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(Handle highs);

    [LibraryImport(Library, EntryPoint = "Highs_clearSolver")]
    public static partial int ClearSolver(Handle highs);

    [LibraryImport(Library, EntryPoint = "Highs_zeroAllClocks")]
    public static partial int ZeroAllClocks(Handle highs);

    [LibraryImport(Library, EntryPoint = "Highs_getModelStatus")]
    public static partial int GetModelStatus(Handle highs);

    [LibraryImport(Library, EntryPoint = "Highs_getObjectiveValue")]
    public static partial double GetObjectiveValue(Handle highs);

    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(Handle highs, double* values, double* reducedCosts, double* activities, double* duals);

    [LibraryImport(Library, EntryPoint = "Highs_setSolution")]
    public static partial int SetSolution(Handle highs, double* values, double* activities, double* reducedCosts, double* duals);

    [LibraryImport(Library, EntryPoint = "Highs_addRow")]
    public static partial int AddRow(Handle highs, double lower, double upper, int count, int* columns, double* values);

    [LibraryImport(Library, EntryPoint = "Highs_addCols")]
    public static partial int AddColumns(
        Handle highs, int count, double* costs, double* lower, double* upper, int entries, int* starts, int* rows, double* values);

    [LibraryImport(Library, EntryPoint = "Highs_deleteColsBySet")]
    public static partial int DeleteColumns(Handle highs, int count, int* columns);

    [LibraryImport(Library, EntryPoint = "Highs_deleteRowsBySet")]
    public static partial int DeleteRows(Handle highs, int count, int* rows);

    [LibraryImport(Library, EntryPoint = "Highs_changeColCost")]
    public static partial int ChangeColumnCost(Handle highs, int column, double cost);

    [LibraryImport(Library, EntryPoint = "Highs_changeColBounds")]
    public static partial int ChangeColumnBounds(Handle highs, int column, double lower, double upper);

    [LibraryImport(Library, EntryPoint = "Highs_changeRowBounds")]
    public static partial int ChangeRowBounds(Handle highs, int row, double lower, double upper);

    [LibraryImport(Library, EntryPoint = "Highs_changeColsIntegralityBySet")]
    public static partial int ChangeIntegrality(Handle highs, int count, int* columns, int* kinds);

    [LibraryImport(Library, EntryPoint = "Highs_setBoolOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetBoolOption(Handle highs, string option, int value);

    [LibraryImport(Library, EntryPoint = "Highs_setIntOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetIntOption(Handle highs, string option, int value);

    [LibraryImport(Library, EntryPoint = "Highs_setDoubleOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetDoubleOption(Handle highs, string option, double value);

    [LibraryImport(Library, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetStringOption(Handle highs, string option, string value);

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetIntInfo(Handle highs, string info, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetDoubleInfo(Handle highs, string info, out double value);

    [LibraryImport(Library, EntryPoint = "Highs_setCallback")]
    public static partial int SetCallback(Handle highs, delegate* unmanaged<int, byte*, void*, int*, nint, void> callback, nint data);

    [LibraryImport(Library, EntryPoint = "Highs_getCallbackDataOutItem", StringMarshalling = StringMarshalling.Utf8)]
    public static partial void* GetCallbackItem(void* output, string item);

    [LibraryImport(Library, EntryPoint = "Highs_startCallback")]
    public static partial int StartCallback(Handle highs, int kind);

    internal sealed class Handle() : SafeHandle(0, ownsHandle: true)
    {
        public override bool IsInvalid => handle == 0;

        protected override bool ReleaseHandle()
        {
            Destroy(handle);
            return true;
        }
    }
}
