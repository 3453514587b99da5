// SPDX-License-Identifier: GPL-3.0-or-later
// Writes the particles and their contacts, and reads them back for a restart.

#ifndef CloudFiles_H
#define CloudFiles_H

#include "CloudSettings.H"
#include "CloudState.H"
#include "ContactMemory.H"
#include "LagrangianFolder.H"
#include "Particles.H"
#include "vectorField.H"

namespace Foam
{

class CloudFiles
{
public:
    CloudFiles(const polyMesh& mesh, const CloudSettings& settings);

    //- Visits each contact whose particle A this rank owns
    using Contacts = std::function<void(const dem::ContactVisitor&)>;

    //- Particles must be in their cells. The state goes last, with the counts.
    bool write(
        const dem::Particles& particles, const Contacts& contacts,
        CloudState state);

    bool write(
        const dem::Particles& particles,
        const std::vector<dem::ContactRecord>& records, CloudState state);

    //- Also brings the state's materials into the order of the settings
    void readParticles(CloudState& state, dem::Particles& particles);

    std::vector<dem::ContactRecord> readContacts(const CloudState& state);

    //- Take over the particles that DPMFoam left in this time, if there are
    //  any. Returns their number.
    label readStockParticles(dem::Particles& particles);

    //- For a time without particles, where an earlier one has them
    void refuseTimeWithoutCloud() const;

private:
    using Places = std::vector<LagrangianFolder::Place>;

    bool writeParticles(const dem::Particles& particles, const Places& places);

    bool writeContacts(const Contacts& contacts, label count, const Places&);

    void checkTotal(const LagrangianFolder&, label found, label expected) const;

    void refuseChangedMesh(
        const std::vector<MeshPoint>& inMesh, const vectorField& inSpace) const;

    void refuseOtherClouds() const;

    //- For each saved material, its index in the settings
    labelList adoptMaterials(CloudState& state) const;

    const polyMesh& mesh_;
    const CloudSettings& settings_;
    LagrangianFolder particleFolder_;
    LagrangianFolder contactFolder_;
};

}

#endif
