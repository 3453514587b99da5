// SPDX-License-Identifier: GPL-3.0-or-later

#include "WallContacts.H"
#include "dispatch.H"
#include "lanes.H"
#include "roundedCrease.H"

void dem::WallContacts::shareLoad(
    const std::size_t first, const Motion& motion, const SweepStep& step)
{
    // A ring acts as up to eight contacts. The step allows for the springs of
    // all of them, but for the explicit dashpots of only these.
    constexpr double mostDashpots = 3;

    shares_.clear();
    for (std::size_t n = first; n < current_.size(); ++n)
    {
        const Contact& contact = current_[n];
        const Vec3 normal = xyz(contact.normal);
        const double closingSpeed =
            dot(xyz(motion.predicted - contact.wallVelocity), normal);
        shares_.add(
            normal, motion.radius() - contact.normal[3]
                        + forceRange(step, 2 * motion.radius(), closingSpeed));
    }
    shares_.solve();

    double total = 0;
    for (std::size_t n = first; n < current_.size(); ++n)
    {
        current_[n].share = shares_[n - first];
        total += current_[n].share;
    }
    for (std::size_t n = first; n < current_.size(); ++n)
    {
        current_[n].dampingShare = mostDashpots / larger(total, mostDashpots);
    }
}

void dem::WallContacts::findContacts(
    const Particles& particles, Walls& walls, const Reach& reach,
    const SweepStep& step)
{
    previous_.swap(current_);
    current_.clear();
    creases_.clear();
    std::vector<WallPoint> points;
    for (const Walls::NearParticle& near : walls.nearParticles())
    {
        const Motion& motion = particles.motion[near.particle];
        const double limit =
            reach.radiusFactor * motion.radius() + reach.margin;
        walls.findPoints(
            near, xyz(motion.position), motion.radius(),
            limit + creaseReach * motion.radius(), points);
        const Vec3 turn = points.size() > 1 ? roundCrease(points) : Vec3{};
        while (!points.empty() && points.back().distance > limit)
        {
            points.pop_back();
        }
        if (dot(turn, turn) > 0 && !points.empty())
        {
            creases_.push_back({current_.size(), turn});
        }
        for (const WallPoint& point : points)
        {
            const Vec3 wallVelocity =
                walls.velocityAt(xyz(motion.position), point);
            if (point.image > 0 && point.distance < 0.25 * motion.radius())
            {
                walls[point.wall].noteTooDeep();
            }
            if (point.distance < 0.5 * motion.radius()
                && step.deltaT
                           * dot(
                               xyz(motion.predicted) - wallVelocity,
                               point.normal)
                       > point.distance)
            {
                walls[point.wall].notePassing(
                    particles.identity[near.particle].id);
            }
            current_.push_back(
                {packed(point.normal, point.distance), Vec4{}, Vec4{},
                 packed(wallVelocity), near.particle, point.wall, point.image});
        }
        if (points.size() > 1)
        {
            shareLoad(current_.size() - points.size(), motion, step);
        }
    }
}

void dem::WallContacts::inheritShear()
{
    auto first = current_.begin();
    for (const Contact& old : previous_)
    {
        while (first != current_.end() && first->particle < old.particle)
        {
            ++first;
        }

        // In one step a contact turns by far less than this, 25 degrees.
        double bestCosine = 0.9;
        Contact* heir = nullptr;
        for (auto contact = first;
             contact != current_.end() && contact->particle == old.particle;
             ++contact)
        {
            const double cosine = dot(xyz(old.normal), xyz(contact->normal));
            if (cosine > bestCosine)
            {
                bestCosine = cosine;
                heir = &*contact;
            }
        }

        // Lane 3 notes the match, so that the closest of several prevails.
        if (heir && old.shear[3] > 0 && bestCosine > heir->shear[3])
        {
            heir->shear = packed(xyz(old.shear), bestCosine);
            heir->roll = old.roll;
        }
    }
}

template<dem::NormalLaw Normal, dem::TangentialLaw Tangential>
double dem::WallContacts::push(
    Particles& particles, Walls& walls, const ContactSettings& settings,
    const SweepStep& step)
{
    const bool rollsOrAdheres = rollOrAdhere(settings.walls);
    const int nContacts = static_cast<int>(current_.size());
    Wide frequencySqr{};
    for (int first = 0; first < nContacts; first += lanes)
    {
        const int count = smaller(lanes, nContacts - first);
        const auto contact = [&](const int lane) -> Contact&
        {
            return current_[first + smaller(lane, count - 1)];
        };
        const auto ofMotion = [&](Vec4 Motion::*part)
        {
            return gather(
                [&](const int lane)
                { return particles.motion[contact(lane).particle].*part; });
        };

        const auto ofContact = [&](Vec4 Contact::*part)
        {
            return gather([&](const int lane) { return contact(lane).*part; });
        };

        const auto [normal, distance] = ofContact(&Contact::normal);
        const Wide radius = ofMotion(&Motion::position).last;
        const Columns velocity = ofMotion(&Motion::velocity);
        const Columns predicted = ofMotion(&Motion::predicted);
        const Triple<Wide> surfaceSpin = ofMotion(&Motion::surfaceSpin).vector;
        const Triple<Wide> wallVelocity =
            ofContact(&Contact::wallVelocity).vector;
        const Triple<Wide> wallSpin =
            gather([&](const int lane)
                   { return packed(walls[contact(lane).wall].spin()); })
                .vector;
        const Triple<Wide> shares =
            gather(
                [&](const int lane)
                {
                    const Contact& c = contact(lane);
                    // With zeros, gcc picks a move that valgrind 3.19 lacks.
                    return Vec4{c.share, c.dampingShare, 1, 1};
                })
                .vector;
        const Wide share = shares.x;

        // Without history, friction below its limit is a dashpot too.
        const Wide slipShare =
            Tangential == TangentialLaw::history ? Wide{} + 1.0 : shares.y;
        const Touch<Wide> touch{
            normal,
            radius - distance,
            dot(predicted.vector - wallVelocity, normal),
            slipShare
                * (velocity.vector - wallVelocity + cross(surfaceSpin, normal)),
            dot(wallSpin, normal),
            2 * radius,
            velocity.last,
            predicted.last};
        Coefficients<Wide> law = gatherLaws(
            [&](const int lane) -> const Coefficients<double>&
            {
                const Contact& c = contact(lane);
                return settings.walls
                    [c.wall * settings.nMaterials
                     + particles.identity[c.particle].material];
            });
        law.damping = shares.y * law.damping;
        Triple<Wide> shear = ofContact(&Contact::shear).vector;
        ContactForce<Wide> result =
            contactForce<Normal, Tangential>(touch, law, step, shear);

        Vec4 couples[lanes]{};
        if (rollsOrAdheres)
        {
            Triple<Wide> roll = ofContact(&Contact::roll).vector;
            const Triple<Wide> couple = adhereAndRoll<Tangential>(
                result, touch,
                slipShare * (predicted.last * surfaceSpin - wallSpin), law,
                step, roll);
            result.torquePerRadius =
                result.torquePerRadius + predicted.last * couple;
            scatter(
                {roll, {}}, count,
                [&](const int lane, const Vec4& record)
                { contact(lane).roll = record; });
            scatter(
                {share * couple, {}}, count,
                [&](const int lane, const Vec4& record)
                { couples[lane] = record; });
        }

        scatter(
            {shear, result.touching}, count,
            [&](const int lane, const Vec4& record)
            { contact(lane).shear = record; });
        scatter(
            {share * result.force, {}}, count,
            [&](const int lane, const Vec4& force)
            {
                Contact& c = contact(lane);
                c.normalForce = dot(xyz(force), xyz(c.normal));
                particles.load[c.particle].force += force;
                walls.receive(
                    xyz(particles.motion[c.particle].position), c.point(),
                    -step.slipTime * xyz(force),
                    -step.slipTime * xyz(couples[lane]));
            });
        scatter(
            {share * result.torquePerRadius, {}}, count,
            [&](const int lane, const Vec4& torque) {
                particles.load[contact(lane).particle].torquePerRadius +=
                    torque;
            });
        frequencySqr = larger(frequencySqr, result.frequencySqr);
    }
    return largestLane(frequencySqr);
}

double dem::WallContacts::sweep(
    Particles& particles, Walls& walls, const ContactSettings& settings,
    const SweepStep& step, const Reach& reach)
{
    findContacts(particles, walls, reach, step);
    if (settings.tangential == TangentialLaw::history)
    {
        inheritShear();
    }
    const double frequencySqr = withLaws(
        settings,
        [&](const auto normal, const auto tangential)
        {
            constexpr NormalLaw Normal = normal;
            constexpr TangentialLaw Tangential = tangential;
            return vectorised(
                [&] {
                    return push<Normal, Tangential>(
                        particles, walls, settings, step);
                });
        });
    resistAtCreases(particles, walls, settings, step);
    return frequencySqr;
}

void dem::WallContacts::resistAtCreases(
    Particles& particles, Walls& walls, const ContactSettings& settings,
    const SweepStep& step) const
{
    for (const auto& [index, turn] : creases_)
    {
        const Contact& c = current_[index];
        const Motion& motion = particles.motion[c.particle];
        const int material = particles.identity[c.particle].material;
        const Vec3 force = creaseResistance(
            turn, xyz(motion.velocity - c.wallVelocity), c.normalForce,
            settings.tangential == TangentialLaw::none
                ? 0
                : settings.walls[c.wall * settings.nMaterials + material]
                      .friction,
            1 / (motion.inverseMass() * step.deltaT));
        particles.load[c.particle].force += packed(force);

        // It acts through the centre.
        walls.receive(
            xyz(motion.position), c.point(), -step.slipTime * force,
            (step.slipTime * c.normal[3]) * cross(xyz(c.normal), force));
    }
}

void dem::WallContacts::forEach(
    const Particles& particles, const ContactVisitor& visit) const
{
    for (const Contact& contact : current_)
    {
        if (contact.shear[3] > 0)
        {
            visit(
                {particles.identity[contact.particle].id, ContactRecord::wall,
                 xyz(contact.normal), xyz(contact.shear), xyz(contact.roll)},
                contact.particle);
        }
    }
}

void dem::WallContacts::remember(
    const Particles& particles, std::vector<ContactRecord>& records) const
{
    forEach(
        particles,
        [&](const ContactRecord& record, int) { records.push_back(record); });
}

void dem::WallContacts::recall(
    const Particles& particles, const Walls& walls, const ContactMemory& memory)
{
    current_.clear();
    for (const Walls::NearParticle& near : walls.nearParticles())
    {
        memory.forEach(
            particles.identity[near.particle].id, ContactRecord::wall,
            [&](const ContactRecord& record)
            {
                current_.push_back(
                    {packed(record.normal), packed(record.shear, 1),
                     packed(record.roll), Vec4{}, near.particle, 0, 0});
            });
    }
}
