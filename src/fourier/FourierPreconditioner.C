// SPDX-License-Identifier: GPL-3.0-or-later
// A preconditioner for the pressure in a box of cells. It inverts the matrix
// whose coefficients are the means of each layer's.
//
//     p { solver PCG; preconditioner FFT; }

#include "LayeredPoisson.H"
#include "foamCompat.H"
#include "lduMatrix.H"

namespace Foam
{

//- What stays the same from one solution of a field to the next
class FourierPlan : public regIOobject
{
public:
    TypeName("FourierPlan");

    FourierPlan(const word& name, const volScalarField& field)
        : regIOobject(IOobject(name, field.time().constant(), field.mesh())),
          layout(field), poisson(layout)
    {
    }

    //- An unregistered field is a correction to p.
    static FourierPlan& of(const lduMatrix::solver& solver)
    {
        const auto* mesh = dynamic_cast<const fvMesh*>(&solver.matrix().mesh());
        const volScalarField* field = nullptr;
        for (const word& name : {word("p"), solver.fieldName()})
        {
            field = mesh && mesh->foundObject<volScalarField>(name)
                        ? &mesh->lookupObject<volScalarField>(name)
                        : field;
        }
        if (!field)
        {
            FatalErrorInFunction
                << "In system/fvSolution, " << solver.fieldName()
                << " has the preconditioner FFT, which is for a pressure." << nl
                << "Choose DIC." << exit(FatalError);
            std::abort();
        }
        const word name = typeName + ':' + field->name();
        FourierPlan* known = mesh->getObjectPtr<FourierPlan>(name);
        return known ? *known
                     : regIOobject::store(new FourierPlan(name, *field));
    }

    bool writeData(Ostream&) const override { return true; }

    const BoxLayout layout;
    LayeredPoisson poisson;
};

class FourierPreconditioner : public lduMatrix::preconditioner
{
public:
    TypeName("FFT");

    FourierPreconditioner(const lduMatrix::solver& solver, const dictionary&)
        : preconditioner(solver), plan_(FourierPlan::of(solver))
    {
        scalarField conductances(meanCoefficients());

        // A Laplacian's diagonal is negative, unless it has been negated.
        sign_ = sum(conductances) < 0 ? -1 : 1;
        conductances *= sign_;
        const vector2D ends = endConductances(conductances);
        const auto& axes = plan_.layout.axes;
        floats_ = std::none_of(
            axes.begin(), axes.end(),
            [](const BoxLayout::Axis& axis)
            { return axis.fixed[0] || axis.fixed[1]; });
        if (floats_)
        {
            findAnchors();
        }
        plan_.poisson.factorise(conductances, ends);
    }

    void precondition(
        scalarField& change, const scalarField& residual,
        const direction) const override
    {
        if (!floats_)
        {
            plan_.poisson.solve(residual, change);
            change *= sign_;
            return;
        }

        // What does not add up must leave through the anchors, which sets the
        // level.
        const scalar net = gSum(residual);
        scalarField balanced(residual);
        forAll(anchors_, i)
        {
            balanced[anchors_[i]] -= net * anchorShares_[i];
        }
        plan_.poisson.solve(balanced, change);
        scalar level = 0;
        forAll(anchors_, i)
        {
            level += anchorShares_[i] * change[anchors_[i]];
        }
        const scalar shift = net * anchorResistance_
                             - sign_ * returnReduce(level, sumOp<scalar>());
        for (scalar& value : change)
        {
            value = sign_ * value + shift;
        }
    }

private:
    //- Minus the matrix's entry for a face, by the layout's groups
    scalarField meanCoefficients() const
    {
        const BoxLayout& layout = plan_.layout;
        const lduMatrix& matrix = solver_.matrix();
        List<vector2D> sums(3 * layout.nLayers(), Zero);
        label link = 0;
        for (const scalar coefficient : matrix.upper())
        {
            sums[layout.groups[link++]] += vector2D(-coefficient, 1);
        }
        forAll(solver_.interfaces(), patch)
        {
            for (const scalar coefficient : solver_.interfaceBouCoeffs()[patch])
            {
                // Each side of a coupled face counts it.
                sums[layout.groups[link++]] +=
                    (solver_.interfaces().set(patch) ? 0.5 : 0)
                    * vector2D(coefficient, 1);
            }
        }
        combineOnAllRanks(sums, plusEqOp<vector2D>());
        scalarField means(sums.size());
        forAll(means, group)
        {
            means[group] = sums[group].x() / max(sums[group].y(), 0.5);
        }
        return means;
    }

    //- Those of the next faces inside, carried to the ends
    vector2D endConductances(const scalarField& conductances) const
    {
        const BoxLayout::Axis& axis = plan_.layout.axes[2];
        const label last = axis.size() - 1;
        return {
            axis.fixed[0]
                ? conductances[2] * (1 + axis.width(1) / axis.width(0))
                : 0,
            axis.fixed[1] ? conductances[3 * last - 1]
                                * (1 + axis.width(last - 1) / axis.width(last))
                          : 0};
    }

    //- The cells that tie the level: a reference cell, or those at a small
    // outlet
    void findAnchors()
    {
        const lduMatrix& matrix = solver_.matrix();
        scalarField excess(matrix.diag().size());
        matrix.sumA(excess, solver_.interfaceBouCoeffs(), solver_.interfaces());
        forAll(excess, cell)
        {
            if (mag(excess[cell]) > 1e-8 * mag(matrix.diag()[cell]))
            {
                anchors_.append(cell);
                anchorShares_.append(excess[cell]);
            }
        }
        const scalar total = gSum(anchorShares_);
        anchorResistance_ = total == 0 ? 0 : 1 / total;
        for (scalar& share : anchorShares_)
        {
            share *= anchorResistance_;
        }
    }

    FourierPlan& plan_;
    scalar sign_ = 1;

    //- Whether no side of the box fixes the level
    bool floats_ = false;

    DynamicList<label> anchors_;
    DynamicList<scalar> anchorShares_;
    scalar anchorResistance_ = 0;
};

defineTypeNameAndDebug(FourierPlan, 0);
defineTypeNameAndDebug(FourierPreconditioner, 0);

const lduMatrix::preconditioner::addsymMatrixConstructorToTable<
    FourierPreconditioner>
    addFourierPreconditioner;

}
