using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace AmbientVib.Messages.Tests;

/// <summary>Readers, numerics and models return findings, and hold no words for users.</summary>
public partial class ProseTests
{
    /// <summary>These tell a programmer of a fault in a program, in English.</summary>
    private static readonly string[] ProgrammersErrors =
    [
        nameof(ArgumentException), nameof(ArgumentNullException), nameof(ArgumentOutOfRangeException),
        nameof(InvalidOperationException), nameof(NotSupportedException), nameof(System.Diagnostics.UnreachableException),
    ];

    private static readonly HashSet<string> English = [.. Resources.Entries("").Values];

    [Theory]
    [InlineData("Signals")]
    [InlineData("Modal")]
    [InlineData("Structures")]
    [InlineData("Formats")]
    [InlineData("Acquisition")]
    public void No_sentence_for_users_is_in_the_source_of(string project)
    {
        var folder = Repository.File($"host/AmbientVib.{project}") + Path.DirectorySeparatorChar;
        var files = SourceKeys.Files.Where(path => path.StartsWith(folder, StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(files);
        Faults.AssertNone(
            files.SelectMany(path => ProseIn(File.ReadAllText(path)).Select(prose => $"{path[folder.Length..]}: {prose}")));
    }

    [Theory]
    [InlineData("""var reason = "Record again.";""", true)]
    [InlineData("""var reason = $"{count} samples are missing";""", true)]
    [InlineData("""var reason = $"{count} of {total}";""", true)]
    [InlineData("""throw new IOException("The link is closed.");""", true)]
    [InlineData("""throw new ArgumentException($"It must be above {least}.");""", false)]
    [InlineData("""var isHeading = line.StartsWith("END OF THE HEADER") || line.Contains("number of points");""", false)]
    [InlineData("""var id = "forced motion"; // This is a comment.""", false)]
    public void Prose_is_told_from_ids_and_from_text_that_a_reader_looks_for(string source, bool isProse) =>
        Assert.Equal(isProse, ProseIn(source).Any());

    private static IEnumerable<string> ProseIn(string source) =>
        from node in CSharpSyntaxTree.ParseText(source).GetRoot().DescendantNodes()
        let text = TextOf(node)
        where text is not null && !IsSearchedFor(node) && !node.Ancestors().Any(IsForProgrammers)
        where Sentence().IsMatch(text) || (Fragment().IsMatch(text) && !IsId(node, text))
        select text;

    private static string? TextOf(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax { Token.Value: string text } => text,
        InterpolatedStringExpressionSyntax interpolated => string.Concat(
            interpolated.Contents.Select(part => part is InterpolatedStringTextSyntax text ? text.TextToken.ValueText : "0")),
        _ => null,
    };

    /// <summary>Other programs' files have English in their headings, which a reader must name to find.</summary>
    private static bool IsSearchedFor(SyntaxNode literal) => literal.Parent is ConstantPatternSyntax
        || (literal.Parent?.Parent?.Parent is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call }
            && call.Name.Identifier.Text is "StartsWith" or "EndsWith" or "Contains" or "Equals" or "IndexOf");

    /// <summary>A constant, such as a reader's vocabulary, or a JSON value that has its own entry for people.</summary>
    private static bool IsId(SyntaxNode literal, string text) => English.Contains(text)
        || literal.Ancestors().OfType<FieldDeclarationSyntax>().Any(field => field.Modifiers.Any(SyntaxKind.ConstKeyword));

    private static bool IsForProgrammers(SyntaxNode node) => node is AttributeSyntax
        || (node is ObjectCreationExpressionSyntax creation && ProgrammersErrors.Contains(creation.Type.ToString()));

    [GeneratedRegex("[A-Za-z0] [a-z]{2,}[.?!]( |$)")]
    private static partial Regex Sentence();

    /// <summary>A word of English grammar among other words.</summary>
    [GeneratedRegex(@"(^| )([Tt]he|[Aa]n|[Ii]ts?|[Nn]o|is|are|was|has|have|not|of|to|with|from|for|and|or|than|at|in|on) \w")]
    private static partial Regex Fragment();
}
