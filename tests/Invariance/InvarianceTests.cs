using System.Collections.Concurrent;

namespace Metocean.Tests;

/// <summary>How a record is written down must not change what any model or contour method makes of it.</summary>
public class InvarianceTests
{
    /// <summary>A search ends a little elsewhere when its numbers are rounded otherwise.</summary>
    private const double SearchTolerance = 1e-3;

    /// <summary>In another order, a method's rays, cells and tangents fall elsewhere.</summary>
    private const double GridTolerance = 0.01;

    private static readonly ConcurrentDictionary<string, Dictionary<string, double>> PlainNumbers = new();

    public static TheoryData<string> Cases => NamesOf(_ => true);

    public static TheoryData<string> CasesInAnyOrder => NamesOf(each => each.IgnoresOrder);

    public static TheoryData<string> JointCases => NamesOf(each => IsJoint(each.Method));

    public static TheoryData<string> Families => [.. Bundled.Families.Select(family => family.Name)];

    [Fact]
    public void Every_model_and_contour_method_has_a_case()
    {
        var lineFamilies = Bundled.Families.Where(family => !family.IsCircular).Select(family => family.Name);
        var models = Bundled.Models.Where(model => model is not FamilyModel).Select(model => model.Name);
        string[] names = [.. lineFamilies, .. models, .. Bundled.ContourMethods.Select(method => method.Name)];

        Assert.Empty(names.Except(InvarianceCase.All.Select(each => each.Method)));
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Units_change_nothing(string name) => AssertUnchanged(name, View.OtherUnits, SearchTolerance);

    [Theory]
    [MemberData(nameof(Cases))]
    public void Names_change_nothing(string name) => AssertUnchanged(name, View.OtherNames, tolerance: 0);

    [Theory]
    [MemberData(nameof(CasesInAnyOrder))]
    public void The_order_of_variables_changes_nothing(string name) =>
        AssertUnchanged(name, View.Swapped, GridTolerance);

    /// <summary>The direction is a covariate of PPL, and is only carried along beside the other methods.</summary>
    [Theory]
    [MemberData(nameof(Cases))]
    public void Turning_the_directions_changes_nothing(string name) =>
        AssertUnchanged(name, View.Turned, SearchTolerance);

    [Theory]
    [MemberData(nameof(JointCases))]
    public void A_direction_in_place_of_a_magnitude_is_refused(string name) =>
        AssertRefused(CaseNamed(name).Analyse(View.Plain, View.Plain.Direction));

    [Theory]
    [MemberData(nameof(Families))]
    public void A_family_turns_with_a_direction_or_refuses_it(string family)
    {
        LanguageExt.Fin<Study> FitIn(View view) =>
            view.Analyse($"model: {family}, variable: {view.Direction}, by: month", null);

        if (!Bundled.FamilyNamed(family).IsCircular)
        {
            AssertRefused(FitIn(View.Plain));
            return;
        }
        var plain = FitIn(View.Plain).Value().Fits[0];
        var turned = FitIn(View.Turned).Value().Fits[0];
        var renamed = FitIn(View.OtherNames).Value().Fits[0];
        Near(
            plain.Fitted.Margin.Distribution.LogDensity(10),
            turned.Fitted.Margin.Distribution.LogDensity(10 + View.Turned.Turn),
            1e-6
        );
        Near(plain.OnFitted.Mae, turned.OnFitted.Mae, 1e-6);
        Assert.Equal(plain.Subsets.Select(month => month.Note), turned.Subsets.Select(month => month.Note));
        Assert.Equal(plain.Values(), renamed.Values());
    }

    [Fact]
    public void A_level_of_directions_turns_with_the_data_and_has_no_contour()
    {
        const string Fit =
            "model: hierarchical, variables: [hs, direction], levels: [{model: weibull}, "
            + "{model: von-mises, intervals: {count: 1000}, parameters: {mu: linear, kappa: constant}}]";
        var plain = View.Plain.Analyse(Fit, null).Value().Fits[0];
        var turned = View.Turned.Analyse(Fit, null).Value().Fits[0];

        // The synthetic directions veer across north by 6° a metre.
        Near(6, plain.Parameter("direction.c2"), 0.15);
        Near(plain.Fitted.Joint.LogDensity([5, 20]), turned.Fitted.Joint.LogDensity([5, 20 + View.Turned.Turn]), 1e-6);
        foreach (var method in Bundled.ContourMethods)
            AssertRefused(View.Plain.Analyse(Fit, $"fit: f, method: {method.Name}"));
    }

    private static TheoryData<string> NamesOf(Func<InvarianceCase, bool> isWanted) =>
        [.. InvarianceCase.All.Where(isWanted).Select(each => each.Name)];

    private static InvarianceCase CaseNamed(string name) => InvarianceCase.All.Single(each => each.Name == name);

    private static bool IsJoint(string method) =>
        method != "ppl" && Bundled.Families.All(family => family.Name != method);

    private static void AssertRefused(LanguageExt.Fin<Study> outcome)
    {
        var problem = Assert.Single(outcome.Problems());
        Assert.Equal("circular-variable", problem.Key);
        Assert.Contains("model: ppl", problem.ToString(), StringComparison.Ordinal);
    }

    /// <summary>The reaches of a contour are held to a share of the longest, since some are near zero.</summary>
    private static void AssertUnchanged(string name, View view, double tolerance)
    {
        var expected = PlainNumbers.GetOrAdd(name, _ => CaseNamed(name).Measure(View.Plain));
        var actual = CaseNamed(name).Measure(view);
        static bool IsReach(string key) => key.StartsWith("tangent", StringComparison.Ordinal);
        double ScaleOf(string key) =>
            IsReach(key) ? expected.Where(each => IsReach(each.Key)).Max(each => each.Value) : expected[key];

        var changes =
            from number in actual
            where !(Math.Abs(number.Value - expected[number.Key]) <= tolerance * ScaleOf(number.Key))
            select $"{number.Key} went from {expected[number.Key]} to {number.Value}";
        Assert.NotEmpty(actual);
        Assert.True(!changes.Any(), string.Join('\n', changes));
    }
}
