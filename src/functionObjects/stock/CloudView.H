// SPDX-License-Identifier: GPL-3.0-or-later
// Shows the particles under their cloud's name, as OpenFOAM's function objects
// expect them. It holds no data.

#ifndef CloudView_H
#define CloudView_H

#include "cloud.H"
#include "tmp.H"
#include "kinematicCloud.H"

#include <functional>

namespace Foam
{

class ParticleCloud;

//- Sums are of this rank, and diameters of all. Those are the diameters of the
//  particles that a parcel stands for.
class CloudView : public cloud, public kinematicCloud
{
public:
    TypeName("CloudView");

    explicit CloudView(const ParticleCloud& particles);

    void writeObjects(objectRegistry& fields) const override;

    wordList fieldNames() const;

    label nParcels() const override;
    scalar massInSystem() const override;
    vector linearMomentumOfSystem() const override;
    scalar linearKineticEnergyOfSystem() const override;
    scalar Dij(label i, label j) const override;
    scalar Dmax() const override;

    const tmp<volScalarField> vDotSweep() const override;
    const tmp<volScalarField> theta() const override;
    const tmp<volScalarField> alpha() const override;
    const tmp<volScalarField> rhoEff() const override;

private:
    //- With each field's name, and its value for a particle
    template<class Visit>
    void forEachField(const Visit& visit) const;

    template<class Term>
    auto sumOf(const Term& term) const;

    tmp<volScalarField> perCellVolume(
        const dimensionSet& units,
        const std::function<scalar(int)>& term) const;

    scalar diameter(int i) const;
    vector velocity(int i) const;

    const ParticleCloud& cloud_;
};

}

#endif
