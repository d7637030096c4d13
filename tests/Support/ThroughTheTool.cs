using System.Globalization;
using System.Text.Json.Nodes;

namespace Metocean.Tests;

/// <summary>Tests that see only what a user sees: the command line and the files that it writes.</summary>
public abstract class ThroughTheTool : InFolder
{
    /// <summary>Runs a command that must succeed, and gives what it printed.</summary>
    protected static string Succeed(params string[] arguments)
    {
        var (status, output, error) = Tool(arguments);
        Assert.True(status == 0, $"metocean {string.Join(' ', arguments)} exited with {status}:\n{output}{error}");
        return output;
    }

    protected static double Number(JsonNode node) => node.GetValue<double>();

    /// <summary>The middles of so many equal parts of (0, 1). Their quantiles are a sample without noise.</summary>
    protected static double[] EvenProbabilities(int count) =>
        [.. Enumerable.Range(0, count).Select(i => (i + 0.5) / count)];

    /// <summary>Values that fill (0, 1) evenly and independently of their index: the golden-ratio sequence.</summary>
    protected static double[] ScatteredProbabilities(int count)
    {
        var goldenRatio = (1 + Math.Sqrt(5)) / 2;
        return [.. Enumerable.Range(1, count).Select(i => i * goldenRatio % 1)];
    }

    /// <summary>Runs a pipeline into the folder "out", and gives its results.json.</summary>
    protected JsonNode ResultsOf(string yaml)
    {
        Succeed("run", Write("site.yaml", yaml), "--out", PathOf("out"), "--no-report");
        return ReadJson(PathOf("out/results.json"));
    }

    /// <summary>Runs a pipeline whose input must be refused, and gives the message.</summary>
    protected string RefusalOf(string yaml)
    {
        var (status, _, error) = Tool("run", Write("site.yaml", yaml), "--out", PathOf("out"), "--no-report");
        Assert.Equal(2, status);
        return error;
    }

    /// <summary>Writes a record without times, and gives the line of YAML that loads it.</summary>
    protected string LoadColumns(string stateDuration, params (string Name, double[] Values)[] columns)
    {
        var headings = string.Join(',', columns.Select(column => column.Name));
        var rows = columns[0].Values.Select((_, row) => string.Join(',', columns.Select(each => each.Values[row])));
        File.WriteAllLines(PathOf("columns.csv"), [headings, .. rows]);
        var variables = string.Join(", ", columns.Select(column => $"{column.Name}: {{}}"));
        return $"load: {{path: columns.csv, time: none, state-duration: {stateDuration}, variables: {{{variables}}}}}";
    }

    /// <summary>The rows of a CSV file of numbers among the last run's results.</summary>
    protected double[][] RowsOf(string file)
    {
        static double Parse(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

        var lines = File.ReadLines(PathOf(Path.Combine("out", file))).Skip(1);
        return [.. lines.Select(line => Array.ConvertAll(line.Split(','), Parse))];
    }
}
