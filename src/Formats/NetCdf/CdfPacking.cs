namespace Metocean.Formats;

/// <summary>
/// How a variable's stored numbers become physical values, by the CF conventions: section 2.5.1 on missing data, and
/// section 8.1 on packed data.
/// </summary>
internal sealed class CdfPacking(CdfVariable variable)
{
    private readonly double scale = variable.NumberAttribute("scale_factor").FirstOrDefault(1);
    private readonly double offset = variable.NumberAttribute("add_offset").FirstOrDefault(0);
    private readonly double[] missingCodes = ListMissingCodes(variable);
    private readonly Bounds validRange = ReadValidRange(variable);
    private readonly bool isRangePhysical = HasPhysicalRange(variable);
    private readonly long unsignedShift = FindUnsignedShift(variable);

    /// <summary>Replaces stored numbers by physical values, and missing or invalid ones by NaN.</summary>
    public void Unpack(double[] values)
    {
        var (least, most) = validRange;
        for (var index = 0; index < values.Length; index++)
        {
            var raw = values[index];
            var stored = raw < 0 ? raw + unsignedShift : raw;
            var physical = stored * scale + offset;
            var judged = isRangePhysical ? physical : stored;
            var isMissing = false;
            foreach (var code in missingCodes)
                isMissing |= code == raw || code == stored;
            var isValid = judged >= least && judged <= most && double.IsFinite(physical);
            values[index] = isValid && !isMissing ? physical : double.NaN;
        }
    }

    /// <summary>A code of another type than the variable is compared as the variable would store it.</summary>
    private static double[] ListMissingCodes(CdfVariable variable)
    {
        var fillValues = variable.NumberAttribute("_FillValue").DefaultIfEmpty(DefaultFillValue(variable.Type));
        var codes = fillValues.Concat(variable.NumberAttribute("missing_value"));
        return [.. codes.Select(code => variable.Type == TypeCode.Single ? (float)code : code)];
    }

    /// <summary>What NetCDF leaves where nothing was written.</summary>
    private static double DefaultFillValue(TypeCode type) =>
        type switch
        {
            TypeCode.Int16 => -32767,
            TypeCode.UInt16 => 65535,
            TypeCode.Int32 => -2147483647,
            TypeCode.UInt32 => 4294967295,
            TypeCode.Int64 => -9223372036854775806,
            TypeCode.UInt64 => 18446744073709551614,
            TypeCode.Single or TypeCode.Double => 9.969209968386869e36,
            _ => double.NaN,
        };

    private static Bounds ReadValidRange(CdfVariable variable)
    {
        // The limits of an unsigned variable are stored in its own signed type.
        var shift = HasPhysicalRange(variable) ? 0 : FindUnsignedShift(variable);
        double[] ReadLimits(string name) =>
            Array.ConvertAll(variable.NumberAttribute(name), limit => limit < 0 ? limit + shift : limit);

        if (ReadLimits("valid_range") is [var lower, var upper])
            return new(lower, upper);
        var least = ReadLimits("valid_min").FirstOrDefault(double.MinValue);
        var most = ReadLimits("valid_max").FirstOrDefault(double.MaxValue);
        return new(least, most);
    }

    /// <summary>
    /// The valid range of a packed variable should be in stored numbers. Where its type says otherwise, it is in
    /// physical ones.
    /// </summary>
    private static bool HasPhysicalRange(CdfVariable variable)
    {
        if (IsFloatingPoint(variable.Type))
            return false;
        var limits = variable.Attributes.Where(each => each.Key.StartsWith("valid_", StringComparison.Ordinal));
        return limits.Any(limit => limit.Value is CdfNumbers numbers && IsFloatingPoint(numbers.Type));
    }

    private static bool IsFloatingPoint(TypeCode type) => type is TypeCode.Single or TypeCode.Double;

    /// <summary>What to add to a negative number of a signed type that is marked as unsigned.</summary>
    private static long FindUnsignedShift(CdfVariable variable)
    {
        if (!variable.TextAttribute(CdfAttributes.Unsigned).Equals("true", StringComparison.OrdinalIgnoreCase))
            return 0;
        return variable.Type switch
        {
            TypeCode.SByte => 1 << 8,
            TypeCode.Int16 => 1 << 16,
            TypeCode.Int32 => 1L << 32,
            _ => 0,
        };
    }
}
