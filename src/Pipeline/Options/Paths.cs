using System.Text.RegularExpressions;

namespace Metocean.Pipeline;

/// <summary>
/// Paths in a pipeline: relative to the file in which they stand, with <c>${NAME}</c> from the environment.
/// </summary>
internal static partial class Paths
{
    /// <summary>The most characters of a name that go into a file name.</summary>
    private const int SlugLength = 60;

    /// <summary>One path.</summary>
    public static OptionType Type { get; } = Scalars.CheckedText("a path", ReadPath);

    /// <summary>One path or several. <see cref="Resolve"/> takes each, since it depends on where it stands.</summary>
    public static OptionType<Setting[]> ListType { get; } = OptionTypes.ListOf(OptionTypes.Unread(Type));

    /// <summary>Results show a path as it was typed, but only the last name of an absolute one.</summary>
    public static Setting ShownAsTyped(Setting path)
    {
        var shown = Path.IsPathRooted(path.Text) ? Path.GetFileName(path.Text.TrimEnd('/', '\\')) : path.Text;
        return path.WithTypedValue(null, shown);
    }

    /// <summary>
    /// A file that was found rather than typed, so that nothing in its name is expanded. Its typed value is true, by
    /// which <see cref="Resolve"/> knows it.
    /// </summary>
    public static Setting FromFoundFile(string file)
    {
        var path = Setting.Scalar(new Place(file), file);
        return path.WithTypedValue(true, shown: Path.GetFileName(file));
    }

    /// <summary>The path to open: with environment variables and <c>~/</c> expanded, from its file's folder.</summary>
    public static Fin<string> Resolve(Setting path)
    {
        var isExact = path.IsTrue;
        if (isExact)
            return path.Text;

        var folder = Path.GetDirectoryName(path.Place.File) ?? "";
        return from expanded in ExpandEnvironment(path) select Path.Combine(folder, ExpandHome(expanded));
    }

    /// <summary>
    /// A user's name as part of a file name that is safe on every system and in every shell. Different names stay
    /// different: one that has to be changed gets a hash of the original.
    /// </summary>
    public static string Slug(string name)
    {
        var characters = new char[Math.Min(name.Length, SlugLength)];
        for (var i = 0; i < characters.Length; i++)
            characters[i] = IsSafeInFileName(name, i) ? name[i] : '_';

        var slug = new string(characters);
        if (slug == name && name != "")
            return name;

        var hash = RandomDraws.DeriveSeed(0, name);
        return $"{slug}-{hash:x8}";
    }

    private static bool IsSafeInFileName(string name, int index)
    {
        var isFirst = index == 0;
        var isLast = index == name.Length - 1;
        return name[index] switch
        {
            '-' or '_' => !isFirst,
            '.' => !isFirst && !isLast,
            _ => char.IsAsciiLetterOrDigit(name[index]),
        };
    }

    private static Setting? ReadPath(Setting path, CheckScope scope) =>
        path.Text == "" || path.Text.Contains('\0') ? null : ShownAsTyped(path);

    /// <summary>The text with each <c>${NAME}</c> and <c>${NAME:-default}</c> replaced.</summary>
    private static Fin<string> ExpandEnvironment(Setting path)
    {
        var references = EnvironmentReference().Matches(path.Text);
        var unset = references.LastOrDefault(reference => LookUp(reference) is null);
        if (unset is not null)
        {
            var name = unset.Groups["name"].Value;
            var remedy = $"Set it, or give a default as in ${{{name}:-data}}.";
            return path.Mistake("unset-variable", $"the environment variable {name} is not set.", remedy);
        }

        var expanded = EnvironmentReference().Replace(path.Text, reference => LookUp(reference) ?? "");
        if (expanded.Contains('\0'))
            return path.Mistake("bad-value", "the path holds a null character.", "Retype it.");
        return expanded;
    }

    /// <summary>The variable's value, or the default if it is unset or empty; null if there is neither.</summary>
    private static string? LookUp(Match reference)
    {
        var value = Environment.GetEnvironmentVariable(reference.Groups["name"].Value);
        if (!string.IsNullOrEmpty(value))
            return value;

        var fallback = reference.Groups["default"];
        return fallback.Success ? fallback.Value : null;
    }

    private static string ExpandHome(string path)
    {
        if (!path.StartsWith("~/", StringComparison.Ordinal))
            return path;
        return Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + path[1..];
    }

    [GeneratedRegex(@"\$\{(?<name>\w+)(?::-(?<default>[^}]*))?\}")]
    private static partial Regex EnvironmentReference();
}
