using System.Diagnostics.CodeAnalysis;
using LanguageExt.Common;

namespace Metocean.Pipeline;

/// <summary>Ways to use <see cref="Fin{A}"/> from loops and to gather failures.</summary>
public static class FinExtensions
{
    /// <summary>Unpacks a result in a loop, where an early return reads better than a query.</summary>
    public static bool Failed<T>(
        this Fin<T> result,
        [MaybeNullWhen(true)] out T value,
        [NotNullWhen(true)] out Error? error
    )
    {
        value = result.IsSucc ? (T)result : default;
        error = result.IsSucc ? null : (Error)result;
        return error is not null;
    }

    /// <summary>All the values, or all the problems.</summary>
    public static Fin<T[]> Gather<T>(this IEnumerable<Fin<T>> results)
    {
        List<T> values = [];
        List<Problem> problems = [];
        foreach (var result in results)
        {
            if (result.Failed(out var value, out var error))
                problems.AddRange(Problem.In(error));
            else
                values.Add(value);
        }
        return problems.Count > 0 ? Problem.Combine(problems) : values.ToArray();
    }

    /// <summary>Leads each problem of a failure by what it is about, and gives it a place if it has none.</summary>
    public static Fin<T> About<T>(this Fin<T> result, string subject, Place? place = null) =>
        result.Failed(out _, out var error) ? Problem.About(error, subject, place) : result;
}
