using LanguageExt.Common;

namespace Metocean.Formats;

/// <summary>Carries problems out of a reader's inner loop. <see cref="Catch"/> turns them back into a value at the edge.</summary>
internal sealed class RefusalException(Error error) : Exception(error.ToString())
{
    public RefusalException(string key, string cause, string remedy, Place place)
        : this(Problem.Input(key, cause, remedy, place)) { }

    private Error Error => error;

    /// <summary>Lets any failure to read go on as a refusal that names this file.</summary>
    public static T Rethrow<T>(string path, Func<T> read) =>
        Catch(path, read).Failed(out var value, out var error) ? throw new RefusalException(error) : value;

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
            var problem = Problem.Input(
                "damaged-file",
                $"this file is damaged, cut short or of a form that cannot be read ({Show.Plain(failure.Message).TrimEnd('.')}).",
                "Download it again, or export it anew.",
                new(path)
            );
            return problem with { Trace = failure.ToString() };
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return TextFiles.Unreadable(path, failure, null);
        }
    }
}
