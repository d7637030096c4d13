using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>Finds each variable's own coordinates, by chapters 4, 5, 8 and 9 of the CF conventions.</summary>
internal sealed partial class CdfFrameFinder
{
    private const string ReferenceTime = "forecast_reference_time";
    private const string ForecastPeriod = "forecast_period";

    private readonly IReadOnlyList<CdfVariable> variables;
    private readonly CdfVariable[] times;
    private readonly CdfVariable[] leadTimes;
    private readonly CdfVariable[] latitudes;
    private readonly CdfVariable[] longitudes;
    private readonly CdfDimension[] dimensions;

    public CdfFrameFinder(IReadOnlyList<CdfVariable> variables)
    {
        this.variables = variables;
        string[] bounds = [.. variables.Select(variable => variable.TextAttribute(CdfAttributes.Bounds))];
        CdfVariable[] candidates = [.. variables.Where(variable => !bounds.Contains(variable.LocalName))];
        times = Array.FindAll(candidates, variable => variable.HoldsTimes);
        leadTimes = Array.FindAll(candidates, IsLeadTime);
        latitudes = Array.FindAll(candidates, variable => IsCoordinate(variable, "latitude", "lat", NorthUnits()));
        longitudes = Array.FindAll(candidates, variable => IsCoordinate(variable, "longitude", "lon", EastUnits()));
        dimensions = [.. variables.SelectMany(variable => variable.NamedShape).Distinct()];
    }

    /// <summary>
    /// The coordinates of a series; null for a variable that has no times, or is a coordinate itself.
    /// </summary>
    public CdfFrame? FindFrame(CdfVariable variable)
    {
        if (variable.HoldsTimes || FindTimes(variable) is not { } timed)
            return null;
        var frame = AddPlaces(AddGathering(AddRaggedLink(timed), variable), variable);
        var isCoordinate = variable.Name == frame.Latitude?.Name || variable.Name == frame.Longitude?.Name;
        return isCoordinate ? null : frame;
    }

    /// <summary>The spellings of CF 4.1.</summary>
    [GeneratedRegex("^degrees?[_ ]?(north|N)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NorthUnits();

    /// <summary>The spellings of CF 4.2.</summary>
    [GeneratedRegex("^degrees?[_ ]?(east|E)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex EastUnits();

    /// <summary>As in lat_rho, gpslatitude or xlong.</summary>
    [GeneratedRegex("(lat|latitude|lon|long|longitude)(_|$)")]
    private static partial Regex NameOfPosition();

    /// <summary>True for the time since the start of a forecast.</summary>
    public static bool IsLeadTime(CdfVariable variable) =>
        variable.StandardName == ForecastPeriod && !variable.HoldsTimes;

    /// <summary>
    /// Directions are sometimes given in "degrees north" too, so units count only beside other evidence.
    /// </summary>
    private bool IsCoordinate(CdfVariable variable, string name, string shortName, Regex units)
    {
        if (variable.StandardName == name)
            return true;
        // The axes of a rotated or projected grid are no places on the Earth.
        if (
            variable.StandardName == $"grid_{name}"
            || variable.StandardName.StartsWith("projection_", StringComparison.Ordinal)
        )
            return false;
        var ownName = variable.LocalName.ToLowerInvariant();
        if (ownName == name || ownName == shortName)
            return true;
        if (!units.IsMatch(variable.Units))
            return false;
        var isTimeless = !times.Any(time => time.Dimensions.Intersect(variable.Dimensions).Any());
        return isTimeless
            || NameOfPosition().IsMatch(ownName)
            || variables.Any(other => other.Lists(CdfAttributes.Coordinates, variable));
    }

    /// <summary>True if a variable says that it gives the times at which values hold.</summary>
    private static bool IsCalledTime(CdfVariable time) =>
        time.StandardName == "time"
        || time.TextAttribute(CdfAttributes.Axis) == "T"
        || time.LocalName.ToLowerInvariant() is "time" or "valid_time";

    private static bool Fits(CdfVariable coordinate, CdfVariable variable, IEnumerable<CdfDimension> known) =>
        coordinate.IsInScopeOf(variable) && coordinate.NamedShape.Except(known).All(other => other.Length == 1);

    /// <summary>Of the times that run along a variable's dimensions, those at which its values hold.</summary>
    private CdfVariable? ChooseTime(CdfVariable variable)
    {
        bool IsListed(CdfVariable time) => variable.Lists(CdfAttributes.Coordinates, time);
        return times
            .Where(time => time.IsInScopeOf(variable) && !time.NamedShape.Except(variable.NamedShape).Any())
            .Where(time =>
                time.Shape.Length == 1 || IsCalledTime(time) || IsListed(time) || time.StandardName == ReferenceTime
            )
            .OrderBy(time => time.Shape.Length == 0)
            .ThenBy(time => time.StandardName == ReferenceTime)
            .ThenByDescending(IsCalledTime)
            .ThenByDescending(time => Shapes.CountWithoutOverflow(time.Shape))
            .ThenBy(time => time.LocalName != "valid_time")
            .ThenByDescending(IsListed)
            .ThenBy(time => time.LocalName != "time")
            .FirstOrDefault();
    }

    private CdfFrame? FindTimes(CdfVariable variable)
    {
        if (ChooseTime(variable) is not { } time)
            return null;
        var lead = leadTimes.FirstOrDefault(each =>
            each.Name != variable.Name && Fits(each, variable, variable.NamedShape)
        );
        if (time.StandardName != ReferenceTime)
            lead = null;
        CdfDimension[] spanned = [.. time.NamedShape.Union(lead?.NamedShape ?? [])];
        if (spanned.Length == 0)
            return IsSingleMap(variable) ? new(time, new("", 1)) { LeadTime = lead } : null;

        var ofForecasts = leadTimes.Concat(times.Where(each => each.StandardName == ReferenceTime));
        var runs = spanned.Intersect(ofForecasts.SelectMany(each => each.NamedShape)).ToArray();
        var ofPlaces = latitudes.Where(each => each.Shape.Length == 1).SelectMany(each => each.NamedShape);
        var steps = runs.MaxBy(run => run.Length) ?? spanned.Except(ofPlaces).LastOrDefault() ?? spanned[^1];
        return new(time, steps)
        {
            LeadTime = lead,
            Runs = [.. runs.Except([steps])],
            // Times along a further dimension are those of several stations (CF 9.3.2).
            Axes = [.. spanned.Except([steps, .. runs])],
        };
    }

    /// <summary>A time without a dimension dates the variables only in a file that has no other (CF 5.7).</summary>
    private bool IsSingleMap(CdfVariable variable) =>
        times.All(time => time.Shape.Length == 0) && variable.Shape.Length > 0 && !variable.IsOwnDimension;

    private CdfFrame AddRaggedLink(CdfFrame frame)
    {
        foreach (var link in variables.Where(variable => variable.Shape.Length == 1))
        {
            if (
                link.Group + link.TextAttribute(CdfAttributes.SampleDimension) == frame.Steps.Name
                && frame.Steps.Name != ""
            )
                return frame with { RaggedLink = link, Stations = link.NamedShape[0] };
            var stations = link.TextAttribute(CdfAttributes.InstanceDimension);
            if (stations == "" || link.NamedShape[0] != frame.Steps)
                continue;
            if (FindDimension(link.Group + stations) is { } known)
                return frame with { RaggedLink = link, Stations = known };
        }
        return frame;
    }

    private CdfFrame AddGathering(CdfFrame frame, CdfVariable variable)
    {
        foreach (var list in variables.Where(each => each.IsOwnDimension && variable.Dimensions.Contains(each.Name)))
        {
            var full = Array.ConvertAll(list.WordsIn(CdfAttributes.Compress), name => FindDimension(list.Group + name));
            if (full.Length > 0 && !full.Contains(null) && list.NamedShape[0] != frame.Steps)
                return frame with { GatheredCells = list, FullGrid = [.. full.OfType<CdfDimension>()] };
        }
        return frame;
    }

    private CdfDimension? FindDimension(string name) => Array.Find(dimensions, dimension => dimension.Name == name);

    private CdfFrame AddPlaces(CdfFrame frame, CdfVariable variable)
    {
        var latitude = ChooseCoordinate(latitudes, frame, variable);
        var longitude = ChooseCoordinate(longitudes, frame, variable);
        if (latitude is null || longitude is null)
            return frame;
        var used = latitude.NamedShape.Concat(longitude.NamedShape).Concat(frame.GatheredCells?.NamedShape ?? []);
        var axes = used.Intersect(variable.NamedShape).Except([frame.Steps, .. frame.Runs]);
        return frame with { Latitude = latitude, Longitude = longitude, Axes = [.. axes.Union(frame.Axes)] };
    }

    /// <summary>
    /// The coordinate that tells most places apart; of equals, one that the variable names, then a fixed one.
    /// </summary>
    private static CdfVariable? ChooseCoordinate(CdfVariable[] candidates, CdfFrame frame, CdfVariable variable)
    {
        List<CdfDimension> known = [.. variable.NamedShape, .. frame.FullGrid];
        if (frame.Stations is { } stations)
            known.Add(stations);
        var fitting = candidates
            .Where(candidate => Fits(candidate, variable, known))
            .OrderByDescending(candidate => candidate.NamedShape.Intersect(known).Count(each => each != frame.Steps))
            .ThenByDescending(candidate => variable.Lists(CdfAttributes.Coordinates, candidate))
            .ThenBy(candidate => candidate.NamedShape.Contains(frame.Steps));
        if (fitting.FirstOrDefault() is { } best)
            return best;

        // OceanSITES and Copernicus give the position at each time along a dimension of its own.
        var track = Array.Find(candidates, each => each.IsOwnDimension && each.Shape[0] == frame.Steps.Length);
        return track is null ? null : track with { Dimensions = [frame.Steps.Name] };
    }
}
