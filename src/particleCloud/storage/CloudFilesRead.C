// SPDX-License-Identifier: GPL-3.0-or-later

#include "CloudFiles.H"
#include "makeParticle.H"

#include "machineMemory.H"
#include "polyMesh.H"
#include "Time.H"

#include <filesystem>
#include <fstream>

namespace Foam
{
namespace
{

//- OpenFOAM takes a file without a whole header for one that is not there, and
//  some are optional.
void refuseHeadlessFiles(const polyMesh& mesh, const word& cloudName)
{
    const std::filesystem::path folder =
        std::string(fileHandler().filePath(mesh.time().timePath()));
    std::error_code absent;
    for (const auto& item :
         std::filesystem::recursive_directory_iterator(folder, absent))
    {
        // The user's own files may be as they like.
        const std::filesystem::path& path = item.path();
        const std::string name =
            (path.extension() == ".gz" ? path.stem() : path.filename())
                .string();
        const bool isRead = path.parent_path().filename() == cloudName.c_str()
                            || mesh.foundObject<regIOobject>(word(name, false));
        if (!isRead || !item.is_regular_file())
        {
            continue;
        }
        std::string head(2000, ' ');
        head.resize(
            std::ifstream(item.path()).read(head.data(), 2000).gcount());
        const std::string banner = "/*--------------------------------*- C++";
        const bool isOpenFoams =
            head.rfind(banner.substr(0, head.size()), 0) == 0;
        if (isOpenFoams && head.size() < 2000
            && head.find('}') == std::string::npos)
        {
            FatalErrorInFunction
                << item.path().c_str() << " is empty or cut short." << nl
                << "Restart from an earlier time." << exit(FatalError);
        }
    }
}

void readPast(const LagrangianFolder& folder, dem::Particles& particles)
{
    const auto velocity = folder.read<vector>("pastFluidU");
    const auto fraction = folder.read<scalar>("pastAlpha");
    const auto acceleration = folder.read<vector>("pastAcceleration");
    const auto sizeRatio = folder.read<scalar>("pastSizeRatio");
    const auto liquidForce = folder.read<vector>("pastLiquidForce");
    const auto reaction = folder.read<vector>("pastReaction");
    particles.keepPast(true);
    forAll(fraction, i)
    {
        particles.past[i] = {toDem(velocity[i]),     fraction[i],
                             toDem(acceleration[i]), sizeRatio[i],
                             toDem(liquidForce[i]),  toDem(reaction[i])};
    }
}

void readFluidLoad(const LagrangianFolder& folder, dem::Particles& particles)
{
    const auto force = folder.read<vector>("fluidForce");
    const auto torque = folder.read<vector>("fluidTorque");
    const auto acceleration = folder.read<vector>("acceleration");
    particles.keepFluidLoad();
    forAll(force, i)
    {
        particles.fluidLoad[i] = {toDem(force[i]),
                                  toDem(torque[i]),
                                  toDem(acceleration[i]),
                                  {},
                                  {},
                                  {},
                                  true};
    }
}

void readInterior(const LagrangianFolder& folder, dem::Particles& particles)
{
    const auto T = folder.read<scalar>("T");
    const auto activity = folder.read<scalar>("activity");
    const auto released = folder.read<scalar>("released");
    particles.keepInterior();
    forAll(T, i)
    {
        if (T[i] < 0 || activity[i] < 0 || released[i] < 0 || released[i] >= 1)
        {
            FatalErrorInFunction
                << "In " << folder.path() << ", particle "
                << particles.identity[i].id << " has T " << T[i]
                << ", activity " << activity[i] << " and released "
                << released[i] << "." << nl
                << "None may be negative, and the last must be below one."
                << exit(FatalError);
        }
        particles.interior[i] = {
            T[i], -log(max(activity[i], VSMALL)), released[i]};
    }
}

}
}

void Foam::CloudFiles::checkTotal(
    const LagrangianFolder& folder, const label found,
    const label expected) const
{
    const label total = returnReduce(found, sumOp<label>());
    if (total != expected)
    {
        FatalErrorInFunction
            << folder.path() << " holds " << total << " entries in all, but "
            << CloudState::path(mesh_, settings_.cloudName) << " counts "
            << expected << "." << nl
            << "Files of this time are missing or damaged. Restart from an "
            << "earlier time." << exit(FatalError);
    }
}

void Foam::CloudFiles::refuseTimeWithoutCloud() const
{
    const Time& time = mesh_.time();
    const word last = CloudState::lastTimeBefore(time, time.value());
    if (!last.empty() && !CloudState::isIn(time, time.timeName()))
    {
        FatalErrorInFunction
            << "The run starts at time " << time.timeName()
            << ", which holds no particles. Perhaps only a function object "
            << "wrote it. The last time with particles is " << last << "." << nl
            << "To go on from there, remove the later times, or put "
            << "'startFrom startTime; startTime " << last
            << ";' in system/controlDict. To inject anew, remove the earlier "
            << "times." << exit(FatalError);
    }
}

//- Each particle is saved by its place in a cell, and by its place in space.
void Foam::CloudFiles::refuseChangedMesh(
    const std::vector<MeshPoint>& inMesh, const vectorField& inSpace) const
{
    // Other tools write them with only writePrecision digits.
    const scalar rounding =
        2 * std::pow(10.0, 1.0 - min(IOstream::defaultPrecision(), 6U));
    label nShifted = 0;
    label nOutside = 0;
    forAll(inSpace, i)
    {
        const auto& [position, cell] = inMesh[i];
        const scalar slack =
            rounding * mag(position) + 1e-3 * cbrt(mesh_.cellVolumes()[cell]);
        if (mag(inSpace[i] - position) > slack)
        {
            ++nShifted;
            const boundBox box(
                mesh_.cells()[cell].points(mesh_.faces(), mesh_.points()),
                false);
            nOutside +=
                mag(box.nearest(inSpace[i]) - inSpace[i]) > slack ? 1 : 0;
        }
    }

    // Decomposing may divide a few warped cells into other tetrahedra.
    reduce(nShifted, sumOp<label>());
    if (returnReduce(nOutside, sumOp<label>()) > 0
        || nShifted > max(returnReduce(inSpace.size(), sumOp<label>()) / 2, 3))
    {
        FatalErrorInFunction
            << "In " << particleFolder_.path() << ", " << nShifted
            << " particles are not where their cells are. A tool such as "
            << "renumberMesh or transformPoints has changed the mesh since "
            << "this time was written, or 'position' was edited." << nl
            << "Restore the mesh. To move particles to another mesh, give "
            << "them to a file injector." << exit(FatalError);
    }
}

Foam::labelList Foam::CloudFiles::adoptMaterials(CloudState& state) const
{
    const wordList names = settings_.materialNames();
    labelList indices(state.materials.size());
    scalarList smallestDiameters(names.size(), GREAT);
    forAll(indices, saved)
    {
        indices[saved] = names.find(state.materials[saved]);
        if (indices[saved] >= 0)
        {
            smallestDiameters[indices[saved]] = state.smallestDiameters[saved];
        }
        else if (state.smallestDiameters[saved] < GREAT / 2)
        {
            FatalErrorInFunction << "The saved particles are of material "
                                 << state.materials[saved] << ", but "
                                 << settings_.source << " has only "
                                 << flatOutput(names) << "." << nl
                                 << "Add it to materials." << exit(FatalError);
        }
    }
    state.materials = names;
    state.smallestDiameters = smallestDiameters;
    return indices;
}

void Foam::CloudFiles::readParticles(
    CloudState& state, dem::Particles& particles)
{
    refuseHeadlessFiles(mesh_, settings_.cloudName);
    refuseBeyondMemory(
        state.nParticles, "In " + CloudState::path(mesh_, settings_.cloudName)
                              + ": 'nParticles'.");
    const labelList materialIndices = adoptMaterials(state);
    LagrangianFolder& folder = particleFolder_;
    const std::vector<MeshPoint> points = folder.readPoints();
    const auto count = static_cast<label>(points.size());
    checkTotal(folder, count, state.nParticles);

    const auto id = folder.read<label>("id");
    const auto material = folder.read<label>("material");
    const auto fixed = folder.read<label>("fixed");
    const auto d = folder.read<scalar>("d");
    const auto position = folder.read<vector>("position");
    refuseChangedMesh(points, position);
    const auto U = folder.read<vector>("U");
    const auto omega = folder.read<vector>("omega");
    const auto force = folder.read<vector>("contactForce");
    const auto torque = folder.read<vector>("contactTorque");
    const auto dragCoefficient = state.inFluid
                                     ? folder.read<scalar>("dragCoefficient")
                                     : scalarField(count, Zero);
    const auto meanU =
        state.inFluid ? folder.read<vector>("meanU") : vectorField(U);
    const auto owedImpulse = state.inFluid ? folder.read<vector>("owedImpulse")
                                           : vectorField(count, Zero);

    const auto orZero = [&](const word& name)
    {
        return folder.has(name) ? folder.read<vector>(name)
                                : vectorField(count, Zero);
    };
    const auto displacement = orZero("displacement");
    const auto borrowedImpulse = orZero("borrowedImpulse");

    const bool wereAndAreHard =
        settings_.contact.type == dem::ContactType::hardSphere
        && folder.has("inverseFlightTime");
    const auto inverseFlightTime =
        wereAndAreHard ? folder.read<scalar>("inverseFlightTime")
                       : scalarField(count, Zero);

    forAll(id, i)
    {
        if (material[i] < 0 || material[i] >= materialIndices.size()
            || materialIndices[material[i]] < 0 || d[i] <= 0)
        {
            FatalErrorInFunction
                << "In " << folder.path() << ", particle " << id[i]
                << " has material " << material[i] << " and d " << d[i]
                << ", one of which is impossible." << nl
                << "Restart from an earlier time." << exit(FatalError);
        }
        dem::Particle particle = makeParticle(
            settings_, materialIndices[material[i]], fixed[i] != 0,
            {position[i], U[i], omega[i], d[i]}, id[i], points[i].cell);
        particle.motion.surfaceSpin[3] = inverseFlightTime[i];
        particle.load = {
            packed(toDem(force[i])), packed(toDem(torque[i] / (d[i] / 2)))};
        particle.identity.located = toDem(points[i].position);
        particle.identity.origin = toDem(position[i] - displacement[i]);
        particle.fluid.borrowedImpulse = toDem(borrowedImpulse[i]);
        particle.fluid.dragCoefficient = dragCoefficient[i];
        particle.fluid.meanVelocity = toDem(meanU[i]);
        particle.fluid.owedImpulse = toDem(owedImpulse[i]);
        particles.add(particle);
    }
    if (particles.inFluid() && folder.has("pastAlpha"))
    {
        readPast(folder, particles);
    }
    if (folder.has("activity"))
    {
        readInterior(folder, particles);
    }
    if (settings_.resolved && folder.has("fluidForce"))
    {
        readFluidLoad(folder, particles);
    }
}

std::vector<dem::ContactRecord>
Foam::CloudFiles::readContacts(const CloudState& state)
{
    std::vector<dem::ContactRecord> records;
    if (state.nContacts == 0)
    {
        return records;
    }
    LagrangianFolder& folder = contactFolder_;
    const auto count = static_cast<label>(folder.readPoints().size());
    checkTotal(folder, count, state.nContacts);

    records.reserve(count);
    const auto idA = folder.read<label>("idA");
    const auto idB = folder.read<label>("idB");
    const auto normal = folder.read<vector>("normal");
    const auto shear = folder.read<vector>("shear");
    const auto roll = folder.read<vector>("roll");
    forAll(idA, i)
    {
        records.push_back(
            {idA[i], idB[i], toDem(normal[i]), toDem(shear[i]),
             toDem(roll[i])});
    }
    return records;
}
