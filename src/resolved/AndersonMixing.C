// SPDX-License-Identifier: GPL-3.0-or-later
#include "AndersonMixing.H"
#include "foamCompat.H"
#include "scalarMatrices.H"

Foam::scalarField
Foam::AndersonMixing::next(const scalarField& tried, const scalarField& result)
{
    constexpr std::size_t memory = 8;
    const scalarField residual(weights_ * (result - tried));
    if (std::exchange(begun_, true))
    {
        residualChanges_.emplace_back(residual - lastResidual_);
        resultChanges_.emplace_back(result - lastResult_);
    }
    if (resultChanges_.size() > memory)
    {
        residualChanges_.pop_front();
        resultChanges_.pop_front();
    }
    lastResidual_ = residual;
    lastResult_ = result;

    // Each row of the normal equations ends with its right-hand side.
    const auto n = static_cast<label>(resultChanges_.size());
    if (n == 0)
    {
        return result;
    }
    scalarField products(n * (n + 1));
    forAll(products, index)
    {
        const label column = index % (n + 1);
        products[index] = sumProd(
            residualChanges_[index / (n + 1)],
            column < n ? residualChanges_[column] : residual);
    }
    combineOnAllRanks(products, plusEqOp<scalar>());
    scalarSquareMatrix normal(n);
    scalarField shares(n);
    forAll(shares, row)
    {
        std::copy_n(
            products.begin() + static_cast<std::ptrdiff_t>(row) * (n + 1), n,
            normal[row]);
        normal(row, row) += 1e-8 * normal(row, row) + ROOTVSMALL;
        shares[row] = products[row * (n + 1) + n];
    }
    LUsolve(normal, shares);

    scalarField mixed(result);
    forAll(shares, row)
    {
        mixed -= shares[row] * resultChanges_[row];
    }
    return mixed;
}
