using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Metocean.Pipeline;

/// <summary>The services of a run, and the host that hands them to its <see cref="Runner"/>.</summary>
/// <param name="Catalog">The plugins.</param>
/// <param name="Work">The threads and the cancellation.</param>
internal sealed record RunnerHost(Catalog Catalog, Work Work)
{
    /// <summary>Reads the files; by default, the source that the catalog has.</summary>
    public RecordSource? Source { get; init; } = Catalog.Source;

    /// <summary>Hears how far the run has come; by default, nobody.</summary>
    public IRunProgress? Progress { get; init; }

    /// <summary>Starts a host, does a whole job with its runner on the calling thread, and stops the host.</summary>
    public Fin<T> RunJob<T>(Func<Runner, Fin<T>> job)
    {
        Fin<T> outcome = default;
        StartAndStop(runner => outcome = job(runner));
        return outcome;
    }

    private void StartAndStop(Action<Runner> job)
    {
        // The empty builder reads no configuration and sets up no logging, and so starts sooner.
        var builder = Host.CreateEmptyApplicationBuilder(settings: null);
        RegisterServices(builder.Services, job);
        using var host = builder.Build();
        host.StartAsync(Work.Cancellation).GetAwaiter().GetResult();
        host.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
    }

    /// <summary>Registers instances and factories only, since finding constructors by reflection is slow.</summary>
    private void RegisterServices(IServiceCollection services, Action<Runner> job)
    {
        services.AddSingleton(Catalog);
        services.AddSingleton(Work);
        if (Source is not null)
            services.AddSingleton(Source);
        if (Progress is not null)
            services.AddSingleton(Progress);
        services.AddSingleton(CreateRunner);
        services.AddSingleton<IHostedService>(provider => new HostedJob(provider.GetRequiredService<Runner>(), job));
        services.AddSingleton<IHostLifetime>(new CallersLifetime());
    }

    private static Runner CreateRunner(IServiceProvider provider) =>
        new(
            provider.GetRequiredService<Catalog>(),
            provider.GetService<RecordSource>(),
            provider.GetService<IRunProgress>(),
            provider.GetRequiredService<Work>()
        );

    /// <summary>Does the job when the host starts.</summary>
    private sealed class HostedJob(Runner runner, Action<Runner> job) : IHostedService
    {
        public Task StartAsync(CancellationToken cancellationToken)
        {
            job(runner);
            return Task.CompletedTask;
        }

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }

    /// <summary>Leaves Ctrl-C to the program that runs the pipeline; the default lifetime would take it over.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
