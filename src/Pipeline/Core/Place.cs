namespace Metocean.Pipeline;

/// <summary>A position in a file. Lines and columns count from 1; 0 means unknown.</summary>
/// <param name="File">The path as the user gave it.</param>
/// <param name="Line">The line.</param>
/// <param name="Column">The column.</param>
public sealed record Place(string File, int Line = 0, int Column = 0)
{
    /// <summary>The form that editors understand: <c>site.yaml:14:16</c>.</summary>
    public override string ToString()
    {
        if (Line == 0)
            return File;
        return Column == 0 ? $"{File}:{Line}" : $"{File}:{Line}:{Column}";
    }
}
