using System.Globalization;
using System.Runtime.ExceptionServices;

namespace Metocean.Pipeline;

/// <summary>
/// How a piece of the analysis may use the machine. Its results do not depend on the number of threads.
/// </summary>
/// <param name="Seed">The seed for anything random in it.</param>
/// <param name="Threads">The most threads to use.</param>
/// <param name="Progress">Takes a label and the share that is done.</param>
/// <param name="Cancellation">Stops the work between items.</param>
internal sealed record Work(
    int Seed,
    int Threads = 1,
    Action<string, double>? Progress = null,
    CancellationToken Cancellation = default
)
{
    /// <summary>
    /// The same, with a seed of its own. The name is part of the seed, so changing it changes results.
    /// </summary>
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

    /// <summary>
    /// Computes items in parallel. Each gets one thread and a seed that depends only on its index. After a failure no
    /// more are begun, and that of the lowest index is thrown, as it would be on one thread.
    /// </summary>
    public T[] MapInParallel<T>(string? label, int count, Func<int, Work, T> compute)
    {
        var results = new T[count];
        var failures = new ExceptionDispatchInfo?[count];
        var hasFailed = false;
        var taken = 0;
        var done = 0;
        int TakeNext() => Volatile.Read(ref hasFailed) ? count : Interlocked.Increment(ref taken) - 1;

        void ComputeItem(int index)
        {
            Cancellation.ThrowIfCancellationRequested();
            results[index] = compute(index, ForItem(index));
            var finished = Interlocked.Increment(ref done);
            if (label is not null)
                Progress?.Invoke(label, (double)finished / count);
        }

        void ComputeUntilNoneIsLeft()
        {
            for (var index = TakeNext(); index < count; index = TakeNext())
            {
                try
                {
                    ComputeItem(index);
                }
                catch (Exception failure)
                {
                    failures[index] = ExceptionDispatchInfo.Capture(failure);
                    Volatile.Write(ref hasFailed, true);
                }
            }
        }

        var threads = Math.Min(Threads, count);
        if (threads <= 1)
            ComputeUntilNoneIsLeft();
        else
            Parallel.For(0, threads, _ => ComputeUntilNoneIsLeft());
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }

    private Work ForItem(int index)
    {
        var seed = RandomDraws.DeriveSeed(Seed, index.ToString(CultureInfo.InvariantCulture));
        return new(seed, Cancellation: Cancellation);
    }
}
