using System.Diagnostics;
using System.Globalization;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Metocean.Pipeline;

/// <summary>The hosted service that takes a plan through the five stages.</summary>
internal sealed class Runner(Plan plan, Work work) : IHostedService
{
    private Fin<Study> outcome;

    /// <summary>Runs a plan in a host of its own. The seed is the plan's.</summary>
    public static Fin<Study> Run(Plan plan, Work work)
    {
        var runner = new Runner(plan, work with { Seed = plan["seed"].Whole });
        var builder = Host.CreateEmptyApplicationBuilder(null);
        builder.Services.AddSingleton<IHostLifetime>(new CallersLifetime()).AddSingleton<IHostedService>(runner);
        using var host = builder.Build();
        host.StartAsync(work.Cancellation).GetAwaiter().GetResult();
        host.StopAsync(CancellationToken.None).GetAwaiter().GetResult();
        return runner.outcome;
    }

    public static Fin<Study> Analyse(Fin<Study> load) =>
        from loaded in load
        from cleaned in PreprocessStage.Run(loaded)
        from fitted in FitStage.Run(cleaned)
        from assessed in AssessStage.Run(fitted)
        from drawn in ContourStage.Run(assessed)
        from sound in ResultsJson.AllFinite(drawn)
        select sound;

    /// <summary>Runs code that calls plugins, with numbers formatted the same in every locale, and turns a crash into a problem that names the culprit.</summary>
    public static Fin<T> Guarded<T>(Catalog catalog, Func<Fin<T>> run)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return run();
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            return Crash(failure, catalog);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    public static Problem Crash(Exception failure, Catalog? catalog)
    {
        var assemblies = new StackTrace(failure)
            .GetFrames()
            .Select(frame => frame.GetMethod()?.Module.Assembly)
            .ToArray();
        var culprit = catalog?.Plugins.FirstOrDefault(plugin =>
            plugin.Sha256 is not null && assemblies.Contains(plugin.Assembly)
        );
        var problem = Problem.Analysis(
            "crash",
            $"{(culprit is null ? "Metocean" : $"the plugin {culprit.Name}")} failed: {Show.Plain(failure.Message).TrimEnd('.')}.",
            $"Run with --verbose for the stack trace, and report it to {(culprit is null ? "the Metocean project" : "the plugin's author")}."
        );
        return problem with { Trace = failure.ToString() };
    }

    public Task StartAsync(CancellationToken cancellationToken)
    {
        outcome = Guarded(plan.Catalog, () => Analyse(LoadStage.Run(plan, work)));
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Leaves Ctrl-C to the program that runs the pipeline; the default lifetime would take it over.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
