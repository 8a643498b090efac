namespace Overstress;

/// <summary>One of several competing causes of failure, with the model of the life that it alone would allow.</summary>
internal readonly record struct CauseModel(string Name, LifeModel Model);
