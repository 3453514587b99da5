// SPDX-License-Identifier: GPL-3.0-or-later
// One cloud's folder in the present time, in OpenFOAM's own layout.

#ifndef LagrangianFolder_H
#define LagrangianFolder_H

#include "StreamedFile.H"
#include "VolumeFilter.H"
#include "barycentric.H"

#include <memory>
#include <vector>

namespace Foam
{

class passiveParticle;
class polyMesh;

template<class ParticleType>
class Cloud;

//- Every rank must call each member function, even if it has no entries.
class LagrangianFolder
{
public:
    LagrangianFolder(const polyMesh& mesh, const word& cloudName);

    ~LagrangianFolder();

    fileName path() const;

    std::vector<MeshPoint> readPoints();

    //- Whether any rank has this field
    bool has(const word& fieldName) const;

    //- One value for each of the points just read
    template<class Type>
    Field<Type> read(const word& fieldName) const
    {
        IOobject file = fieldFile(fieldName, IOobject::MUST_READ);
        const bool found = file.typeHeaderOk<IOField<Type>>(true);
        IOField<Type> values(file, found);
        checkSize(fieldName, values.size());
        checkFinite(fieldName, values);
        return std::move(values);
    }

    //- A point as OpenFOAM's files hold it
    struct Place
    {
        barycentric coordinates;
        label cell;
        label tetFace;
        label tetPoint;
        label id;
    };

    Place placeOf(const MeshPoint& point, label id) const;

    bool writePlaces(label count, const EachOf<Place>& places);

    bool
    writePoints(const std::vector<MeshPoint>& points, const labelList& ids);

    //- One value for each of the points just written
    template<class Type>
    bool writeEach(const word& fieldName, const EachOf<Type>& values) const
    {
        return stream(
            fieldName, IOField<Type>::typeName,
            [&](Ostream& os) { streamList(os, size_, values); });
    }

    template<class ValueAt>
    bool write(const word& fieldName, const ValueAt& valueAt) const
    {
        return writeEach<decltype(valueAt(0))>(
            fieldName,
            [&](const auto& give)
            {
                for (label i = 0; i < size_; ++i)
                {
                    give(valueAt(i));
                }
            });
    }

private:
    IOobject fieldFile(const word& fieldName, IOobject::readOption) const;

    bool stream(
        const word& fieldName, const word& className,
        const std::function<void(Ostream&)>& content) const;

    void checkSize(const word& fieldName, label size) const;

    template<class Type>
    void checkFinite(const word& fieldName, const Field<Type>& values) const
    {
        for (const Type& value : values)
        {
            for (direction n = 0; n < pTraits<Type>::nComponents; ++n)
            {
                if (!std::isfinite(component(value, n)))
                {
                    refuseDamaged(fieldName, "a value that is not finite");
                }
            }
        }
    }

    void refuseDamaged(const word& fieldName, const std::string& fault) const;

    const polyMesh& mesh_;
    word name_;
    label size_ = 0;
    word lastWritten_;

    //- Made once, as a new cloud would alter the registry while that writes
    std::unique_ptr<Cloud<passiveParticle>> points_;
};

}

#endif
