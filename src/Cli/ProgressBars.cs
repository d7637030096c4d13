using System.Collections.Concurrent;
using Spectre.Console;

namespace Metocean.Cli;

/// <summary>Shows the progress of a run as bars on standard error.</summary>
internal sealed class ProgressBars : IRunProgress
{
    /// <summary>A job that ends sooner needs no bars.</summary>
    private const int MillisecondsBeforeBars = 700;

    private const int MillisecondsPerFrame = 100;

    private readonly ConcurrentDictionary<string, double> shares = [];

    /// <summary>Does a job in a host, with bars if the terminal is a screen and the job lasts long enough.</summary>
    public static Fin<T> RunJob<T>(Terminal terminal, RunnerHost host, Func<Runner, Fin<T>> job)
    {
        if (!terminal.IsInteractive)
            return host.RunJob(job);

        var bars = new ProgressBars();
        var watched = host with { Progress = bars };
        var task = Task.Factory.StartNew(() => watched.RunJob(job), TaskCreationOptions.LongRunning);
        if (!EndsWithin(task, MillisecondsBeforeBars))
            bars.DrawUntilDone(task, terminal);
        return task.GetAwaiter().GetResult();
    }

    public void Report(string label, double share) => shares[label] = share;

    /// <summary>Waits for a task without throwing what it throws.</summary>
    private static bool EndsWithin(Task task, int milliseconds) => Task.WaitAny([task], milliseconds) >= 0;

    private void DrawUntilDone(Task task, Terminal terminal)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(terminal.Error) });

        // The bars hide the cursor, and Ctrl-C may end the process while they are shown.
        AppDomain.CurrentDomain.ProcessExit += (_, _) => console.Cursor.Show();

        var display = console.Progress().AutoClear(true).HideCompleted(true);
        display.Columns(
            new SpinnerColumn(),
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn()
        );
        display.Start(context =>
        {
            Dictionary<string, ProgressTask> bars = [];
            do
            {
                UpdateBars(context, bars);
            } while (!EndsWithin(task, MillisecondsPerFrame));
        });
    }

    private void UpdateBars(ProgressContext context, Dictionary<string, ProgressTask> bars)
    {
        foreach (var (label, share) in shares)
        {
            if (!bars.TryGetValue(label, out var bar))
            {
                bar = context.AddTask(Markup.Escape(Show.Plain(label)), maxValue: 1);
                bars[label] = bar;
            }
            bar.Value = share;
        }
    }
}
