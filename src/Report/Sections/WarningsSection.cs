namespace Metocean.Report;

/// <summary>What is doubtful about the design values.</summary>
internal static class WarningsSection
{
    /// <summary>Every warning of the study, under a subheading of the design values.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        yield return new Heading("Warnings", Level: 3);
        string[] sentences = [.. study.Warnings.Select(warning => Capitalise(warning.Message))];
        if (sentences.Length == 0)
            yield return new Paragraph("There are none.");
        else
            yield return new Bullets(sentences, AreWarnings: true);
    }

    private static string Capitalise(string message) =>
        message.Length == 0 ? " " : char.ToUpperInvariant(message[0]) + message[1..];
}
