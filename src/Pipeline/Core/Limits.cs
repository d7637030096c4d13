namespace Metocean.Pipeline;

/// <summary>Sizes past which input is refused, all well above real use. docs/records.md lists them.</summary>
internal static class Limits
{
    public const int Rows = 50_000_000;
    public const int LineLength = 1_000_000;
    public const long UnpackedBytes = 4L << 30;
    public const int YamlBytes = 4 << 20;
    public const int YamlDepth = 32;
    public const int YamlValues = 200_000;
    public const int FormulaDepth = 64;
    public const int FormulaLength = 2_000;
}
