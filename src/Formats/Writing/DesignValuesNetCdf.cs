using System.Text.Json.Nodes;

namespace Metocean.Formats;

/// <summary>Which number of a design value a variable holds.</summary>
/// <param name="Suffix">What the variable's name ends with.</param>
/// <param name="Meaning">What its description starts with.</param>
internal sealed record ValueRole(string Suffix, string Meaning)
{
    public static ValueRole Value { get; } = new("", "");

    public static ValueRole Lower { get; } = new("_lower", "lower end of the interval of ");

    public static ValueRole Upper { get; } = new("_upper", "upper end of the interval of ");

    public static ValueRole ProfileLower { get; } =
        new("_profile_lower", "lower end of the profile-likelihood interval of ");

    public static ValueRole ProfileUpper { get; } =
        new("_profile_upper", "upper end of the profile-likelihood interval of ");

    public static IReadOnlyList<ValueRole> All { get; } = [Value, Lower, Upper, ProfileLower, ProfileUpper];
}

/// <summary>Collects the design values of a grid's sites, and writes them as one file by the CF conventions.</summary>
/// <param name="sites">The sites, in the order in which they are added.</param>
/// <param name="axes">The axes of their grid.</param>
internal sealed class DesignValuesNetCdf(IReadOnlyList<SiteOutcome> sites, GridAxes axes)
{
    /// <summary>The file's name within the results folder.</summary>
    public const string FileName = "design-values.nc";

    private const string StatusName = "status";
    private const string ReturnPeriodName = "return_period";

    /// <summary>The library's own limit is 256, and suffixes follow.</summary>
    private const int LongestName = 200;

    // The default fill values of NetCDF.
    private const double NoValue = 9.969209968386869e36;
    private const sbyte Land = -127;

    private readonly SitePlacement placement = SitePlacement.ForSites(sites, axes);
    private readonly List<sbyte> statuses = [];
    private readonly OrderedDictionary<(DesignQuantity Quantity, ValueRole Role), double[]> numbers = [];

    /// <summary>The values of the flag, whose meanings the file lists in this order.</summary>
    private enum Status : sbyte
    {
        Good,
        ToCheck,
        Doubtful,
        Failed,
    }

    /// <summary>Begins the next site.</summary>
    public void AddSite(IEnumerable<Notice> warnings)
    {
        var status = sites[statuses.Count].Failure is null ? JudgeWarnings(warnings) : Status.Failed;
        statuses.Add((sbyte)status);
    }

    /// <summary>Adds a number of the site that was begun last, if there is one.</summary>
    public void AddNumber(DesignQuantity quantity, ValueRole role, double? number)
    {
        if (number is not { } known || !double.IsFinite(known))
            return;
        if (!numbers.TryGetValue((quantity, role), out var bySite))
        {
            bySite = [.. Enumerable.Repeat(NoValue, sites.Count)];
            numbers.Add((quantity, role), bySite);
        }
        bySite[statuses.Count - 1] = known;
    }

    /// <summary>
    /// The file, once all sites are added. It holds no time stamp, so the same results give the same bytes.
    /// </summary>
    public OutputFile ToFile(string title, JsonObject provenance)
    {
        var global = new ClassicAttributes()
            .With("Conventions", "CF-1.8")
            .With("title", title)
            .With("source", $"Metocean {Provenance.ToolVersion}")
            .With("provenance", provenance.ToJsonString());
        return new(FileName, stream => ClassicWriter.Write(stream, global, [.. ListVariables()]));
    }

    private static Status JudgeWarnings(IEnumerable<Notice> warnings) =>
        warnings.Select(warning => warning.Gravity).DefaultIfEmpty(Gravity.Note).Min() switch
        {
            Gravity.Grave => Status.Doubtful,
            Gravity.Check => Status.ToCheck,
            _ => Status.Good,
        };

    /// <summary>As design_hs or fit_storms_hs: letters, digits and underscores, and unlike any name so far.</summary>
    private static string ChooseName(DesignQuantity quantity, SortedSet<string> taken)
    {
        var origin = quantity.IsAdopted ? quantity.Source : $"{quantity.Source}_{quantity.Name}";
        var letters = $"{origin}_{quantity.Variable}".Select(letter =>
            char.IsAsciiLetterOrDigit(letter) ? letter : '_'
        );
        var stem = string.Concat(letters.Take(LongestName));
        var name = stem;
        for (var number = 2; ValueRole.All.Any(role => taken.Contains(name + role.Suffix)); number++)
            name = $"{stem}_{number}";
        taken.UnionWith(ValueRole.All.Select(role => name + role.Suffix));
        return name;
    }

    /// <summary>A unit as UDUNITS spells it. There, kt is a kilotonne.</summary>
    private static string SpellUnit(string unit) =>
        unit switch
        {
            "deg" => "degree",
            "kn" or "kt" or "kts" => "knot",
            _ => unit,
        };

    private static string DescribeMeaning(DesignQuantity quantity, ValueRole role)
    {
        var isPeriodRange = quantity is { IsAdopted: true, Variable: "tz" or "tp" };
        var meaning = isPeriodRange ? role.Meaning.Replace("interval", "range") : role.Meaning;
        return meaning + (quantity with { Years = null, Unit = "" });
    }

    private IEnumerable<ClassicOutput> ListVariables()
    {
        foreach (var coordinate in placement.Coordinates)
            yield return coordinate;

        double[] years = [.. numbers.Keys.Select(key => key.Quantity.Years).OfType<double>().Distinct().Order()];
        if (years.Length > 0)
        {
            var attributes = new ClassicAttributes().With("long_name", "return period").With("units", "year");
            CdfDimension[] dimensions = [new(ReturnPeriodName, years.Length)];
            yield return new(
                ReturnPeriodName,
                dimensions,
                ClassicKind.Double,
                attributes,
                [ClassicValues.FromDoubles(years)]
            );
        }
        yield return DescribeStatus();

        SortedSet<string> names = new(StringComparer.Ordinal);
        foreach (var family in numbers.Keys.GroupBy(key => key.Quantity with { Years = null }))
        {
            var name = ChooseName(family.Key, names);
            ValueRole[] roles = [.. ValueRole.All.Where(role => family.Any(key => key.Role == role))];
            var ends = roles.Where(role => role != ValueRole.Value).Select(role => name + role.Suffix);
            var hasPeriods = family.First().Quantity.Years is not null;
            foreach (var role in roles)
            {
                string[] ancillaries = role == ValueRole.Value ? [StatusName, .. ends] : [StatusName];
                var attributes = ListAttributes(family.Key, role, ancillaries);
                yield return DescribeNumbers(name + role.Suffix, attributes, family.Key, role, hasPeriods ? years : []);
            }
        }
    }

    /// <summary>A flag of exclusive values (CF 3.5).</summary>
    private ClassicOutput DescribeStatus()
    {
        const string Comment =
            "doubtful: a grave warning puts a design value in doubt. to_check: a lesser warning asks for a check. "
            + "design-values.csv has each site's warnings or error.";
        var attributes = new ClassicAttributes()
            .With("standard_name", "status_flag")
            .With("long_name", "outcome of the analysis")
            .With("_FillValue", ClassicValues.FromBytes(Land))
            .With("flag_values", ClassicValues.FromBytes([.. Enum.GetValues<Status>().Select(status => (sbyte)status)]))
            .With("flag_meanings", "good to_check doubtful failed")
            .With("comment", Comment)
            .With("coordinates", placement.Auxiliaries);
        var flags = ClassicValues.FromBytes(placement.Spread(statuses, Land));
        return new(StatusName, placement.Dimensions, ClassicKind.Byte, attributes, [flags]);
    }

    private ClassicAttributes ListAttributes(DesignQuantity quantity, ValueRole role, string[] ancillaries) =>
        new ClassicAttributes()
            .With("long_name", DescribeMeaning(quantity, role))
            .With("units", SpellUnit(quantity.Unit))
            .With("_FillValue", ClassicValues.FromDoubles(NoValue))
            .With("ancillary_variables", string.Join(' ', ancillaries))
            .With("coordinates", placement.Auxiliaries)
            .With("result", quantity.Name)
            .With("counts", quantity.Counts);

    /// <summary>A map for each return period, or a single one for a quantity that has none.</summary>
    private ClassicOutput DescribeNumbers(
        string name,
        ClassicAttributes attributes,
        DesignQuantity quantity,
        ValueRole role,
        double[] years
    )
    {
        ClassicValues CreateMap(double? period)
        {
            var bySite = numbers.GetValueOrDefault((quantity with { Years = period }, role));
            return ClassicValues.FromDoubles(placement.Spread(bySite ?? [.. sites.Select(_ => NoValue)], NoValue));
        }

        if (years.Length == 0)
            return new(name, placement.Dimensions, ClassicKind.Double, attributes, [CreateMap(null)]);
        CdfDimension[] dimensions = [new(ReturnPeriodName, years.Length), .. placement.Dimensions];
        return new(name, dimensions, ClassicKind.Double, attributes, years.Select(period => CreateMap(period)));
    }
}
