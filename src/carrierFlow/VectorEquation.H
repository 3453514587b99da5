// SPDX-License-Identifier: GPL-3.0-or-later
// What OpenFOAM does with a vector's equation one component at a time, for all
// three in one pass over the matrix.

#ifndef VectorEquation_H
#define VectorEquation_H

#include "fvMatrices.H"

namespace Foam
{

class VectorEquation
{
public:
    //- The matrix must outlive it. Only its source may change.
    explicit VectorEquation(const fvVectorMatrix& matrix);

    //- The source less the left side, for the present field
    tmp<vectorField> residual() const;

    //- One over the matrix's A(), and that times its H(). Collective.
    void split(volScalarField& response, volVectorField& unforced) const;

    //- Whether the controls ask for the method of smooth()
    static bool canSmooth(const dictionary& controls);

    //- Solve by symmetric Gauss-Seidel sweeps. Collective. Where they diverge,
    //  it returns false and leaves the field as it was.
    bool smooth(volVectorField& field, const dictionary& controls) const;

private:
    //- With what the patches bring, for the present field or a uniform one
    tmp<vectorField> wholeSource(const vector* uniform = nullptr) const;

    void subtractLeftSide(vectorField& source) const;
    vector normFactor(const vectorField& residual) const;

    //- It uses up the source
    void sweep(
        vectorField& field, vectorField& source,
        const vectorField& inverses) const;

    const fvVectorMatrix& matrix_;
    const volVectorField& field_;
    const fvMesh& mesh_;

    //- With the patches' part
    vectorField diagonal_;

    //- One along each direction that is not empty
    vector solved_;
};

}

#endif
