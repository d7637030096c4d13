using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Metocean.Tests;

/// <summary>Finds the codes of the warnings that src creates. It takes the compiler, since most are a bare <c>new</c>.</summary>
internal static class WarningsInSource
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;"
        + "global using LanguageExt; global using Metocean.Numerics; global using Metocean.Pipeline;";

    /// <summary>The syntax of all of src, without the catalog itself.</summary>
    public static SyntaxTree[] ParseSource() =>
        [
            .. from path in Directory.EnumerateFiles(Path.Combine(Root, "src"), "*.cs", SearchOption.AllDirectories)
            where
                Path.GetFileName(Path.GetDirectoryName(path)) != "Warnings"
                || path.EndsWith("Catalog.cs", StringComparison.Ordinal)
            select CSharpSyntaxTree.ParseText(File.ReadAllText(path)),
        ];

    public static IEnumerable<string> FindTexts(SyntaxTree[] source) =>
        from tree in source
        from token in tree.GetRoot().DescendantTokens()
        where token.IsKind(SyntaxKind.StringLiteralToken)
        select token.ValueText;

    /// <summary>Each code that is a literal, a constant, or a choice between such.</summary>
    public static IEnumerable<string> FindCodes(SyntaxTree[] source)
    {
        var libraries =
            from path in ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            where !Path.GetFileName(path).StartsWith("Metocean", StringComparison.OrdinalIgnoreCase)
            select MetadataReference.CreateFromFile(path);
        var compilation = CSharpCompilation.Create(
            "Source",
            [CSharpSyntaxTree.ParseText(Usings), .. source],
            libraries
        );
        var constants = FindConstantNames(source);

        // Binding is slow, so only what may be a code is bound.
        bool MayBeCode(ExpressionSyntax value) =>
            (value is LiteralExpressionSyntax { Token.Value: string text } && !text.Contains(' '))
            || constants.Contains(value.GetLastToken().Text);

        return from tree in source
            let model = compilation.GetSemanticModel(tree)
            from creation in tree.GetRoot().DescendantNodes().OfType<BaseObjectCreationExpressionSyntax>()
            where creation.ArgumentList?.Arguments.Count == 2
            from value in ListAlternatives(creation.ArgumentList.Arguments[0].Expression)
            where MayBeCode(value) && model.GetTypeInfo(creation).Type?.Name == nameof(Notice)
            let code = model.GetConstantValue(value).Value as string
            where code is not null
            select code;
    }

    private static HashSet<string> FindConstantNames(SyntaxTree[] source) =>
        [
            .. from tree in source
            from declaration in tree.GetRoot().DescendantNodes().OfType<VariableDeclarationSyntax>()
            where declaration.Type is PredefinedTypeSyntax { Keyword.Text: "string" }
            from variable in declaration.Variables
            select variable.Identifier.Text,
        ];

    private static ExpressionSyntax[] ListAlternatives(ExpressionSyntax value) =>
        value is ConditionalExpressionSyntax choice ? [choice.WhenTrue, choice.WhenFalse] : [value];
}
