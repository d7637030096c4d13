namespace Metocean.Pipeline;

/// <summary>Part <paramref name="Number"/> of <paramref name="Count"/> of the sites, counted from 1.</summary>
internal sealed record Shard(int Number, int Count)
{
    private const int MostShards = 1_000_000;

    /// <summary>The shard that holds every site.</summary>
    public static Shard Whole { get; } = new(1, 1);

    /// <summary>Reads a shard written as I/N.</summary>
    public static Fin<Shard> Parse(string text)
    {
        var parts = text.Split('/');
        if (parts.Length != 2 || !int.TryParse(parts[0], out var number) || !int.TryParse(parts[1], out var count))
            return NoShard(text);
        var isInRange = number >= 1 && number <= count && count <= MostShards;
        return isInRange ? new Shard(number, count) : NoShard(text);
    }

    /// <summary>True if the site with this index belongs to it. The sites are dealt to the shards in turn.</summary>
    public bool Holds(int index) => index % Count == Number - 1;

    /// <summary>The shard as users write it.</summary>
    public override string ToString() => $"{Number}/{Count}";

    private static Problem NoShard(string text) =>
        Problem.Input("bad-usage", $"--shard {Show.Quote(text)} is no shard.", "Write it as I/N, with I from 1 to N.");
}
