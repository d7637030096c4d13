namespace Metocean.Pipeline;

/// <summary>A kind of entry under <c>statistics:</c>. <see cref="StatisticsStage"/> lists them.</summary>
internal abstract class StatisticKind
{
    /// <summary>The key that makes an entry one of this kind, such as <c>scatter</c>.</summary>
    public abstract OptionInfo Key { get; }

    /// <summary>The keys that may stand beside it. Kinds that share a key share its declaration.</summary>
    public virtual IReadOnlyList<OptionInfo> FurtherKeys => [];

    /// <summary>The tables that an entry asks of a record.</summary>
    /// <param name="entry">The whole entry, such as <c>{ scatter: { hs: 0.5, tz: 1 }, by: month }</c>.</param>
    /// <param name="record">The record after preprocessing.</param>
    public abstract Fin<Statistic> Compute(Setting entry, SeaRecord record);
}
