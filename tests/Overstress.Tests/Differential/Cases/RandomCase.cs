namespace Overstress.Tests.Differential;

/// <summary>A model, its true parameters and a test simulated from them, all made from one number.</summary>
internal sealed record RandomCase(int Number, ReferenceModel Model, double[] Truth, Row[] Rows, Recording Recording)
{
    /// <summary>Cases from this number on have the families of <see cref="ReferenceFamily.SecondSeries"/>.</summary>
    public const int SecondSeries = 30_000;

    private const double StepShare = 0.35;
    private const double CompetingShare = 0.1;
    private const double HeldShare = 0.15;
    private const double NoFailureShare = 0.03;
    private const double StepLength = 100;

    public string Families => string.Join("+", Model.Families.Select(family => family.Key));

    public string Description
    {
        get
        {
            var steps = Model.Design.HasSteps ? $" in {Model.Design.Levels.Length} steps" : "";
            var held = Model.Held is { } index ? $", {Model.Parameters[index].Name} held" : "";
            var failures = Rows.Where(row => row.IsFailure).Sum(row => row.Count);
            var units = Rows.Sum(row => row.Count);
            return $"{Families}, {Model.Design.Name}{steps}{held}, {Recording}, {failures} of {units} failed";
        }
    }

    /// <summary>Makes a case. A large one has 6 to 200 units evenly; otherwise most have under 40.</summary>
    public static RandomCase Numbered(int number, bool large = false)
    {
        // Neighbouring seeds give related streams, so the number is scrambled.
        var digest = System.Security.Cryptography.SHA256.HashData(BitConverter.GetBytes(number));
        var random = new Random(BitConverter.ToInt32(digest));

        var model = DrawModel(number, random);
        var censoredShare = random.Chance(NoFailureShare) ? 1 : random.OneOf(0, 0, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9);
        var truth = DrawTruth(model, censoredShare, random);
        var units = large || random.Chance(0.1) ? random.Next(6, 201) : random.Next(6, 41);
        var recording = random.OneOf(Recording.Exact, Recording.Rounded, Recording.Inspected);
        var rows = new RandomRows(model, truth, random).Draw(units, censoredShare, recording);

        var holdable = model.Free.Except(model.Scales).ToArray();
        if (holdable.Length > 0 && random.Chance(censoredShare == 1 ? 0.7 : HeldShare))
        {
            model.Held = random.OneOf(holdable);
        }

        return new RandomCase(number, model, truth, rows, recording);
    }

    /// <summary>B10, and one of a reliability, an acceleration factor and a shape.</summary>
    public Target[] Targets()
    {
        var life = new LifeTarget(Model);
        List<Target> others = [new ReliabilityTarget(Model, Math.Exp(life.At(Truth)))];
        var holdsCoefficient = Model.Held is { } held && !Model.Parameters[held].IsShape;
        if (Model.Families.Length == 1 && Model.Design.Coefficients.Length > 0 && !holdsCoefficient)
        {
            others.Add(new FactorTarget(Model.Design.Levels[^1]));
        }

        // The second series has six families, so the number itself would give each the same target every time.
        var turn = Number < SecondSeries ? Number : Number / ReferenceFamily.SecondSeries.Count;
        var shapes = Model.Free.Where(index => Model.Parameters[index].IsShape).ToArray();
        if (shapes.Length > 0)
        {
            others.Add(new ShapeTarget(Model, shapes[turn % shapes.Length]));
        }

        return [life, others[turn / 2 % others.Count]];
    }

    public LifeModel LibraryModel()
    {
        var models = Model
            .Families.Select(family => Family.Named(family.Key).With(Model.Design.Acceleration))
            .ToArray();
        var model = models[0];
        if (models.Length > 1)
        {
            model = LifeModel.Competing(models.Select((ofCause, cause) => (Model.CauseName(cause)!, ofCause)));
        }

        if (Model.Held is not { } held)
        {
            return model;
        }

        var parameter = Model.Parameters[held];
        return model.Fix(parameter.Name, parameter.Natural(Truth[held]));
    }

    public LifeTest LibraryTest() => new(Rows.Select(ToObservation));

    private Observation ToObservation(Row row)
    {
        var stress = Model.Design.HasSteps ? default : Model.Design.Levels[row.Level].Stress;
        return row.IsFailure
            ? Observation.FailedBetween(row.Lower, row.Upper, stress, row.Count, Model.CauseName(row.Cause))
            : Observation.Survived(row.Lower, stress, row.Count);
    }

    private static ReferenceModel DrawModel(int number, Random random)
    {
        var design = random.Chance(StepShare)
            ? RandomDesign.InSteps(random, StepLength)
            : RandomDesign.Constant(random);
        var families = number < SecondSeries ? ReferenceFamily.All : ReferenceFamily.SecondSeries;
        var family = families[number % families.Count];

        // Two causes double the dimension, so they get the designs with at most one coefficient.
        if (design.Coefficients.Length > 1 || !random.Chance(CompetingShare))
        {
            return new ReferenceModel(design, [family]);
        }

        var simpleFamilies = ReferenceFamily.All.Union(families).Where(other => other.Shapes.Length < 2).ToArray();
        return new ReferenceModel(design, [family, random.OneOf(simpleFamilies)]);
    }

    /// <summary>
    /// Draws shapes and coefficients, then sets the scales so that the failures reach the last level.
    /// </summary>
    private static double[] DrawTruth(ReferenceModel model, double censoredShare, Random random)
    {
        var design = model.Design;
        var truth = new double[model.Parameters.Length];
        for (var cause = 0; cause < model.Scales.Length; cause++)
        {
            var scale = model.Scales[cause];
            var logFactor = random.Between(0.5, 5);
            for (var j = 0; j < design.Coefficients.Length; j++)
            {
                var direction = -Math.Sign(design.Levels.Sum(level => level.Covariates[j]));
                var share = (j + 1.0) / design.Coefficients.Length;
                truth[scale + 1 + j] = direction * share * logFactor / design.Leverage(j);
            }

            var shapes = model.Families[cause].Shapes;
            for (var j = 0; j < shapes.Length; j++)
            {
                truth[scale + 1 + design.Coefficients.Length + j] = DrawLogShape(shapes[j], random);
            }

            var hazard = -Math.Log(Math.Clamp(censoredShare, 0.05, 0.9)) / model.Scales.Length;
            var time = StepLength + design.StepStarts.LastOrDefault();
            truth[scale] = model.Life(truth, cause).LogScaleFor(Math.Log(hazard), time, design.Levels.Length - 1);
        }

        return truth;
    }

    private static double DrawLogShape(string name, Random random) =>
        name switch
        {
            "shape" => random.Between(Math.Log(0.6), Math.Log(6)),
            "sigma" => random.Between(Math.Log(0.2), Math.Log(1.8)),
            "q" => random.Between(-1.5, 2),
            _ => random.Between(Math.Log(0.3), Math.Log(4)),
        };
}
