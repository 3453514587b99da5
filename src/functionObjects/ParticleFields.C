// SPDX-License-Identifier: GPL-3.0-or-later
// The particles' filtered fraction, velocity, flux and granular temperature, as
// fields that other function objects can average and sample.

#include "FilteredParticles.H"
#include "addToRunTimeSelectionTable.H"

#include <list>

namespace Foam
{

class ParticleFields : public CloudFunction
{
public:
    TypeName("particleFields");

    ParticleFields(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time)
    {
        read(dict);
    }

    bool execute() override
    {
        for (FilteredParticles& fields : classes_)
        {
            fields.update(cloud(), *filter_, true);
        }
        return true;
    }

    bool write() override
    {
        for (const FilteredParticles& fields : classes_)
        {
            fields.write();
        }
        return true;
    }

private:
    void readSettings(const dictionary& dict) override
    {
        allowKeys(dict, {"width", "adaptive", "particlesInFilter", "classes"});
        filter_.emplace(dict, false);
        classes_.clear();
        addClass(dict, "", {});
        const dictionary& classes = readOptionalSubDict(dict, "classes");
        for (const word& suffix : classes.toc())
        {
            addClass(dict, suffix, readClass(classes, suffix));
        }

        // Others may read the fields before the first execution.
        ParticleFields::execute();
    }

    void addClass(
        const dictionary& dict, const word& suffix,
        const ParticleSelection& selection)
    {
        if (mesh().found(IOobject::groupName("solidFraction", suffix)))
        {
            refuseEntry(
                dict, "type",
                "Another function makes these fields. Keep one, with all "
                "classes.");
        }
        classes_.emplace_back(fieldMesh(), selection, suffix);
    }

    std::optional<FilterChoice> filter_;
    std::list<FilteredParticles> classes_;
};

defineTypeNameAndDebug(ParticleFields, 0);
addToRunTimeSelectionTable(functionObject, ParticleFields, dictionary);

}
