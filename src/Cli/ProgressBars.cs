using System.Collections.Concurrent;
using Spectre.Console;

namespace Metocean.Cli;

internal static class ProgressBars
{
    /// <summary>Does the work, with bars on standard error if that is a terminal and the work lasts long enough to need them.</summary>
    public static T Around<T>(Terminal terminal, Work work, Func<Work, T> run)
    {
        if (!terminal.IsInteractive)
            return run(work);
        ConcurrentDictionary<string, double> shares = [];
        var task = Task.Factory.StartNew(
            () => run(work with { Progress = (label, share) => shares[label] = share }),
            TaskCreationOptions.LongRunning
        );
        if (Task.WaitAny([task], 700) < 0)
            Draw(terminal, task, shares);
        return task.GetAwaiter().GetResult();
    }

    private static void Draw(Terminal terminal, Task task, ConcurrentDictionary<string, double> shares)
    {
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(terminal.Error) });
        AppDomain.CurrentDomain.ProcessExit += (_, _) => console.Cursor.Show();
        console
            .Progress()
            .AutoClear(true)
            .HideCompleted(true)
            .Columns(new SpinnerColumn(), new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn())
            .Start(context =>
            {
                Dictionary<string, ProgressTask> bars = [];
                do
                {
                    foreach (var (label, share) in shares)
                    {
                        if (!bars.TryGetValue(label, out var bar))
                            bars[label] = bar = context.AddTask(Markup.Escape(Show.Plain(label)), maxValue: 1);
                        bar.Value = share;
                    }
                } while (Task.WaitAny([task], 100) < 0);
            });
    }
}
