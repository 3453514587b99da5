// SPDX-License-Identifier: GPL-3.0-or-later

#include "LagrangianFolder.H"
#include "Cloud.H"
#include "passiveParticle.H"
#include "tetIndices.H"
#include "Time.H"

namespace
{

//- OpenFOAM numbers each particle that is made, and would run out of numbers.
struct KeptParticleCount
{
    ~KeptParticleCount() { Foam::particle::particleCount_ = count; }

    Foam::label count = Foam::particle::particleCount_;
};

}

Foam::LagrangianFolder::LagrangianFolder(
    const polyMesh& mesh, const word& cloudName)
    : mesh_(mesh), name_(cloudName),
      points_(std::make_unique<Cloud<passiveParticle>>(
          mesh, cloudName, IDLList<passiveParticle>()))
{
    points_->regIOobject::checkOut();
}

Foam::LagrangianFolder::~LagrangianFolder() = default;

Foam::IOobject Foam::LagrangianFolder::fieldFile(
    const word& fieldName, const IOobject::readOption readOption) const
{
    return {fieldName,  mesh_.time().timeName(), *points_,
            readOption, IOobject::NO_WRITE,      false};
}

Foam::fileName Foam::LagrangianFolder::path() const
{
    return fieldFile("id", IOobject::NO_READ).path();
}

bool Foam::LagrangianFolder::has(const word& fieldName) const
{
    IOobject file = fieldFile(fieldName, IOobject::NO_READ);
    return returnReduce(
        file.typeHeaderOk<IOField<scalar>>(false), orOp<bool>());
}

std::vector<Foam::MeshPoint> Foam::LagrangianFolder::readPoints()
{
    std::vector<MeshPoint> points;
    const Cloud<passiveParticle> saved(mesh_, name_, false);
    for (const passiveParticle& particle : saved)
    {
        if (particle.cell() < 0 || particle.cell() >= mesh_.nCells())
        {
            FatalErrorInFunction
                << path() << " has a particle in cell " << particle.cell()
                << ", but the mesh has " << mesh_.nCells() << " cells." << nl
                << "Restart on the mesh that wrote it." << exit(FatalError);
        }
        if (!mesh_.cells()[particle.cell()].found(particle.tetFace())
            || particle.tetPt() < 1
            || particle.tetPt() > mesh_.faces()[particle.tetFace()].size() - 2)
        {
            FatalErrorInFunction
                << path() << " has a particle at a face that its cell lacks: "
                << "a tool has changed the mesh since." << nl
                << "Restart on the mesh that wrote it." << exit(FatalError);
        }
        points.push_back({particle.position(), particle.cell()});
    }
    size_ = static_cast<label>(points.size());
    return points;
}

void Foam::LagrangianFolder::refuseDamaged(
    const word& fieldName, const std::string& fault) const
{
    FatalErrorInFunction << path() / fieldName << " has " << fault.c_str()
                         << "." << nl << "Restart from an earlier time."
                         << exit(FatalError);
}

void Foam::LagrangianFolder::checkSize(
    const word& fieldName, const label size) const
{
    if (size != size_)
    {
        refuseDamaged(
            fieldName, name(size) + " values for " + name(size_)
                           + " positions: it or they are missing or damaged");
    }
}

bool Foam::LagrangianFolder::stream(
    const word& fieldName, const word& className,
    const std::function<void(Ostream&)>& content) const
{
    return StreamedFile(
               fieldFile(fieldName, IOobject::NO_READ), className, content)
        .write(size_ > 0);
}

//- OpenFOAM would track to the point, and in a warped cell may never arrive.
//  There the point may be a little outside every tetrahedron, and is placed by
//  the one that it is least outside of.
Foam::LagrangianFolder::Place
Foam::LagrangianFolder::placeOf(const MeshPoint& point, const label id) const
{
    const vector& centre = mesh_.cellCentres()[point.cell];
    const vector offset = point.position - centre;
    const scalar leastVolume = 1e-9 * mesh_.cellVolumes()[point.cell];
    const cell& faces = mesh_.cells()[point.cell];
    Place best{{1, 0, 0, 0}, point.cell, faces[0], 1, id};
    scalar depthOfBest = -GREAT;
    for (const label face : faces)
    {
        for (label part = 1; part < mesh_.faces()[face].size() - 1; ++part)
        {
            const triFace corners =
                tetIndices(point.cell, face, part).faceTriIs(mesh_, false);
            const vector a = mesh_.points()[corners[0]] - centre;
            const vector b = mesh_.points()[corners[1]] - centre;
            const vector c = mesh_.points()[corners[2]] - centre;
            const scalar volume = a & (b ^ c);
            if (mag(volume) <= leastVolume)
            {
                continue;
            }
            const vector shares =
                vector(offset & (b ^ c), offset & (c ^ a), offset & (a ^ b))
                / volume;
            const scalar rest = 1 - cmptSum(shares);
            if (const scalar depth = min(cmptMin(shares), rest);
                depth > depthOfBest)
            {
                best = {
                    {rest, shares.x(), shares.y(), shares.z()},
                    point.cell,
                    face,
                    part,
                    id};
                depthOfBest = depth;
            }
            if (depthOfBest >= 0)
            {
                return best;
            }
        }
    }
    return best;
}

bool Foam::LagrangianFolder::writePlaces(
    const label count, const EachOf<Place>& places)
{
    size_ = count;
    const word time = mesh_.time().timeName();
    if (std::exchange(lastWritten_, time) != time)
    {
        // An earlier run's fields would pass for this one's.
        // Collated files lie elsewhere, and every rank must make the same
        // calls.
        fileHandler().rmDir(path(), true);
        fileHandler().rmDir(
            fileHandler()
                .objectPath(fieldFile("id", IOobject::NO_READ), word::null)
                .path(),
            true);
    }
    else if (size_ == 0 && isDir(path()))
    {
        rmDir(path());
    }

    // The empty cloud writes its properties.
    bool written = points_->write();
    const auto writeGeometry = [&](const word& name, const auto writeOne)
    {
        const auto content = [&](Ostream& os)
        {
            os << count << nl << token::BEGIN_LIST << nl;
            places(
                [&](const Place& place)
                {
                    const KeptParticleCount kept;
                    const passiveParticle at(
                        mesh_, place.coordinates, place.cell, place.tetFace,
                        place.tetPoint);
                    (at.*writeOne)(os);
                    os << nl;
                });
            os << token::END_LIST;
        };
        written = stream(name, points_->type(), content) && written;
    };
    writeGeometry("coordinates", &particle::writeCoordinates);
    if (particle::writeLagrangianPositions)
    {
        writeGeometry("positions", &particle::writePosition);
    }
    written = write("origProcId", [](label) -> label { return 0; }) && written;
    return writeEach<label>(
               "origId", [&](const auto& give)
               { places([&](const Place& place) { give(place.id); }); })
           && written;
}

bool Foam::LagrangianFolder::writePoints(
    const std::vector<MeshPoint>& points, const labelList& ids)
{
    return writePlaces(
        ids.size(),
        [&](const auto& give)
        {
            forAll(ids, i)
            {
                give(placeOf(points[i], ids[i]));
            }
        });
}
