using System.Reflection;

namespace Metocean.Tests;

/// <summary>samples/GaussianCopula, compiled as a third party would compile it.</summary>
internal static class CopulaSample
{
    private static readonly Lazy<byte[]> Built = new(() => Compiler.Build("GaussianCopula", Source));

    public static byte[] Image => Built.Value;

    /// <summary>The sample's files as one, with their using directives first.</summary>
    public static string Source
    {
        get
        {
            var files = Directory.GetFiles(Path.Combine(Root, "samples/GaussianCopula"), "*.cs");
            var lines = files.Order().SelectMany(File.ReadLines).ToLookup(line => line.Split(' ')[0] is "using");
            var body = lines[false].Where(line => line != "namespace Samples;");
            return string.Join('\n', [.. lines[true].Distinct(), "namespace Samples;", .. body]);
        }
    }

    public static Model CreateModel(byte[] image) =>
        (Model)Assembly.Load(image).CreateInstance("Samples.GaussianCopula");
}
