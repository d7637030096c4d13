using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Metocean.Tests;

/// <summary>The rules of docs/contributing.md that concern source files. Each test also meets a file that breaks its rule.</summary>
public class LayerTests
{
    private const int WidestLine = 120;

    private static readonly string[] Layers =
    [
        "Core",
        "Options",
        "Records",
        "Modelling",
        "Methods",
        "Stages",
        "Results",
        "Hosting",
    ];

    private static readonly SyntaxTree Offender = SourceCode.Parse(
        "Pipeline/Records/Offender.cs",
        """
        namespace Metocean.Pipeline;
        internal static class Offender
        {
            static object LookUp(Study study) => study.Record;
            static Setting ByIndexer(Setting load) => load["years"];
            static Setting ByEntry(Setting load) => load?.Entry("years");
        }
        """
    );

    private static readonly CSharpCompilation Sources = SourceCode.Compile(Offender);

    private static IEnumerable<SyntaxTree> PipelineFiles =>
        SourceCode.Files.Where(file => file.FilePath.StartsWith("Pipeline/", StringComparison.Ordinal));

    [Fact]
    public void Every_file_of_Pipeline_lies_in_a_layer() =>
        Assert.All(PipelineFiles, file => Assert.True(LayerOf(file) >= 0, file.FilePath));

    [Fact]
    public void A_layer_uses_only_those_before_it()
    {
        Assert.Contains("Pipeline/Records/Offender.cs uses Study", UpwardUses(Offender));

        // Catalog.Load is public, and so cannot move to Hosting.
        string[] allowed =
        [
            "Pipeline/Modelling/Catalog.cs uses CatalogLoader",
            "Pipeline/Modelling/Catalog.cs uses PluginPath",
        ];
        Assert.Equal(allowed, PipelineFiles.SelectMany(UpwardUses).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void Only_Options_reads_a_setting_by_a_string()
    {
        Assert.Equal(2, LookUpsByString(Offender).Count());

        var others = SourceCode.Files.Where(file =>
            !file.FilePath.StartsWith("Pipeline/Options/", StringComparison.Ordinal)
        );
        Assert.Empty(others.SelectMany(LookUpsByString));
    }

    [Fact]
    public void No_method_sees_the_study()
    {
        var study = Assert.Single(Sources.GetSymbolsWithName("Study", SymbolFilter.Type));
        Assert.True(LayerOf(study.Locations[0].SourceTree) > Array.IndexOf(Layers, "Methods"));
    }

    /// <summary>The formatter leaves comments and strings as they are.</summary>
    [Fact]
    public void No_line_of_source_is_too_wide() =>
        Assert.Empty(
            from file in SourceCode.Files
            from line in file.GetText().Lines
            where line.Span.Length > WidestLine
            select $"{file.FilePath}:{line.LineNumber + 1}"
        );

    private static int LayerOf(SyntaxTree file) =>
        file.FilePath.Split('/') is ["Pipeline", var folder, _, ..] ? Array.IndexOf(Layers, folder) : -1;

    private static IEnumerable<string> UpwardUses(SyntaxTree file)
    {
        var model = Sources.GetSemanticModel(file);
        var uses =
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            where symbol.Locations.Any(place => place.IsInSource && LayerOf(place.SourceTree) > LayerOf(file))
            select $"{file.FilePath} uses {(symbol as INamedTypeSymbol ?? symbol.ContainingType).Name}";
        return uses.Distinct();
    }

    /// <summary>Uses of the indexer that takes a string, and of Entry with a name that is known when compiling.</summary>
    private static IEnumerable<string> LookUpsByString(SyntaxTree file)
    {
        var model = Sources.GetSemanticModel(file);
        bool IsByString(SyntaxNode node) =>
            node switch
            {
                ElementAccessExpressionSyntax or ElementBindingExpressionSyntax => model.GetSymbolInfo(node).Symbol
                    is IPropertySymbol { ContainingType.Name: "Setting" } indexer
                    && indexer.Parameters[0].Type.SpecialType == SpecialType.System_String,
                InvocationExpressionSyntax { ArgumentList.Arguments: [var only] } call =>
                    call.Expression.GetLastToken().Text == nameof(Setting.Entry)
                        && model.GetConstantValue(only.Expression).HasValue,
                _ => false,
            };

        return file.GetRoot().DescendantNodes().Where(IsByString).Select(node => $"{file.FilePath}: {node}");
    }
}
