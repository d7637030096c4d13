using System.Globalization;
using System.Runtime.ExceptionServices;

namespace Metocean.Pipeline;

/// <summary>How a piece of the analysis may use the machine. Its results do not depend on the number of threads.</summary>
internal sealed record Work(
    int Seed,
    int Threads = 1,
    Action<string, double>? Progress = null,
    CancellationToken Cancellation = default
)
{
    /// <summary>The same, with a seed of its own.</summary>
    public Work WithSeedFor(string name) => this with { Seed = RandomDraws.DeriveSeed(Seed, name) };

    /// <summary>Goes through items one by one, showing the progress and heeding cancellation.</summary>
    public IEnumerable<T> TrackProgress<T>(string label, IReadOnlyList<T> items)
    {
        for (var i = 0; i < items.Count; i++)
        {
            Cancellation.ThrowIfCancellationRequested();
            Progress?.Invoke(label, (double)i / items.Count);
            yield return items[i];
        }
        Progress?.Invoke(label, 1);
    }

    /// <summary>Computes items in parallel. Each gets one thread and a seed that depends only on its index.</summary>
    public T[] MapInParallel<T>(string? label, int count, Func<int, Work, T> compute)
    {
        var results = new T[count];
        int next = -1,
            done = 0;
        void Drain()
        {
            for (int i; (i = Interlocked.Increment(ref next)) < count; )
            {
                Cancellation.ThrowIfCancellationRequested();
                results[i] = compute(
                    i,
                    new Work(
                        RandomDraws.DeriveSeed(Seed, i.ToString(CultureInfo.InvariantCulture)),
                        Cancellation: Cancellation
                    )
                );
                if (label is not null)
                    Progress?.Invoke(label, (double)Interlocked.Increment(ref done) / count);
            }
        }
        var workers = Math.Min(Threads, count);
        try
        {
            if (workers <= 1)
                Drain();
            else
                Parallel.For(0, workers, _ => Drain());
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
        return results;
    }
}
