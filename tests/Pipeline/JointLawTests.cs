namespace Metocean.Tests;

public class JointLawTests
{
    public static TheoryData<string> JointModels =>
        [.. Bundled.Models.Where(model => model is not FamilyModel).Select(model => model.Name)];

    [Theory]
    [MemberData(nameof(JointModels))]
    public void Every_bundled_model_obeys_the_laws(string name) =>
        Assert.Equal((0, $"{name} obeys the laws.\n", ""), Tool("plugins", name, "--test"));
}
