namespace Metocean.Formats;

/// <summary>The names of the attributes with text that are read.</summary>
internal static class CdfAttributes
{
    public const string Units = "units";
    public const string Calendar = "calendar";
    public const string LongName = "long_name";
    public const string StandardName = "standard_name";
    public const string Unsigned = "_Unsigned";

    /// <summary>Where NetCDF-4 says that an HDF5 dataset is only a dimension.</summary>
    public const string ScaleName = "NAME";
}
