using System.Text.RegularExpressions;

namespace Metocean.Pipeline;

/// <summary>Paths in a pipeline: relative to the file in which they stand, with <c>${NAME}</c> from the environment.</summary>
internal static partial class Paths
{
    public static OptionType Type { get; } =
        Scalars.Text("a path", (setting, _) =>
            setting.Text == "" || setting.Text.Contains('\0') ? null : Typed(setting)
        );

    /// <summary>One path or several. <see cref="Resolve"/> takes each, since it depends on where the path stands.</summary>
    public static OptionType<Setting[]> ListType { get; } = OptionTypes.ListOf(OptionTypes.Unread(Type));

    /// <summary>Results show a path as it was typed, but only the last name of an absolute one.</summary>
    public static Setting Typed(Setting path) =>
        path.Typed(null, Path.IsPathRooted(path.Text) ? Path.GetFileName(path.Text.TrimEnd('/', '\\')) : path.Text);

    /// <summary>A file that was found rather than typed, so that nothing in its name is expanded.</summary>
    public static Setting Exactly(string file) => Setting.Scalar(new(file), file).Typed(true, Path.GetFileName(file));

    public static Fin<string> Resolve(Setting path)
    {
        if (path.IsTrue)
            return path.Text;
        string? unset = null;
        var expanded = Reference()
            .Replace(path.Text, match => Environment.GetEnvironmentVariable(match.Groups[1].Value)
                    is { Length: > 0 } value
                    ? value
                : match.Groups[2].Success ? match.Groups[2].Value
                : unset = match.Groups[1].Value);
        if (unset is not null)
            return path.Mistake(
                "unset-variable",
                $"the environment variable {unset} is not set.",
                $"Set it, or give a default as in ${{{unset}:-data}}."
            );
        if (expanded.Contains('\0'))
            return path.Mistake("bad-value", "the path holds a null character.", "Retype it.");
        if (expanded.StartsWith("~/", StringComparison.Ordinal))
            expanded = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + expanded[1..];
        return Path.Combine(Path.GetDirectoryName(path.Place.File) ?? "", expanded);
    }

    /// <summary>A user's name as part of a file name that is safe on every system and in every shell. Different names stay different.</summary>
    public static string Slug(string name)
    {
        var slug = string.Concat(
            name.Take(60)
                .Select(
                    (c, i) =>
                        char.IsAsciiLetterOrDigit(c)
                        || (i > 0 && c is '-' or '_')
                        || (i > 0 && i < name.Length - 1 && c == '.')
                            ? c
                            : '_'
                )
        );
        return slug == name && name != "" ? name : $"{slug}-{RandomDraws.DeriveSeed(0, name):x8}";
    }

    [GeneratedRegex(@"\$\{(\w+)(?::-([^}]*))?\}")]
    private static partial Regex Reference();
}
