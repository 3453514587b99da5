// SPDX-License-Identifier: GPL-3.0-or-later
// Every difference between OpenFOAM releases that we must spell out.

#ifndef foamCompat_H
#define foamCompat_H

#include "regIOobject.H"
#include "Pstream.H"

#include <functional>

namespace Foam
{

//- Gives a registered object one way to take over its writing
template<class Base>
class AroundWriting : public Base
{
public:
    using Base::Base;

    //- The argument writes what the base would
    virtual bool aroundWriting(const std::function<bool()>& write) const = 0;

#if OPENFOAM >= 2006
    bool writeObject(IOstreamOption option, const bool valid) const override
    {
        return aroundWriting([&] { return Base::writeObject(option, valid); });
    }
#else
    bool writeObject(
        IOstream::streamFormat format, IOstream::versionNumber version,
        IOstream::compressionType compression, const bool valid) const override
    {
        return aroundWriting(
            [&]
            { return Base::writeObject(format, version, compression, valid); });
    }
#endif
};

//- A registered object that writes its own files at each write time
class SelfWritingObject : public AroundWriting<regIOobject>
{
public:
    using AroundWriting::AroundWriting;

    virtual bool writeFiles() const = 0;

    bool writeData(Ostream&) const override { return true; }

    bool aroundWriting(const std::function<bool()>&) const override
    {
        return writeFiles();
    }
};

//- Write in ASCII whatever the case's format, as dictionaries must be
inline bool writeAsText(const regIOobject& object)
{
#if OPENFOAM >= 2006
    return object.writeObject(IOstreamOption(IOstream::ASCII), true);
#else
    return object.writeObject(
        IOstream::ASCII, IOstream::currentVersion, IOstream::UNCOMPRESSED,
        true);
#endif
}

//- What keeps the residuals of a mesh's linear solvers
template<class Mesh>
const auto& solverRecords(const Mesh& mesh)
{
#if OPENFOAM >= 2312
    return mesh.data();
#else
    return mesh;
#endif
}

//- Some kinds of Function1 look things up in the registry, which may be null.
template<class Function>
Function* newFunction(
    const word& key, const dictionary& dict,
    [[maybe_unused]] const objectRegistry* registry)
{
#if OPENFOAM >= 2112
    return Function::New(key, dict, registry).ptr();
#else
    return Function::New(key, dict).ptr();
#endif
}

//- Give every rank each rank's entry. For set-up only: it grows with the ranks.
template<class Type>
List<Type> fromAllRanks(const Type& mine)
{
    List<Type> all(Pstream::nProcs());
    all[Pstream::myProcNo()] = mine;
#if OPENFOAM >= 2206
    Pstream::allGatherList(all);
#else
    Pstream::gatherList(all);
    Pstream::scatterList(all);
#endif
    return all;
}

//- Combine lists of equal length, entry by entry, on every rank
template<class Type, class CombineOp>
void combineOnAllRanks(List<Type>& values, const CombineOp& combine)
{
#if OPENFOAM >= 2212
    Pstream::listCombineReduce(values, combine);
#else
    Pstream::listCombineGather(values, combine);
    Pstream::listCombineScatter(values);
#endif
}

}

#endif
