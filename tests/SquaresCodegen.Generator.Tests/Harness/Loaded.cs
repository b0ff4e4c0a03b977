using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;

namespace SquaresCodegen.Tests;

/// <summary>A compiled consumer, ready to run.</summary>
internal sealed class Loaded(byte[] image)
{
    private const BindingFlags Static = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private delegate ReadOnlySpan<T> Getter<T>();

    public delegate ReadOnlySpan<T> RowGetter<T>(int row);

    public Assembly Assembly { get; } = new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(image));

    public Type TypeOf(string name) => Assembly.GetType(name, throwOnError: true);

    public MethodInfo Method(string name, string type = "Tables") => TypeOf(type).GetMethods(Static).FirstOrDefault(method => method.Name == name && method.ReturnType != typeof(void));

    public int Constant(string name, string type = "Tables") => (int)TypeOf(type).GetField(name, Static).GetRawConstantValue();

    public object Call(string name, params object[] arguments) => Invoke(Method(name), arguments);

    /// <summary>Runs the source's own <c>Probe.Run()</c>.</summary>
    public object Probe() => Invoke(Method("Run", "Probe"));

    public Type ElementType(string table) => Reader(table, "Tables").ReturnType.GenericTypeArguments[0];

    public int[] Cells(string table, string type = "Tables") => Read(Reader(table, type), null);

    public int[] Row(string table, int row) => Span(table + "Row", row);

    public int[] Span(string method, int index) => Read(Method(method), index);

    private static object Invoke(MethodInfo method, params object[] arguments) =>
        method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private static int[] Read(MethodInfo method, int? row) =>
        (int[])Invoke(typeof(Loaded).GetMethod(nameof(Widen), Static).MakeGenericMethod(method.ReturnType.GenericTypeArguments), method, row);

    private static int[] Widen<T>(MethodInfo method, int? row)
    {
        ReadOnlySpan<T> cells = row is { } index ? method.CreateDelegate<RowGetter<T>>()(index) : method.CreateDelegate<Getter<T>>()();
        return [.. cells.ToArray().Select(cell => Convert.ToInt32(cell, CultureInfo.InvariantCulture))];
    }

    private MethodInfo Reader(string table, string type) => Method("get_" + table, type) ?? Method(table, type);
}
