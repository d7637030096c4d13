using System.Runtime.InteropServices;
using Metocean.Cli;

const int MillisecondsToStop = 2000;

var profile = StartupProfile.Start(args);
GarbageWatch.Start();
using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, HandleCtrlC);
var terminal = new Terminal(Console.Out, Console.Error, IsInteractive: !Console.IsErrorRedirected, stop.Token);
var status = CommandLine.Run(args, terminal);
if (status == Terminal.Done)
    profile?.Keep();
return status;

// The first Ctrl-C lets the work stop at a safe point; a second one, or work that is slow to notice, ends the process.
void HandleCtrlC(PosixSignalContext signal)
{
    var isFirst = !stop.IsCancellationRequested;
    signal.Cancel = isFirst;
    stop.Cancel();
    Task.Delay(MillisecondsToStop).ContinueWith(_ => Environment.Exit(Terminal.Interrupted), TaskScheduler.Default);
}
