// SPDX-License-Identifier: GPL-3.0-or-later
// Text dumps, laid out as LAMMPS and LIGGGHTS write them.

#include "particleFileFixtures.H"

#include <algorithm>

using namespace particleFiles;

namespace
{

std::string snapshot(
    const int timestep, const std::string& columns, const std::string& atoms,
    const std::string& box = "pp pp ff\n-1 1\n0 4\n0 8\n")
{
    return "ITEM: TIMESTEP\n" + std::to_string(timestep)
           + "\nITEM: NUMBER OF ATOMS\n"
           + std::to_string(std::count(atoms.begin(), atoms.end(), '\n'))
           + "\nITEM: BOX BOUNDS " + box + "ITEM: ATOMS " + columns + "\n"
           + atoms;
}

Triple positionIn(const std::string& dump)
{
    return particlesOf(dump).at(0).position;
}

std::string threeSnapshots()
{
    const std::string columns = "id x y z diameter";
    return snapshot(0, columns, "") + snapshot(10, columns, "1 0 1 1 0.5\n")
           + snapshot(20, columns, "2 0 2 2 0.25\n1 0 3 3 0.125\n");
}

}

TEST(ParticleDump, ReadsTheColumnsThatItKnowsAndNamesTheRest)
{
    const std::string dump = snapshot(
        0, "id type type x y z vx vy vz v_x omegax omegay omegaz radius ",
        "1 1 1 0.5 2 3 4 5 6 99 7 8 9 0.25 \n");
    const Particle p = particlesOf(dump).at(0);
    EXPECT_EQ(p.position, (Triple{0.5, 2, 3}));
    EXPECT_EQ(p.diameter, 0.5);
    EXPECT_EQ(p.velocity, (Triple{4, 5, 6}));
    EXPECT_EQ(p.spin, (Triple{7, 8, 9}));
    EXPECT_EQ(p.row, 10);
    expectNote(dump, "not used: 'id', 'type', 'type', 'v_x'\n");
    EXPECT_EQ(
        particlesOf(dump, {{"vx", "vy", "vz"}, {}, ""}).at(0).velocity,
        Triple{});
}

TEST(ParticleDump, ScaledAndUnwrappedCoordinatesEndInTheBox)
{
    EXPECT_EQ(
        positionIn(snapshot(0, "xs ys zs radius", "0.75 0.5 0.25 1\n")),
        (Triple{0.5, 2, 2}));
    EXPECT_EQ(
        positionIn(snapshot(0, "xsu ysu zsu radius", "2.75 -0.5 0.25 1\n")),
        (Triple{0.5, 2, 2}));

    // z is not periodic.
    const std::string far = snapshot(0, "xu yu zu radius", "4.5 -6 9 1\n");
    EXPECT_EQ(positionIn(far), (Triple{0.5, 2, 9}));
    expectNote(far, "into the dump's box: 1");
}

TEST(ParticleDump, TiltedBoxesScaleAndWrapAlongTheirEdges)
{
    // The edges are (4 0 0), (-1 4 0) and (2 1 8), from the origin.
    const std::string box = "xy xz yz pp pp pp\n-1 6 -1\n0 5 2\n0 8 1\n";
    const Triple inside{2 - 0.25 + 1.5, 1 + 0.75, 6};
    EXPECT_EQ(
        positionIn(snapshot(0, "xs ys zs radius", "0.5 0.25 0.75 1\n", box)),
        inside);
    EXPECT_EQ(
        positionIn(snapshot(0, "xu yu zu radius", "6.25 -1.25 14 1\n", box)),
        inside);
}

TEST(ParticleDump, TakesTheLastSnapshotOrTheOneAskedFor)
{
    const std::string dump = threeSnapshots();
    ASSERT_EQ(particlesOf(dump).size(), 2U);
    EXPECT_EQ(particlesOf(dump)[0].diameter, 0.25);
    expectNote(dump, "timestep 20: the last of 3");
    expectNote(dump, "ids are not sorted");
    EXPECT_TRUE(particlesOf(dump, {{}, 0, ""}).empty());
    EXPECT_EQ(particlesOf(dump, {{}, 10, ""}).at(0).diameter, 0.5);
    expectRefusal(dump, "3 snapshots, from 0 to 20", {{}, 15, ""});
}

TEST(ParticleDump, RefusesACutAtAnyByteOfTheLastSnapshot)
{
    const std::string dump = threeSnapshots();
    for (std::size_t size = dump.rfind("ITEM: TIMESTEP") + 1;
         size < dump.size(); ++size)
    {
        const std::string cut = dump.substr(0, size);
        EXPECT_THROW(particlesOf(cut), particleCsv::Refusal) << cut;
        EXPECT_EQ(particlesOf(cut, {{}, 10, ""}).size(), 1U) << cut;
    }
    expectRefusal(dump + "3 0 0 0 1\n", "has 3 atoms, but should have 2");
}

TEST(ParticleDump, ConvertsItsUnits)
{
    const std::string dump = snapshot(
        0, "xs ys zs radius vx vy vz omegax omegay omegaz",
        "0.75 0.5 0.25 1 1 2 3 4 5 6\n");
    const Particle cgs = particlesOf(dump, {{}, {}, "cgs"}).at(0);
    expectNear(cgs.position, {0.005, 0.02, 0.02});
    EXPECT_EQ(cgs.diameter, 0.02);
    expectNear(cgs.velocity, {0.01, 0.02, 0.03});
    expectNear(cgs.spin, {4, 5, 6});

    const std::string micro = "ITEM: UNITS\nmicro\nITEM: TIME\n0\n" + dump;
    const Particle p = particlesOf(micro).at(0);
    expectNear(p.position, {5e-7, 2e-6, 2e-6});
    expectNear(p.velocity, {1, 2, 3});
    expectNear(p.spin, {4e6, 5e6, 6e6});

    expectNote(dump, "taken as si");
    expectRefusal(micro, "but the injector's are 'si'", {{}, {}, "si"});
    expectRefusal("ITEM: UNITS\nlj\n" + dump, "'lj' cannot be converted");
    expectNote("ITEM: UNITS\nlj\n" + dump, "units are si", {{}, {}, "si"});
}

TEST(ParticleDump, RefusesWhatLacksSizesOrABox)
{
    expectRefusal(
        snapshot(0, "id type xs ys zs", "1 1 0 0 0\n"),
        "row 9: column 'd' is missing");
    expectRefusal(
        snapshot(0, "x y z radius", "0 0 0\n"), "row 10: '0 0 0' has 3");
    expectRefusal(
        snapshot(0, "x y z radius", "", "pp pp pp\n0 1\n1 1\n0 1\n"),
        "no length along y");
    expectRefusal(
        snapshot(0, "x y z radius", "", "abc origin pp pp pp\n"),
        "unknown kind of box");
    expectRefusal(
        "ITEM: TIMESTEP\n0\nITEM: NUMBER OF ENTRIES\n0\n", "must be custom");
}
