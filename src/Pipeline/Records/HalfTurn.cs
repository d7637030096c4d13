namespace Metocean.Pipeline;

/// <summary>
/// Turns directions from "going to" to "coming from". A number that is no direction, such as 999, stays as it is, so
/// that it is still seen to be a code for a missing value.
/// </summary>
/// <param name="FullCircle">A full circle in the unit of the directions.</param>
/// <param name="IsSigned">True if negative numbers are directions, as where they run from −180° to 180°.</param>
internal sealed record HalfTurn(double FullCircle, bool IsSigned)
{
    /// <summary>The share by which rounding may carry a direction past the end of its range, as in 6.3 rad.</summary>
    private const double Overshoot = 0.003;

    /// <summary>The direction turned, with a note of the turn.</summary>
    public static Variable TurnVariable(Variable direction)
    {
        var fullCircle = direction.FullCircle();
        var turn = new HalfTurn(fullCircle, HasSignedValues(direction.Data, fullCircle));
        return new(direction.Name, direction.Unit, direction.Quantity, Kernels.Map(direction.Data, turn.Apply))
        {
            Changes = direction.Changes with { Turn = turn },
        };
    }

    /// <summary>The opposite of a direction, from zero to a full circle; any other number itself.</summary>
    public double Apply(double value)
    {
        var isDirection = Math.Abs(value) <= FullCircle * (1 + Overshoot) && (IsSigned || value >= 0);
        return isDirection ? Kernels.WrapToPeriod(value + FullCircle / 2, FullCircle) : value;
    }

    private static bool HasSignedValues(double[] values, double fullCircle) =>
        Array.Exists(values, value => value < 0 && value >= -fullCircle && !IsUsualCode(value));

    private static bool IsUsualCode(double value) => value is -1 or -9 or -9.9 or -9.99 or -99 or -99.9 or -99.99;
}
