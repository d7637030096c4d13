using LanguageExt.Common;

namespace Metocean.Formats;

/// <summary>
/// Carries problems out of a reader's inner loop. <see cref="Catch"/> turns them back into a value at the edge.
/// </summary>
internal sealed class RefusalException(Error error) : Exception(error.ToString())
{
    public RefusalException(string key, string cause, string remedy, Place place)
        : this(Problem.Input(key, cause, remedy, place)) { }

    private Error Error => error;

    /// <summary>The value of a result, whose failure goes on as a refusal.</summary>
    public static T ValueOrThrow<T>(Fin<T> result)
    {
        if (result.Failed(out var value, out var error))
            throw new RefusalException(error);
        return value;
    }

    /// <summary>Lets any failure to read go on as a refusal that names this file.</summary>
    public static T Rethrow<T>(string path, Func<T> read) => ValueOrThrow(Catch(path, read));

    /// <summary>Runs a reader, and gives a refusal, a damaged file or an unreadable one as a problem.</summary>
    public static Fin<T> Catch<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (RefusalException refusal)
        {
            return refusal.Error;
        }
        catch (InvalidDataException failure)
        {
            return DamagedFile(path, failure);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return TextFiles.Unreadable(path, failure, null);
        }
    }

    private static Problem DamagedFile(string path, InvalidDataException failure)
    {
        var detail = Show.Plain(failure.Message).TrimEnd('.');
        var problem = Problem.Input(
            "damaged-file",
            $"this file is damaged, cut short or of a form that cannot be read ({detail}).",
            "Download it again, or export it anew.",
            new(path)
        );
        return problem with { Trace = failure.ToString() };
    }
}
