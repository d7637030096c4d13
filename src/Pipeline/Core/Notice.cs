namespace Metocean.Pipeline;

/// <summary>A warning that goes with a result.</summary>
/// <param name="Code">A stable code in kebab case, such as <c>short-record</c>.</param>
/// <param name="Message">What is doubtful and what to do about it, in plain words.</param>
public sealed record Notice(string Code, string Message)
{
    /// <summary>How much it matters, which follows from its code.</summary>
    internal Gravity Gravity => WarningCatalog.GravityOf(Code);

    /// <summary>The same warning, led by what it is about.</summary>
    public Notice About(string subject) => this with { Message = $"{subject}: {Message}" };
}
