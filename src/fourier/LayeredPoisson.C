// SPDX-License-Identifier: GPL-3.0-or-later
#include "LayeredPoisson.H"

namespace Foam
{
namespace
{

//- The first of a rank's even share
label shareStart(const label count, const label rank)
{
    return static_cast<label>(
        (int64_t(count) * rank + Pstream::nProcs() - 1) / Pstream::nProcs());
}

label ownerOf(const label count, const label index)
{
    return static_cast<label>(int64_t(index) * Pstream::nProcs() / count);
}

//- There and back
std::array<fftw_r2r_kind, 2> transformsOf(const BoxLayout::Axis& axis)
{
    if (axis.periodic)
    {
        return {FFTW_R2HC, FFTW_HC2R};
    }
    if (axis.fixed[0] != axis.fixed[1])
    {
        const fftw_r2r_kind kind = axis.fixed[0] ? FFTW_RODFT11 : FFTW_REDFT11;
        return {kind, kind};
    }
    return {
        axis.fixed[0] ? FFTW_RODFT10 : FFTW_REDFT10,
        axis.fixed[0] ? FFTW_RODFT01 : FFTW_REDFT01};
}

//- Of minus the second difference
scalar eigenvalue(const BoxLayout::Axis& axis, const label mode)
{
    const scalar halfWaves = axis.periodic ? 2.0 * mode
                                           : mode + (axis.fixed[0] ? 0.5 : 0)
                                                 + (axis.fixed[1] ? 0.5 : 0);
    return 2 - 2 * std::cos(M_PI * halfWaves / axis.size());
}

}
}

Foam::LayeredPoisson::LayeredPoisson(const BoxLayout& layout)
    : layout_(layout), nLayers_(layout.nLayers()),
      firstMode_(shareStart(layout.layerSize(), Pstream::myProcNo())),
      nModes_(
          shareStart(layout.layerSize(), Pstream::myProcNo() + 1) - firstMode_),
      eigenvalues_(nModes_), links_(nLayers_), modes_(nLayers_ * nModes_),
      inversePivots_(modes_.size()), borders_(modes_.size())
{
    const label size = layout.layerSize();
    labelList ranks(layout.layers.size());
    labelList places(ranks.size());
    forAll(ranks, cell)
    {
        ranks[cell] = ownerOf(nLayers_, layout.layers[cell]);
        places[cell] =
            (layout.layers[cell] - shareStart(nLayers_, ranks[cell])) * size
            + layout.placesInLayer[cell];
    }
    toLayers_ = Relocation(ranks, places);

    const label firstLayer = shareStart(nLayers_, Pstream::myProcNo());
    const label nOwnLayers =
        shareStart(nLayers_, Pstream::myProcNo() + 1) - firstLayer;
    layers_.setSize(nOwnLayers * size);
    ranks.setSize(layers_.size());
    places.setSize(layers_.size());
    forAll(ranks, index)
    {
        const label rank = ranks[index] = ownerOf(size, index % size);
        const label first = shareStart(size, rank);
        places[index] =
            (firstLayer + index / size) * (shareStart(size, rank + 1) - first)
            + index % size - first;
    }
    toModes_ = Relocation(ranks, places);

    forAll(eigenvalues_, mode)
    {
        const label across = layout.axes[1].size();
        eigenvalues_[mode] = {
            eigenvalue(layout.axes[0], (firstMode_ + mode) / across),
            eigenvalue(layout.axes[1], (firstMode_ + mode) % across)};
    }
    planTransforms(nOwnLayers);
}

void Foam::LayeredPoisson::planTransforms(const label nOwnLayers)
{
    std::array<int, 2> sizes{};
    for (int axis = 0; axis < 2; ++axis)
    {
        sizes[axis] = layout_.axes[axis].size();
        gain_ *= (layout_.axes[axis].periodic ? 1 : 2) * sizes[axis];
    }

    // A plan that FFTW chose by the clock would make runs differ by round-off.
    for (int way = 0; way < 2 && nOwnLayers > 0; ++way)
    {
        const std::array<fftw_r2r_kind, 2> kinds{
            transformsOf(layout_.axes[0])[way],
            transformsOf(layout_.axes[1])[way]};
        const int size = layout_.layerSize();
        (way == 0 ? forward_ : backward_)
            .reset(fftw_plan_many_r2r(
                2, sizes.data(), nOwnLayers, layers_.data(), nullptr, 1, size,
                layers_.data(), nullptr, 1, size, kinds.data(), FFTW_ESTIMATE));
    }
}

void Foam::LayeredPoisson::factorise(
    const scalarField& conductances, const vector2D& ends)
{
    const label last = nLayers_ - 1;
    forAll(links_, layer)
    {
        links_[layer] = last > 0 ? conductances[3 * layer + 2] : 0;
    }
    const auto diagonal = [&](const label layer, const label mode)
    {
        return conductances[3 * layer] * eigenvalues_[mode].x()
               + conductances[3 * layer + 1] * eigenvalues_[mode].y()
               + links_[layer] + links_[layer > 0 ? layer - 1 : last]
               + (layer == 0 ? ends.x() : 0) + (layer == last ? ends.y() : 0);
    };

    // The last layer is a border, since a period joins it to the first.
    scalar* const lastPivots = inversePivots_.data() + last * nModes_;
    for (label mode = 0; mode < nModes_; ++mode)
    {
        lastPivots[mode] = diagonal(last, mode);
    }
    for (label layer = 0; layer < last; ++layer)
    {
        const scalar direct = (layer == 0 ? links_[last] : 0)
                              + (layer == last - 1 ? links_[layer] : 0);
        for (label mode = 0; mode < nModes_; ++mode)
        {
            const label at = layer * nModes_ + mode;
            const scalar passed =
                layer > 0 ? links_[layer - 1] * inversePivots_[at - nModes_]
                          : 0;
            inversePivots_[at] =
                1
                / (diagonal(layer, mode)
                   - (layer > 0 ? passed * links_[layer - 1] : 0));
            const scalar border =
                direct + (layer > 0 ? passed * borders_[at - nModes_] : 0);

            // It would fade into denormal numbers, which are slow.
            borders_[at] = border * inversePivots_[at] > 1e-30 ? border : 0;
            lastPivots[mode] -= sqr(borders_[at]) * inversePivots_[at];
        }
    }
    for (label mode = 0; mode < nModes_; ++mode)
    {
        const bool floats =
            cmptMax(ends) == 0 && cmptMax(eigenvalues_[mode]) == 0;
        lastPivots[mode] = floats ? 0 : 1 / lastPivots[mode];
    }
}

void Foam::LayeredPoisson::eliminate()
{
    const label last = nLayers_ - 1;
    scalar* const lastValues = modes_.data() + last * nModes_;
    for (label layer = 0; layer < last; ++layer)
    {
        const scalar link = layer + 1 < last ? links_[layer] : 0;
        for (label mode = 0; mode < nModes_; ++mode)
        {
            const label at = layer * nModes_ + mode;
            modes_[at] *= inversePivots_[at];
            modes_[at + nModes_] += link * modes_[at];
            lastValues[mode] += borders_[at] * modes_[at];
        }
    }
    for (label mode = 0; mode < nModes_; ++mode)
    {
        lastValues[mode] *= inversePivots_[last * nModes_ + mode];
    }
    for (label layer = last - 1; layer >= 0; --layer)
    {
        const scalar link = layer + 1 < last ? links_[layer] : 0;
        for (label mode = 0; mode < nModes_; ++mode)
        {
            const label at = layer * nModes_ + mode;
            modes_[at] += inversePivots_[at]
                          * (link * modes_[at + nModes_]
                             + borders_[at] * lastValues[mode]);
        }
    }
}

void Foam::LayeredPoisson::solve(
    const scalarField& outflows, scalarField& values)
{
    toLayers_.forward(outflows.cdata(), layers_.data());
    if (forward_)
    {
        fftw_execute(forward_.get());
    }
    toModes_.forward(layers_.cdata(), modes_.data());
    eliminate();
    toModes_.back(modes_.cdata(), layers_.data());
    if (backward_)
    {
        fftw_execute(backward_.get());
    }
    toLayers_.back(layers_.cdata(), values.data());
    values *= 1 / gain_;
}
