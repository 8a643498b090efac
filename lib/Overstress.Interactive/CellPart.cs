using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Overstress.Interactive;

/// <summary>One statement or declaration of a cell, and the names of the notebook that it uses and sets.</summary>
internal sealed class CellPart
{
    private readonly SemanticModel model;
    private readonly SyntaxNode code;

    private CellPart(SemanticModel model, SyntaxNode code, SyntaxNode declaration, bool canShow)
    {
        this.model = model;
        this.code = code;
        CanShow = canShow;
        Declared = [.. DeclaredIn(declaration)];
    }

    /// <summary>Whether it can give an output, as the value that ends the cell or by printing.</summary>
    public bool CanShow { get; }

    /// <summary>The variables, functions and types that it declares for later cells.</summary>
    public IReadOnlyList<string> Declared { get; }

    /// <summary>The parts of the cell that a compilation holds.</summary>
    public static List<CellPart> AllIn(Compilation cell)
    {
        var tree = cell.SyntaxTrees.Single();
        var model = cell.GetSemanticModel(tree);
        return [.. tree.GetCompilationUnitRoot().Members.SelectMany(member => PartsOf(member, model))];
    }

    /// <summary>Whether the symbol is declared at the top level of a cell, and so is seen by later ones.</summary>
    public static bool IsNotebookName(ISymbol? symbol) =>
        symbol?.ContainingSymbol is INamedTypeSymbol { IsScriptClass: true };

    /// <summary>What its names stand for. Finding that out is slow, so only names of interest are looked up.</summary>
    public IEnumerable<ISymbol> Uses(Func<string, bool> isOfInterest)
    {
        var names = code.DescendantNodesAndSelf().OfType<SimpleNameSyntax>();
        return names
            .Where(name => isOfInterest(name.Identifier.ValueText))
            .Select(name => model.GetSymbolInfo(name).Symbol)
            .OfType<ISymbol>();
    }

    /// <summary>The variables that it may change, as <c>x = …</c>, <c>x[i] = …</c> and <c>x.Add(…);</c> do.</summary>
    public IEnumerable<string> Changed()
    {
        var targets = code.DescendantNodesAndSelf().Select(TargetOf).OfType<ExpressionSyntax>();
        var variables = targets.SelectMany(VariablesIn).Select(name => model.GetSymbolInfo(name).Symbol);
        return variables.OfType<IFieldSymbol>().Where(IsNotebookName).Select(variable => variable.Name);
    }

    private static IEnumerable<CellPart> PartsOf(MemberDeclarationSyntax member, SemanticModel model)
    {
        if (member is FieldDeclarationSyntax variables)
        {
            return variables.Declaration.Variables.Select(each => new CellPart(model, each, each, canShow: false));
        }

        var statement = (member as GlobalStatementSyntax)?.Statement as ExpressionStatementSyntax;
        if (statement?.Expression is not AssignmentExpressionSyntax assignment || statement.SemicolonToken.IsMissing)
        {
            return [new CellPart(model, member, member, canShow: member is GlobalStatementSyntax)];
        }

        // In var (count, seed) = (a, b), the seed does not rest on a.
        var names = (assignment.Left as DeclarationExpressionSyntax)?.Designation;
        if (names is ParenthesizedVariableDesignationSyntax several && assignment.Right is TupleExpressionSyntax values)
        {
            return several.Variables.Zip(values.Arguments, (name, value) => new CellPart(model, value, name, false));
        }

        return [new CellPart(model, member, member, canShow: false)];
    }

    private static ExpressionSyntax? TargetOf(SyntaxNode node) =>
        node switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left,
            PostfixUnaryExpressionSyntax step when !step.IsKind(SyntaxKind.SuppressNullableWarningExpression) =>
                step.Operand,
            ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => argument.Expression,
            ExpressionStatementSyntax
            {
                Expression: InvocationExpressionSyntax call,
                SemicolonToken.IsMissing: false
            } => call.Expression,
            _ => null,
        };

    private static IEnumerable<IdentifierNameSyntax> VariablesIn(ExpressionSyntax target) =>
        target switch
        {
            IdentifierNameSyntax name => [name],
            MemberAccessExpressionSyntax member => VariablesIn(member.Expression),
            ElementAccessExpressionSyntax element => VariablesIn(element.Expression),
            TupleExpressionSyntax tuple => tuple.Arguments.SelectMany(each => VariablesIn(each.Expression)),
            _ => [],
        };

    // What is declared inside a block, a lambda or a query is local to it.
    private static bool MayDeclareForLaterCells(SyntaxNode node) =>
        node is not (BlockSyntax or AnonymousFunctionExpressionSyntax or QueryExpressionSyntax);

    private IEnumerable<string> DeclaredIn(SyntaxNode declaration)
    {
        var declarers = declaration
            .DescendantNodesAndSelf(MayDeclareForLaterCells)
            .Where(node =>
                node is VariableDeclaratorSyntax or SingleVariableDesignationSyntax or MemberDeclarationSyntax
                && node is not GlobalStatementSyntax
            );
        var symbols = declarers.Select(node => model.GetDeclaredSymbol(node));
        return symbols.Where(IsNotebookName).Select(symbol => symbol!.Name);
    }
}
