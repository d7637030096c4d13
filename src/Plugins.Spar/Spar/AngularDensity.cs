namespace Metocean.Plugins.Spar;

/// <summary>
/// A von Mises-Fisher kernel estimate of the density of directions, f(θ) in Mackay (2022, eq. 3), in any number of
/// dimensions. It is tabulated on cells of equal area: an even grid in the cube of <see cref="EqualAreaMap"/>.
/// </summary>
internal sealed class AngularDensity
{
    private const int CellsAroundPlane = 720;

    /// <summary>
    /// A trace of an even density, worth so many observations, keeps directions without any observation possible.
    /// </summary>
    private const double EvenTrace = 0.1;

    /// <summary>The kernel counts as zero where its exponent is not above this.</summary>
    private const double LowestExponent = -16;

    /// <summary>One for each height of the most variables.</summary>
    private static readonly int[] Primes = [2, 3, 5, 7];

    /// <summary>The number of cells along each coordinate of the cube. The last coordinate runs fastest.</summary>
    private readonly int[] cellsAlong;

    /// <summary>The weight of all cells before each one, and at the end the total.</summary>
    private readonly double[] cumulative;

    /// <summary>Estimates it from the columns of unit vectors, with a bandwidth in radians.</summary>
    public AngularDensity(double[][] directions, double bandwidth)
    {
        cellsAlong = ChooseGrid(directions.Length);
        var weights = SmoothCounts(CountByCell(directions), bandwidth);
        cumulative = new double[weights.Length + 1];
        for (var cell = 0; cell < weights.Length; cell++)
            cumulative[cell + 1] = cumulative[cell] + weights[cell];
    }

    private int Dimension => cellsAlong.Length + 1;

    /// <summary>
    /// The density as a multiple of the even one. Around the circle it is interpolated between the centres of two
    /// cells, so that contours have no steps.
    /// </summary>
    public double RelativeDensity(ReadOnlySpan<double> direction)
    {
        Span<double> cube = stackalloc double[cellsAlong.Length];
        EqualAreaMap.ToCube(direction, cube);
        var cellsAround = cellsAlong[0];
        var position = cube[0] * cellsAround - 0.5;

        var weight = 0.0;
        for (var side = 0; side < 2; side++)
        {
            var neighbour = Math.Floor(position) + side;
            cube[0] = Kernels.WrapToPeriod(neighbour + 0.5, cellsAround) / cellsAround;
            var cell = FindCell(cube);
            var nearness = 1 - Math.Abs(neighbour - position);
            weight += (cumulative[cell + 1] - cumulative[cell]) * nearness;
        }
        var cellCount = cumulative.Length - 1;
        return weight / cumulative[^1] * cellCount;
    }

    /// <summary>
    /// Turns an evenly distributed direction into one with this density, by inverting one coordinate after another.
    /// </summary>
    public void TransportFromEven(Span<double> direction)
    {
        Span<double> cube = stackalloc double[cellsAlong.Length];
        EqualAreaMap.ToCube(direction, cube);
        TransportInCube(cube);
        EqualAreaMap.FromCube(cube, direction);
    }

    /// <summary>
    /// Directions that follow this density far more evenly than random ones: equal steps of the angle, each with a step
    /// of every height by the root of a prime (a Kronecker sequence).
    /// </summary>
    public double[][] SpreadDirections(int count)
    {
        double[] steps = [1.0 / count, .. Primes.Select(prime => Math.Sqrt(prime))];
        double[] DirectionAt(int index)
        {
            var cube = Kernels.Generate(cellsAlong.Length, k => (index + 0.5) * steps[k] % 1);
            TransportInCube(cube);
            var direction = new double[Dimension];
            EqualAreaMap.FromCube(cube, direction);
            return direction;
        }

        return [.. Enumerable.Range(0, count).Select(DirectionAt)];
    }

    private void TransportInCube(Span<double> cube)
    {
        // The cells that agree with the coordinates found so far form one block, of which the next picks a slice.
        var first = 0;
        var blockLength = cumulative.Length - 1;
        for (var k = 0; k < cellsAlong.Length; k++)
        {
            var target = double.Lerp(cumulative[first], cumulative[first + blockLength], cube[k]);
            var cellsBegun = Kernels.CountUpTo(cumulative.AsSpan(first, blockLength), target);
            var cell = Math.Clamp(cellsBegun - 1, 0, blockLength - 1);
            var sliceLength = blockLength / cellsAlong[k];
            var slice = cell / sliceLength;

            first += slice * sliceLength;
            blockLength = sliceLength;
            var sliceWeight = cumulative[first + sliceLength] - cumulative[first];
            var shareOfSlice = (target - cumulative[first]) / sliceWeight;
            cube[k] = (slice + shareOfSlice) / cellsAlong[k];
        }
    }

    /// <summary>Beyond a plane, the angle has twice as many cells as each height.</summary>
    private static int[] ChooseGrid(int dimension)
    {
        if (dimension == 2)
            return [CellsAroundPlane];
        var heights = dimension switch
        {
            3 => 40,
            4 => 12,
            5 => 7,
            _ => 5,
        };
        return [2 * heights, .. Enumerable.Repeat(heights, dimension - 2)];
    }

    private double[] CountByCell(double[][] directions)
    {
        var counts = new double[cellsAlong.Aggregate(1, (product, cells) => product * cells)];
        var direction = new double[Dimension];
        var cube = new double[cellsAlong.Length];
        for (var row = 0; row < directions[0].Length; row++)
        {
            for (var i = 0; i < direction.Length; i++)
                direction[i] = directions[i][row];
            EqualAreaMap.ToCube(direction, cube);
            counts[FindCell(cube)]++;
        }
        return counts;
    }

    /// <summary>Spreads each cell's count over all cells, in proportion to exp((cos(angle) − 1)/bandwidth²).</summary>
    private double[] SmoothCounts(double[] counts, double bandwidth)
    {
        var dimension = Dimension;
        var centres = FindCellCentres(counts.Length);
        var concentration = 1 / (bandwidth * bandwidth);
        var weights = Kernels.Generate(counts.Length, _ => EvenTrace / counts.Length);
        var kernel = new double[counts.Length];
        foreach (var source in Kernels.IndicesWhere(counts.Length, cell => counts[cell] > 0))
        {
            var sourceCentre = centres.AsSpan(source * dimension, dimension);
            var total = 0.0;
            for (var cell = 0; cell < kernel.Length; cell++)
            {
                var cosine = Kernels.Dot(sourceCentre, centres.AsSpan(cell * dimension, dimension));
                var exponent = concentration * (cosine - 1);
                kernel[cell] = exponent > LowestExponent ? Math.Exp(exponent) : 0;
                total += kernel[cell];
            }
            Kernels.AddScaled(weights, kernel, counts[source] / total);
        }
        return weights;
    }

    /// <summary>The unit vector at the middle of each cell, one after another.</summary>
    private double[] FindCellCentres(int cellCount)
    {
        var centres = new double[cellCount * Dimension];
        var cube = new double[cellsAlong.Length];
        for (var cell = 0; cell < cellCount; cell++)
        {
            var rest = cell;
            for (var k = cube.Length - 1; k >= 0; k--)
            {
                cube[k] = (rest % cellsAlong[k] + 0.5) / cellsAlong[k];
                rest /= cellsAlong[k];
            }
            EqualAreaMap.FromCube(cube, centres.AsSpan(cell * Dimension, Dimension));
        }
        return centres;
    }

    private int FindCell(ReadOnlySpan<double> cube)
    {
        var cell = 0;
        for (var k = 0; k < cellsAlong.Length; k++)
        {
            var index = Math.Min((int)(cube[k] * cellsAlong[k]), cellsAlong[k] - 1);
            cell = cell * cellsAlong[k] + index;
        }
        return cell;
    }
}
