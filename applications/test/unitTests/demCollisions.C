// SPDX-License-Identifier: GPL-3.0-or-later
// Single collisions against theory.

#include "demFixtures.H"

using namespace dem;

namespace
{

//- Beneath the sphere is a floor at z = 0, or another sphere whose top is there
World aboveTarget(
    const ContactSettings& settings, const Particle& falling, const bool isWall)
{
    if (!isWall)
    {
        return {settings, {falling, sphere(1, {0, 0, -radius})}};
    }
    std::vector<WallTriangle> walls;
    addSheet(walls, {-1, -2, 0}, {3, 0, 0}, {0, 3, 0});
    return {settings, {falling}, walls};
}

//- The largest departure from e, over speeds and the moment of first touch
double restitutionError(
    const NormalLaw law, const double e, const double steps, const bool onWall,
    const ForceRange range = ForceRange::velocityDependent)
{
    ContactSettings settings = contactOf(law, TangentialLaw::Coulomb, e, 0.1);
    settings.stepsPerCollision = steps;
    settings.forceRange = range;
    double worst = 0;
    for (const double speed : {0.02, 0.5, 3.0})
    {
        for (int phase = 0; phase < 23; ++phase)
        {
            const double gap = speed * collisionTime * (0.5 + phase / 23.0);
            const Particle falling =
                sphere(0, {0, 0, radius + gap}, {0, 0, -speed});
            World world = aboveTarget(settings, falling, onWall);
            world.engine.advance(12 * collisionTime);
            const double parting =
                world[0].velocity[2] - (onWall ? 0 : world[1].velocity[2]);
            worst = larger(worst, std::abs(parting / speed - e));
        }
    }
    return worst;
}

}

TEST(Restitution, ConvergesToTheStatedValue)
{
    for (const NormalLaw law :
         {NormalLaw::linearFromTime, NormalLaw::linearFromStiffness,
          NormalLaw::Hertz})
    {
        for (const bool onWall : {false, true})
        {
            const double coarse = restitutionError(law, 0.9, 15, onWall);
            const double fine = restitutionError(law, 0.9, 60, onWall);
            std::cout << "law " << static_cast<int>(law)
                      << (onWall ? ", wall" : ", pair") << ": error " << coarse
                      << " at 15 steps, " << fine << " at 60\n";
            EXPECT_LT(coarse, 0.025);
            EXPECT_LT(fine, 0.005);
            EXPECT_LT(restitutionError(law, 0.3, 240, onWall), 0.01);
        }
    }
}

TEST(Restitution, HoldsAtAnyValueWithTheDefaultSteps)
{
    for (const NormalLaw law :
         {NormalLaw::linearFromTime, NormalLaw::linearFromStiffness,
          NormalLaw::Hertz})
    {
        for (const double e : {0.1, 0.3, 0.5, 0.7, 1.0})
        {
            for (const ForceRange range :
                 {ForceRange::velocityDependent, ForceRange::none})
            {
                EXPECT_LT(restitutionError(law, e, 15, false, range), 0.025);
                EXPECT_LT(restitutionError(law, e, 15, true, range), 0.025);
            }
        }
    }
}

TEST(Collision, CreatesNoEnergyWithAnyOption)
{
    const auto energyOf = [](const Motion& motion)
    {
        return lengthSqr3(motion.velocity)
               + 0.4 * lengthSqr3(motion.surfaceSpin);
    };
    Random random(5);
    const auto pick = [&](const int count)
    {
        return static_cast<int>(random.between(0, count));
    };
    for (int trial = 0; trial < 3000; ++trial)
    {
        const double e = std::array{0.3, 0.9, 0.97, 0.99, 1.0}[pick(5)];
        ContactSettings settings = contactOf(
            static_cast<NormalLaw>(pick(3)),
            static_cast<TangentialLaw>(pick(3)), e,
            pick(2) * random.between(0, 1));
        settings.forceRange = static_cast<ForceRange>(pick(3));
        settings.stepsPerCollision = std::array{2, 6, 15}[pick(3)];
        settings.pairs[0].rollingFriction = pick(2) * random.between(0, 0.5);
        settings.pairs[0].adhesion = pick(2) * random.between(0, 10);
        settings.walls = settings.pairs;

        const bool onWall = pick(2) == 1;
        const double speed = std::pow(10, random.between(-3, 0));
        const double reach = settings.forceRange == ForceRange::constant
                                 ? 2 * settings.constantRange * radius
                                 : 0;
        const double gap = reach + speed * collisionTime * random.between(1, 2);
        const Particle falling = sphere(
            0, {0, 0, radius + gap}, {speed * random.between(0, 2), 0, -speed},
            radius, random.inCube(4 * speed / radius));
        World world = aboveTarget(settings, falling, onWall);
        world.engine.advance(20 * collisionTime);
        if (lengthSqr3(world.engine.particles().load[0].force) == 0)
        {
            // Without any damping, the steps' own error is all that is left.
            EXPECT_LT(
                energyOf(world[0]) + (onWall ? 0 : energyOf(world[1])),
                (e == 1 ? 1.011 : 1 + 1e-12) * energyOf(falling.motion))
                << "trial " << trial << ", e " << e << ", normal "
                << static_cast<int>(settings.normal) << ", tangential "
                << static_cast<int>(settings.tangential) << ", steps "
                << settings.stepsPerCollision << ", adhesion "
                << settings.pairs[0].adhesion << ", speed " << speed;
        }
    }
}

TEST(Collision, HertzForceFollowsTheOverlap)
{
    const double small = radius / 2;
    const double overlap = 1e-5;
    const World world(
        contactOf(NormalLaw::Hertz, TangentialLaw::none, 0.9, 0),
        {sphere(0, {}),
         sphere(1, {radius + small - overlap, 0, 0}, {}, small)});
    const double modulus = 1e8 / (2 * (1 - 0.3 * 0.3));
    const double expected =
        4.0 / 3 * modulus * std::sqrt(radius / 3) * std::pow(overlap, 1.5);
    EXPECT_NEAR(
        std::abs(world.engine.particles().load[0].force[0]), expected,
        1e-9 * expected);
}

TEST(Collision, ObliquePairKeepsMomentumAndAngularMomentum)
{
    const std::vector<Particle> spheres{
        sphere(0, {}, {0.2, 0, 0}, radius, {0, 50, 300}),
        sphere(1, {2.9e-3, 1e-3, 0}, {-0.1, 0, 0.05}, 2 * radius)};
    const auto momenta = [](const Motion& a, const Motion& b)
    {
        std::pair<Vec3, Vec3> sum{};
        for (const Motion& m : {a, b})
        {
            const Vec3 linear = (1 / m.inverseMass()) * xyz(m.velocity);
            sum.first = sum.first + linear;
            sum.second =
                sum.second + cross(xyz(m.position), linear)
                + (0.4 * m.radius() / m.inverseMass()) * xyz(m.surfaceSpin);
        }
        return sum;
    };
    const auto before = momenta(spheres[0].motion, spheres[1].motion);
    for (const auto law : {TangentialLaw::Coulomb, TangentialLaw::history})
    {
        World world(
            contactOf(NormalLaw::linearFromTime, law, 0.8, 0.4), spheres);
        world.engine.advance(1e-3);
        const auto after = momenta(world[0], world[1]);
        EXPECT_GT(length(xyz(world[1].surfaceSpin)), 0.01);
        EXPECT_LT(
            length(after.first - before.first), 1e-13 * length(before.first));

        // Lever arms are radii, so the error goes with the overlap.
        EXPECT_LT(
            length(after.second - before.second), 2e-3 * length(before.second));
    }
}

TEST(Friction, SlidingImpactFollowsRigidBodyTheory)
{
    for (const auto law : {TangentialLaw::Coulomb, TangentialLaw::history})
    {
        ContactSettings settings =
            contactOf(NormalLaw::linearFromTime, law, 1, 0.1);
        settings.stepsPerCollision = 200;
        World world(
            settings, {sphere(0, {0, 0, 1.01 * radius}, {2, 0, -1})},
            floorWall());
        world.engine.advance(2 * collisionTime);
        EXPECT_NEAR(world[0].velocity[0], 2 - 0.1 * 2, 2e-3);
        EXPECT_NEAR(world[0].surfaceSpin[1], 2.5 * 0.1 * 2, 5e-3);
    }
}

TEST(Friction, SlidingTurnsToRollingAtFiveSevenths)
{
    for (const auto law : {TangentialLaw::Coulomb, TangentialLaw::history})
    {
        World world(
            contactOf(NormalLaw::linearFromTime, law, 0.5, 0.5),
            {sphere(0, {0, 0, radius}, {0.1, 0, 0})}, floorWall(),
            {0, 0, -9.81});
        world.engine.advance(0.05);
        EXPECT_NEAR(world[0].velocity[0], 0.1 * 5 / 7, 1e-7);
        EXPECT_NEAR(world[0].surfaceSpin[1], 0.1 * 5 / 7, 1e-7);
    }
}

TEST(Friction, StoredDisplacementTurnsWithTheContact)
{
    Vec3 shear{0, 1, 0};
    const int nSteps = 100;
    const double angle = M_PI / 2 / nSteps;
    for (int n = 1; n <= nSteps; ++n)
    {
        shear = turnedWith(
            {std::cos(n * angle), std::sin(n * angle), 0}, 0.0, shear);
    }
    EXPECT_LT(length(shear - Vec3{-1, 0, 0}), 1e-5);
    for (int n = 0; n < nSteps; ++n)
    {
        shear = turnedWith({0, 1, 0}, angle, shear);
    }
    EXPECT_LT(length(shear - Vec3{0, 0, 1}), 1e-3);
}

TEST(ForceRange, ConstantRangeHoldsASphereOffTheFloor)
{
    ContactSettings settings =
        contactOf(NormalLaw::linearFromTime, TangentialLaw::none, 0.2, 0);
    const double sag = 9.81 / settings.walls[0].stiffness;
    for (const auto range :
         {ForceRange::constant, ForceRange::velocityDependent})
    {
        settings.forceRange = range;
        World world(
            settings, {sphere(0, {0, 0, 1.2 * radius})}, floorWall(),
            {0, 0, -9.81});
        world.engine.advance(0.1);
        const double gap = range == ForceRange::constant ? 0.15 * radius : 0;
        EXPECT_NEAR(world[0].position[2], radius + gap - sag, 1e-3 * sag);
    }
}
