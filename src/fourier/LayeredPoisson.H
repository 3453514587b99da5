// SPDX-License-Identifier: GPL-3.0-or-later
// Solves Poisson's equation exactly, where its coefficients vary only from
// layer to layer: by transforms within the layers, and elimination across them.
// Ranks share the layers, and then the modes.

#ifndef LayeredPoisson_H
#define LayeredPoisson_H

#include "BoxLayout.H"
#include "Relocation.H"

#include <fftw3.h>

#include <memory>

namespace Foam
{

//- Every member function is collective.
class LayeredPoisson
{
public:
    explicit LayeredPoisson(const BoxLayout& layout);

    //- For each layer: the conductances of a face along both of its axes, and
    // to the next layer. Then those of both ends.
    void factorise(const scalarField& conductances, const vector2D& ends);

    //- Where nothing fixes the level, it is arbitrary
    void solve(const scalarField& outflows, scalarField& values);

private:
    void planTransforms(label nOwnLayers);
    void eliminate();

    using Plan = std::unique_ptr<fftw_plan_s, decltype(&fftw_destroy_plan)>;

    const BoxLayout& layout_;
    label nLayers_;
    label firstMode_;
    label nModes_;
    Relocation toLayers_;
    Relocation toModes_;
    scalarField layers_;
    Plan forward_{nullptr, fftw_destroy_plan};
    Plan backward_{nullptr, fftw_destroy_plan};

    //- What the two transforms multiply by
    scalar gain_ = 1;

    //- For each of this rank's modes, those of both axes
    List<vector2D> eigenvalues_;

    //- To the next layer. The last leads back to the first.
    scalarField links_;

    // By layer and mode: the unknowns, one over the pivots, and the coupling to
    // the last layer
    scalarField modes_;
    scalarField inversePivots_;
    scalarField borders_;
};

}

#endif
