namespace Metocean.Pipeline;

/// <summary>One of the sites of a pipeline with <c>sites:</c>.</summary>
/// <param name="Index">Its place in the order of all sites.</param>
/// <param name="Name">Its name, from which its seed and its folder follow.</param>
/// <param name="Point">Its coordinates, if they are known before its record is read.</param>
internal sealed record Site(int Index, string Name, GeoPoint? Point)
{
    /// <summary>The keys of <c>load:</c> that are its own.</summary>
    public Setting[] Load { get; init; } = [];

    public static string FolderOf(string name) => $"sites/{Paths.Slug(name)}";

    /// <summary>The pipeline for this site alone. Its seed depends on its name, not on its place in the list or on the shard.</summary>
    public Plan PlanFrom(Plan all) =>
        all with
        {
            Settings = all
                .Settings.Without(PipelineKeys.Sites.Name)
                .With("name", Setting.Scalar(all["name"].Place, Name))
                .With("seed", all["seed"].Typed((double)RandomDraws.DeriveSeed(all["seed"].Whole, Name)))
                .With("load", Load.Aggregate(all["load"], (load, own) => load.With(own.Name, own))),
        };
}

/// <summary>Part <paramref name="Number"/> of <paramref name="Count"/>, counted from 1.</summary>
internal sealed record Shard(int Number, int Count)
{
    public static Shard Whole { get; } = new(1, 1);

    public static Fin<Shard> Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, out var number)
        && int.TryParse(second, out var count)
        && number >= 1
        && number <= count
        && count <= 1_000_000
            ? new Shard(number, count)
            : Problem.Input(
                "bad-usage",
                $"--shard {Show.Quote(text)} is no shard.",
                "Write it as I/N, with I from 1 to N."
            );

    public bool Holds(int index) => index % Count == Number - 1;

    public override string ToString() => $"{Number}/{Count}";
}
