namespace Overstress;

public sealed partial class ModelPoint
{
    /// <summary>The Fisher information that the planned test is expected to give, if this model is true.</summary>
    public ExpectedInformation ExpectedInformation(TestPlan plan) => new(this, InformationIntegral.Of(this, plan));
}
