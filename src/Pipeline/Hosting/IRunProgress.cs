namespace Metocean.Pipeline;

/// <summary>Hears how far the tasks of a run have come. Several threads may call it at once.</summary>
internal interface IRunProgress
{
    /// <summary>Says that a share, from 0 to 1, of the task with this label is done.</summary>
    void Report(string label, double share);
}
