using System.Runtime.CompilerServices;

namespace Metocean.Pipeline;

/// <summary>A code for a missing value that a variable holds.</summary>
/// <param name="InFile">The code as the file has it.</param>
/// <param name="Value">The code among the variable's values, which differs if their unit was converted.</param>
internal sealed record FoundCode(double InFile, double Value);

/// <summary>Recognises the numbers that files commonly hold in place of a missing value.</summary>
internal static class MissingValueCodes
{
    /// <summary>The smallest of the usual codes, which can just as well be a real value.</summary>
    public const double Ambiguous = 9.99;

    /// <summary>Anything of this size or more is a code.</summary>
    private const double Huge = 1e15;

    /// <summary>A code stands apart if the other values reach less than this share of it.</summary>
    private const double NearestShare = 0.6;

    /// <summary>A code below this can stand apart even in a variable that has other negative values.</summary>
    private const double FarBelowZero = -90;

    /// <summary>A wave height of <see cref="Ambiguous"/> may occur this often and still be real.</summary>
    private const int MostCoincidences = 2;

    private const double FullCircle = 360;
    private const int MostReported = 8;

    /// <summary>The codes that occur with either sign.</summary>
    private static readonly double[] UsualSizes =
    [
        Ambiguous,
        99,
        99.9,
        99.99,
        999,
        999.9,
        999.99,
        9999,
        9999.9,
        99999,
        999999,
        32767,
        32768,
    ];

    /// <summary>The usual codes that occur in a variable and stand well apart from its other values, rising.</summary>
    public static FoundCode[] FindIn(Variable variable)
    {
        // A value that looks like a code only since it was converted is found too, unless its own code is.
        var converted = variable.Changes.Factors.SelectMany(factor => FindConvertedBy(factor, variable));
        var found = converted.Concat(FindConvertedBy(1, variable)).DistinctBy(code => code.Value);
        return [.. found.OrderBy(code => code.InFile).Take(MostReported)];
    }

    /// <summary>Judges the numbers as they were in a file whose unit was converted by this factor.</summary>
    private static IEnumerable<FoundCode> FindConvertedBy(double factor, Variable variable)
    {
        var lowest = double.PositiveInfinity;
        var highest = double.NegativeInfinity;
        SortedSet<double> candidates = [];
        foreach (var value in variable.Data)
        {
            var inFile = LoadChanges.InFile(value, factor);
            if (IsUsualCode(inFile))
            {
                candidates.Add(value);
            }
            else if (!double.IsNaN(value))
            {
                lowest = double.MinNative(lowest, inFile);
                highest = double.MaxNative(highest, inFile);
            }
        }

        var others = new Bounds(lowest, highest);
        var codes = candidates.Select(value => new FoundCode(LoadChanges.InFile(value, factor), value));
        return codes.Where(code => StandsApart(code, variable, others));
    }

    /// <summary>True for a number that files use as a code, whether or not it is one here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsUsualCode(double value)
    {
        if (value is -1 or -9 or -9.9)
            return true;

        var size = Math.Abs(value);
        if (!(size >= Ambiguous))
            return false;
        foreach (var usual in UsualSizes)
        {
            if (size == usual)
                return true;
        }
        return size >= Huge;
    }

    /// <summary>
    /// True if a code cannot be a value of this variable, given the range of those that are no codes.
    /// </summary>
    private static bool StandsApart(FoundCode found, Variable variable, Bounds others)
    {
        var code = found.InFile;
        if (variable.Quantity.IsDirection())
            return Math.Abs(code) > FullCircle;

        if (code < 0)
        {
            var mayBeReal = code == -1 && variable.Quantity == Quantity.Other;
            var isOnlyNegative = others.Lower >= 0 && !mayBeReal;
            var isFarBelow = code < FarBelowZero && others.Lower > NearestShare * code;
            return isOnlyNegative || isFarBelow;
        }

        var isFarAbove = others.Upper < NearestShare * code;
        if (!isFarAbove || code != Ambiguous)
            return isFarAbove;
        return variable.Quantity == Quantity.WaveHeight && variable.Data.AsSpan().Count(found.Value) > MostCoincidences;
    }
}
