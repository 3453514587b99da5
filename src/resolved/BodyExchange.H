// SPDX-License-Identifier: GPL-3.0-or-later
// Shows each rank the particles that reach into its cells, periodic images too,
// and brings what the fluid does to them back to their owners.

#ifndef BodyExchange_H
#define BodyExchange_H

#include "FaceCrossings.H"
#include "Halo.H"

namespace Foam
{

struct Body
{
    vector centre;
    scalar radius;
    vector velocity;
    vector spin;

    vector velocityAt(const vector& arm) const
    {
        return velocity + (spin ^ arm);
    }
};

//- Over the fluid's density
struct Impulse
{
    vector linear = Zero;
    vector angular = Zero;

    void operator+=(const Impulse& other)
    {
        linear += other.linear;
        angular += other.angular;
    }
};

//- Every member function that is not an accessor is collective.
class BodyExchange
{
public:
    BodyExchange(const polyMesh& mesh, const CloudSettings& settings);

    //- This rank's own first
    const std::vector<Body>& bodies() const { return bodies_; }

    //- The reach counts from a body's centre, and is the same on all ranks
    void share(std::vector<Body> own, scalar reach);

    //- The same bodies, with other velocities
    void update(std::vector<Body> own);

    //- From one for each of this rank's own to one for each of bodies()
    template<class Type>
    void spread(std::vector<Type>& values) const;

    //- Sum the other way
    template<class Type>
    void gather(std::vector<Type>& values) const;

private:
    const polyMesh& mesh_;
    FaceCrossings crossings_;
    Halo halo_;
    scalar width_ = 0;

    struct Copy
    {
        std::size_t body;
        vector shift;
    };

    Neighbours::Mail<Copy> sent_;
    std::vector<std::size_t> received_;
    std::vector<Body> bodies_;
};

template<class Type>
void BodyExchange::spread(std::vector<Type>& values) const
{
    Neighbours::Mail<Type> mail(sent_.size());
    for (std::size_t n = 0; n < sent_.size(); ++n)
    {
        for (const Copy& copy : sent_[n])
        {
            mail[n].push_back(values[copy.body]);
        }
    }
    const std::size_t nOwn = values.size();
    values.resize(bodies_.size());
    halo_.neighbours().exchange(mail, received_, values.data() + nOwn);
}

template<class Type>
void BodyExchange::gather(std::vector<Type>& values) const
{
    const std::size_t nOwn = bodies_.size() - Neighbours::total(received_);
    Neighbours::Mail<Type> mail;
    std::vector<std::size_t> counts;
    const Type* next = values.data() + nOwn;
    for (std::size_t n = 0; n < sent_.size(); next += received_[n++])
    {
        mail.emplace_back(next, next + received_[n]);
        counts.push_back(sent_[n].size());
    }
    std::vector<Type> returned(Neighbours::total(counts));
    halo_.neighbours().exchange(mail, counts, returned.data());

    values.resize(nOwn);
    next = returned.data();
    for (const std::vector<Copy>& copies : sent_)
    {
        for (const Copy& copy : copies)
        {
            values[copy.body] += *next++;
        }
    }
}

}

#endif
