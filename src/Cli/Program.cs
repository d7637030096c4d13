using System.Runtime.InteropServices;
using Metocean.Cli;

// The first Ctrl-C lets the work stop at a safe point; a second one, or work that is slow to notice, ends the process.
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
    Task.Delay(2000).ContinueWith(_ => Environment.Exit(Terminal.Interrupted), TaskScheduler.Default);
});
return CommandLine.Run(args, new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected, stop.Token));
