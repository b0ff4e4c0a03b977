using System.Reflection;
using System.Runtime.Loader;

namespace SquaresCodegen.Tests;

/// <summary>Another build of the tool, loaded beside this one, since starting a process for each input would take hours.</summary>
internal sealed class OtherBuild : AssemblyLoadContext
{
    private readonly string _folder;
    private readonly Type _terminal;
    private readonly MethodInfo _run;

    public OtherBuild(string folder)
    {
        _folder = Path.GetFullPath(folder);
        Assembly tool = LoadFromAssemblyPath(Path.Combine(_folder, "squares.dll"));
        _terminal = tool.GetType("SquaresCodegen.Tool.Terminal");
        _run = tool.GetType("SquaresCodegen.Tool.App").GetMethod("Run");
    }

    public Run Run(string[] arguments, Stream input)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        object terminal = Activator.CreateInstance(_terminal, () => input, output, error, null);
        int status = (int)_run.Invoke(null, [arguments, terminal]);
        return new Run(status, output.ToString(), error.ToString());
    }

    protected override Assembly Load(AssemblyName assemblyName)
    {
        string path = Path.Combine(_folder, assemblyName.Name + ".dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}
