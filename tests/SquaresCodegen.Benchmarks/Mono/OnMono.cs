using SquaresCodegen.Tests;

namespace SquaresCodegen.Benchmarks;

/// <summary>Builds <see cref="MonoRaces"/> for net48 and runs it under Mono, which cannot index a span from .NET Standard 2.1.</summary>
internal static class OnMono
{
    public static void Compare()
    {
        string folder = Directory.CreateTempSubdirectory("squares-").FullName;
        string program = Build(folder, "Mono/MonoRaces.cs", "SquaresCodegen.Benchmarks.MonoRaces.Run();");
        Console.Write(Command.Run(folder, "mono", program).Succeeded());
        Directory.Delete(folder, recursive: true);
    }

    /// <summary>Builds one file of this project with some statements, and returns the program's path.</summary>
    public static string Build(string folder, string source, string statements)
    {
        File.WriteAllText(Path.Combine(folder, "mono.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net48</TargetFramework>
                <LangVersion>14</LangVersion>
                <ImplicitUsings>enable</ImplicitUsings>
              </PropertyGroup>
              <ItemGroup>
                <Using Remove="System.Net.Http" />
                <Compile Include="{Repository.PathOf($"tests/SquaresCodegen.Benchmarks/{source}")}" />
                <ProjectReference Include="{Repository.PathOf("src/SquaresCodegen/SquaresCodegen.csproj")}" />
                <ProjectReference Include="{Repository.PathOf("generator/SquaresCodegen.Generator/SquaresCodegen.Generator.csproj")}" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
              </ItemGroup>
            </Project>
            """);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), statements);
        Command.Run(folder, "dotnet", "build", "-c", "Release", "-o", "out").Succeeded();
        return Path.Combine(folder, "out", "mono.exe");
    }
}
