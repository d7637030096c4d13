namespace Metocean.Formats;

/// <summary>The station of one table, by which the files of a record are held to be of the same one.</summary>
/// <param name="Input">The table.</param>
/// <param name="Names">The columns that name the station, with what they hold.</param>
/// <param name="Place">Its usual position, if the rows give one.</param>
internal sealed record TableStation(Input Input, (string Heading, string Label)[] Names, GeoPoint? Place)
{
    /// <summary>
    /// Refuses a table whose station has another name or, failing names, lies far from an earlier one.
    /// </summary>
    public void RequireSameAs(TableStation earlier)
    {
        var isOneByName = false;
        foreach (var (heading, label) in Names)
        foreach (var other in earlier.Names.Where(name => AreAlike(name.Heading, heading)))
        {
            if (!AreAlike(label, other.Label))
                throw Refuse(
                    $"its {Show.Quote(heading)} is {Show.Quote(label)}, not {Show.Quote(other.Label)}",
                    PoolingGuard.AdviseWhere((heading, other.Label))
                );
            isOneByName = true;
        }
        if (isOneByName || Place is null || earlier.Place is null)
            return;
        var distance = SeaPointFinder.DistanceKm(Place, earlier.Place);
        if (distance > PositionWatch.FarthestMoveKm)
            throw Refuse(
                $"it lies {Show.Number(distance, 3)} km away",
                "Name the files of one station. To pool them, list their latitudes with where: under load."
            );

        RefusalException Refuse(string evidence, string remedy) =>
            new(
                PoolingGuard.SeveralStations,
                $"this file is of another station than {earlier.Input.Name}: {evidence}.",
                remedy,
                Input.PlaceAt()
            );
    }

    /// <summary>Exports differ in case and punctuation, and may write 41002 as 41002.0.</summary>
    private static bool AreAlike(string first, string second) =>
        Quantities.ToLetters(first) == Quantities.ToLetters(second)
        || Numbers.ParseOrNaN(first) == Numbers.ParseOrNaN(second);
}
