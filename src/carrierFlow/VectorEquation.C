// SPDX-License-Identifier: GPL-3.0-or-later
#include "VectorEquation.H"
#include "foamCompat.H"
#include "forEachFace.H"
#include "renewCoupledPatches.H"

Foam::VectorEquation::VectorEquation(const fvVectorMatrix& matrix)
    : matrix_(matrix), field_(matrix.psi()), mesh_(field_.mesh()),
      diagonal_(matrix.diag() * vector::one),
      solved_((vector(mesh_.solutionD()) + vector::one) / 2)
{
    const auto& coefficients = matrix.internalCoeffs();
    forEachPatchFace(
        mesh_, [&](const PatchFace& face)
        { diagonal_[face.ownerCell] += coefficients[face.patch][face.index]; });
}

Foam::tmp<Foam::vectorField>
Foam::VectorEquation::wholeSource(const vector* uniform) const
{
    auto whole = tmp<vectorField>::New(matrix_.source());
    vectorField& source = whole.ref();
    const auto& coefficients = matrix_.boundaryCoeffs();
    forEachPatchFace(
        mesh_,
        [&](const PatchFace& face)
        {
            const vector& coefficient = coefficients[face.patch][face.index];
            source[face.ownerCell] +=
                face.joinsCells ? vector(cmptMultiply(
                    coefficient, uniform ? *uniform : face.beyond(field_)))
                                : coefficient;
        });
    return whole;
}

void Foam::VectorEquation::subtractLeftSide(vectorField& source) const
{
    const label* const starts = mesh_.lduAddr().ownerStartAddr().cdata();
    const label* const neighbours = mesh_.neighbour().cdata();
    const scalar* const upper = matrix_.upper().cdata();
    const scalar* const lower = matrix_.lower().cdata();
    const vector* const values = field_.cdata();
    vector* const rest = source.data();
    forAll(source, cell)
    {
        const vector own = values[cell];
        vector sum = rest[cell] - cmptMultiply(diagonal_[cell], own);
        for (label face = starts[cell]; face < starts[cell + 1]; ++face)
        {
            sum -= upper[face] * values[neighbours[face]];
            rest[neighbours[face]] -= lower[face] * own;
        }
        rest[cell] = sum;
    }
}

Foam::tmp<Foam::vectorField> Foam::VectorEquation::residual() const
{
    tmp<vectorField> rest = wholeSource();
    subtractLeftSide(rest.ref());
    return rest;
}

void Foam::VectorEquation::split(
    volScalarField& response, volVectorField& unforced) const
{
    const tmp<vectorField> rest = residual();
    const scalarField& volumes = mesh_.V();
    forAll(volumes, cell)
    {
        const scalar inverse = 1 / cmptAv(diagonal_[cell]);
        response[cell] = inverse * volumes[cell];
        unforced[cell] =
            cmptMultiply(solved_, field_[cell] + inverse * rest()[cell]);
    }
    response.correctBoundaryConditions();
    unforced.correctBoundaryConditions();
}

bool Foam::VectorEquation::canSmooth(const dictionary& controls)
{
    const auto is = [&](const word& key, const word& value)
    {
        return !controls.isDict(key)
               && controls.getOrDefault<word>(key, "") == value;
    };
    return is("solver", "smoothSolver") && is("smoother", "symGaussSeidel")
           && !controls.found("type")
           && controls.getOrDefault<label>("nSweeps", 1) > 0
           && controls.getOrDefault<label>("maxIter", 1) > 0;
}

//- That of OpenFOAM's solvers: the sizes of both sides, beyond those of a
// uniform field
Foam::vector Foam::VectorEquation::normFactor(const vectorField& residual) const
{
    const vector mean = gAverage(field_.primitiveField());
    vectorField rowSums(diagonal_);
    const labelUList& owners = mesh_.owner();
    const labelUList& neighbours = mesh_.neighbour();
    const scalarField& upper = matrix_.upper();
    const scalarField& lower = matrix_.lower();
    forAll(neighbours, face)
    {
        rowSums[owners[face]] += upper[face] * vector::one;
        rowSums[neighbours[face]] += lower[face] * vector::one;
    }
    const vectorField source(wholeSource(&mean));
    vector sum(Zero);
    forAll(source, cell)
    {
        const vector right = source[cell] - cmptMultiply(rowSums[cell], mean);
        sum += cmptMag(right) + cmptMag(right - residual[cell]);
    }
    return returnReduce(sum, sumOp<vector>())
           + solverPerformance::small_ * vector::one;
}

void Foam::VectorEquation::sweep(
    vectorField& field, vectorField& source, const vectorField& inverses) const
{
    const label* const starts = mesh_.lduAddr().ownerStartAddr().cdata();
    const label* const neighbours = mesh_.neighbour().cdata();
    const scalar* const upper = matrix_.upper().cdata();
    const scalar* const lower = matrix_.lower().cdata();
    vector* const values = field.data();
    vector* const rest = source.data();
    const auto relax = [&](const label cell)
    {
        vector sum = rest[cell];

        // The next cell, which has only just changed, comes last.
        for (label face = starts[cell + 1] - 1; face >= starts[cell]; --face)
        {
            sum -= upper[face] * values[neighbours[face]];
        }
        return values[cell] = cmptMultiply(inverses[cell], sum);
    };
    forAll(field, cell)
    {
        const vector value = relax(cell);
        for (label face = starts[cell]; face < starts[cell + 1]; ++face)
        {
            rest[neighbours[face]] -= lower[face] * value;
        }
    }
    forAllReverse(field, cell)
    {
        relax(cell);
    }
}

bool Foam::VectorEquation::smooth(
    volVectorField& field, const dictionary& controls) const
{
    const auto tolerance = controls.getOrDefault<scalar>("tolerance", 1e-6);
    const auto relTol = controls.getOrDefault<scalar>("relTol", 0);
    const auto minIter = controls.getOrDefault<label>("minIter", 0);
    const auto maxIter = controls.getOrDefault<label>("maxIter", 1000);
    const auto nSweeps = controls.getOrDefault<label>("nSweeps", 1);

    vectorField& values = field.primitiveFieldRef();
    const vectorField before(values);
    vectorField inverses(values.size());
    forAll(inverses, cell)
    {
        inverses[cell] = cmptDivide(vector::one, diagonal_[cell]);
    }
    tmp<vectorField> rest = residual();
    const vector norm = normFactor(rest());
    const vector first = cmptDivide(gSumCmptMag(rest()), norm);
    vector last = first;
    const auto converged = [&](const int axis)
    {
        return solved_[axis] == 0
               || last[axis] < max(tolerance, relTol * first[axis]);
    };
    const auto worst = [&](const vector& residuals)
    {
        return cmptMax(cmptMultiply(solved_, residuals));
    };
    label count = 0;
    for (; count < minIter
           || (count < maxIter
               && !(converged(0) && converged(1) && converged(2)));
         count += nSweeps)
    {
        for (label n = 0; n < nSweeps; ++n)
        {
            sweep(values, wholeSource().ref(), inverses);
            if (Pstream::parRun())
            {
                renewCoupledPatches(field);
            }
        }
        last = cmptDivide(gSumCmptMag(residual()()), norm);
        if (worst(last) > 1e3 * max(worst(first), tolerance))
        {
            break;
        }
    }
    if (worst(last) > 2 * max(worst(first), tolerance))
    {
        values = before;
        renewCoupledPatches(field);
        return false;
    }

    SolverPerformance<vector> performance("smoothSolver", field.name());
    for (direction axis = 0; axis < 3; ++axis)
    {
        if (solved_[axis] == 0)
        {
            values.replace(axis, before.component(axis));
            continue;
        }
        const solverPerformance part(
            "smoothSolver", field.name() + vector::componentNames[axis],
            first[axis], last[axis], count, converged(axis));
        if (SolverPerformance<vector>::debug)
        {
            part.print(Info.masterStream(mesh_.comm()));
        }
        performance.replace(axis, part);
    }
    field.correctBoundaryConditions();
    solverRecords(mesh_).setSolverPerformance(field.name(), performance);
    return true;
}
