namespace Metocean.Formats;

/// <summary>The names of attributes that the CF conventions and NetCDF define.</summary>
internal static class CdfAttributes
{
    public const string Units = "units";
    public const string Calendar = "calendar";
    public const string LongName = "long_name";
    public const string StandardName = "standard_name";
    public const string Unsigned = "_Unsigned";
    public const string Axis = "axis";
    public const string Coordinates = "coordinates";
    public const string Bounds = "bounds";
    public const string AncillaryVariables = "ancillary_variables";
    public const string Role = "cf_role";

    /// <summary>On the list of a gathered grid's cells: the dimensions that it stands for (CF 8.2).</summary>
    public const string Compress = "compress";

    /// <summary>On the count of each station's rows: the dimension of the rows (CF 9.3.3).</summary>
    public const string SampleDimension = "sample_dimension";

    /// <summary>On the index of each row's station: the dimension of the stations (CF 9.3.4).</summary>
    public const string InstanceDimension = "instance_dimension";

    /// <summary>Where NetCDF-4 says that an HDF5 dataset is only a dimension.</summary>
    public const string ScaleName = "NAME";
}
