// SPDX-License-Identifier: GPL-3.0-or-later
// Particle files as people save them, and as they get them wrong.

#include "particleFileFixtures.H"

#include <cmath>

using namespace particleFiles;

namespace
{

//- Each text must hold one particle, that of "x,y,z,d\n0.1,-2,30,0.004\n"
void expectTheCleanParticle(const std::initializer_list<std::string> texts)
{
    for (const std::string& text : texts)
    {
        SCOPED_TRACE(text);
        std::vector<Particle> particles;
        EXPECT_NO_THROW(particles = particlesOf(text));
        ASSERT_EQ(particles.size(), 1U);
        EXPECT_EQ(particles[0].position, (Triple{0.1, -2, 30}));
        EXPECT_EQ(particles[0].diameter, 0.004);
        EXPECT_EQ(particles[0].velocity, Triple{});
        EXPECT_EQ(particles[0].spin, Triple{});
    }
}

std::string utf16(const std::u16string& text, const bool isBigEndian)
{
    std::string bytes;
    for (const char16_t unit : text)
    {
        bytes += static_cast<char>(isBigEndian ? unit / 256 : unit % 256);
        bytes += static_cast<char>(isBigEndian ? unit % 256 : unit / 256);
    }
    return bytes;
}

}

TEST(ParticleCsv, ColumnsComeInAnyOrder)
{
    const auto particles = particlesOf(
        "omegaZ,w,d,omegaX,z,u,y,omegaY,x,v\n10,7,4,8,3,5,2,9,1,6\n");
    ASSERT_EQ(particles.size(), 1U);
    EXPECT_EQ(particles[0].position, (Triple{1, 2, 3}));
    EXPECT_EQ(particles[0].diameter, 4);
    EXPECT_EQ(particles[0].velocity, (Triple{5, 6, 7}));
    EXPECT_EQ(particles[0].spin, (Triple{8, 9, 10}));
}

TEST(ParticleCsv, DelimitersQuotesAndPaddingMakeNoDifference)
{
    expectTheCleanParticle(
        {"x,y,z,d\n0.1,-2,30,0.004\n", "x,y,z,d\n0.1,-2,30,0.004",
         " X , Y,Z ,D\n  .1, -2. ,+3E+01,4e-3  \n",
         "\"x\",\"y\",\"z\",\"d\"\n\"0.1\", \"-2\",\"30\",\"0.004\"\n",
         "\"x,y,z,d\"\n\"0.1,-2,30,0.004\"\n",
         "x\ty\tz\td\n0.1\t-2\t30\t0.004\n\t\t\t\n",
         "x\ty\tz\td\n0.1 -2\t\t30\t0.004\n",
         "  x   y z\td\n 0.1  -2 30\t 0.004 \n", "x|y|z|d\n0.1|-2|30|0.004\n",
         "sep=;\nx;y;z;d\n0.1;-2;30;0.004\n",
         "sep=:\nx:y:z:d\n0.1:-2:30:0.004\n", "# x,y,z,d\n0.1 -2 30 0.004\n",
         "# x y z d\n0.1,-2,30,0.004\n", "x,y,z,d,,\n0.1,-2,30,0.004,\n",
         "\n,,,\nx,y,z,d\n \n0.1,-2,30,0.004\n,,,\n\"\",\"\"\n\n\x1A"});
}

TEST(ParticleCsv, EncodingsAndLineEndsMakeNoDifference)
{
    const std::u16string wide =
        u"\u7C92\u5B50 \U0001F600\r\nx [m]\ty [m]\tz [m]\td [\u00B5m]\r\n"
        u"0.1\t\u22122\t30\t4000\r\n";
    const char* const windows1252 =
        "Sch\xFCttung\nx [m],y [m],z [m],d [\xB5m],\xFF\n0.1\xA0,\x96"
        "2,30,4000,\xE9\n";
    expectTheCleanParticle(
        {"\xEF\xBB\xBFx,y,z,d\r\n0.1,-2,30,0.004\r\n",
         "x,y,z,d\r0.1,-2,30,0.004\r", utf16(wide, false), utf16(wide, true),
         utf16(u"\uFEFF" + wide, false), utf16(u"\uFEFF" + wide, true),
         windows1252,
         "X (M),Y (M),Z (M),D (\u039CM)\n\u00A00.1,\u22122,30,4000\n"});
}

TEST(ParticleCsv, NumbersMayHaveDecimalCommasOrFortranExponents)
{
    expectTheCleanParticle(
        {"x;y;z;d\n0,1;-2;30;4,0E-03\n", "x\ty\tz\td\n0,1\t-2\t30\t0,004\n",
         "x,y,z,d\n\"0,1\",-2,30,\"0,004\"\n",
         "x y z d\n1.0D-01 -2d0 30 4e\u22123\n"});
}

TEST(ParticleCsv, TitlesCommentsAndOtherColumnsAreLeftOut)
{
    expectTheCleanParticle(
        {"Bed of 4 mm beads,,,\nSaved 2024-01-02\n\nx,y,z,d\n0.1,-2,30,0.004\n",
         "Columns x y z d\nx,y,z,d\n0.1,-2,30,0.004\n",
         "2\" pipe\nx,y,z,d\n# first\n0.1,-2,30,0.004\n#0,0,0,1\n% end\n",
         ",x,y,z,d\n0,0.1,-2,30,0.004\n",
         "x,y,note,z,d\n0.1,-2,\"a, \"\"b\"\"\nc\",30,0.004\n"});
    expectNote(",x,y,z,d,rho\n", "not used: number 1 (no name), 'rho'");
    expectNote("My bed\nx,y,z,d\n", "row 2, below the title 'My bed'");
    expectNote("x,y,z,d\n0,0,0,1\n#0,0,2,1\n", "among the particles: 1");
}

TEST(ParticleCsv, LengthsAreConverted)
{
    expectTheCleanParticle(
        {"x [mm],y (cm),z/m,d_um\n100,-200,30,4000\n",
         "x [mm] y [mm] z [m] radius [mm]\n100 -2000 30 2\n",
         "x in mm;y, mm;z m;Diameter (microns)\n100;-2000;30;4000\n",
         "id,x,y,z,d\n-,mm,[m],m,(mm)\n7,100,-2,30,4\n",
         "\"x\n[mm]\",\"y\n[m]\",z [m],d [m]\n100,-2,30,0.004\n",
         "All in mm\nx [mm],y [mm],z [mm],d [mm]\n100,-2000,30000,4\n"});
    expectNote("x [m],y [m],z [m],d [mm]\n", "to SI: d from '[mm]'");
}

TEST(ParticleCsv, VelocitiesAndSpinsAreConverted)
{
    const Particle p = particlesOf(
        "x [in],y [ft],z [nm],d [m],u [mm/s],v (cm s^-1),w_m_s,"
        "omegaX [rpm],omegaY [\u00B0/s],omegaZ [1/s]\n1,1,1,1,5,5,5,60,90,3\n")
        [0];
    expectNear(p.position, {0.0254, 0.3048, 1e-9});
    expectNear(p.velocity, {0.005, 0.05, 5});
    expectNear(p.spin, {2 * M_PI, M_PI / 2, 3});
}

TEST(ParticleCsv, KnowsTheNamesOfOtherPrograms)
{
    for (const std::string header :
         {"Points:0,Points:1,Points:2,d,U:0,U:1,U:2,omega:0,omega:1,omega:2",
          "Points_0,Points_1,Points_2,d,v_0,v_1,v_2,omega_0,omega_1,omega_2",
          "pos_x,pos_y,pos_z,Particle Diameter,vx,vy,vz,spinX,spinY,spinZ",
          "Position.X,Position.Y,Position.Z,dp,X Velocity,Y Velocity,"
          "Z Velocity,Angular Velocity.X,\u03C9y,Omega Z"})
    {
        SCOPED_TRACE(header);
        const Particle p = particlesOf(header + "\n1,2,3,4,5,6,7,8,9,10\n")[0];
        EXPECT_EQ(p.position, (Triple{1, 2, 3}));
        EXPECT_EQ(p.diameter, 4);
        EXPECT_EQ(p.velocity, (Triple{5, 6, 7}));
        EXPECT_EQ(p.spin, (Triple{8, 9, 10}));
    }
}

TEST(ParticleCsv, ColumnsThatGiveTheSameQuantityMustAgree)
{
    const std::string header = "Points:0,x,y,z,d,r\n";
    expectTheCleanParticle({header + "0.100001,0.1,-2,30,0.004,0.002\n"});
    const std::string moved = header + "0.2,0.1,-2,30,0.004,0.002\n";
    expectRefusal(moved, "row 2: 'x' and 'Points:0' both give x");
    EXPECT_EQ(particlesOf(moved, {{"x"}, {}, ""})[0].position[0], 0.2);
    expectRefusal(header + "0,0,0,0,1,1\n", "'d' and 'r' both give d");
}

TEST(ParticleCsv, LongFilesKeepEveryRowAcrossBlocks)
{
    // The title's length moves each byte of a row onto a block's end.
    for (std::size_t shift = 1; shift <= 12; ++shift)
    {
        std::u16string text = std::u16string(shift, u't') + u"\r\nx,y,z,d\r\n";
        for (int i = 0; i < 2000; ++i)
        {
            text += u"1,2,3,0.25\r\n";
        }
        for (const std::string& bytes :
             {utf16(text, false), std::string(text.begin(), text.end())})
        {
            const auto particles = particlesOf(bytes);
            ASSERT_EQ(particles.size(), 2000U);
            EXPECT_EQ(particles.back().row, 2002);
        }
    }
}

TEST(ParticleCsv, VisitsParticlesBeforeItHasReadTheFile)
{
    std::string text = "x,y,z,d\n";
    for (int i = 0; i < 20000; ++i)
    {
        text += "1,2,3,4\n";
    }
    std::istringstream file(text);
    std::streamoff readAtFirst = 0;
    particleCsv::read(
        file,
        [&](const Particle& p) {
            readAtFirst =
                p.row == 2 ? std::streamoff(file.tellg()) : readAtFirst;
        });
    EXPECT_GT(readAtFirst, 0);
    EXPECT_LT(readAtFirst, 40000);
}

TEST(ParticleCsv, RowsAreNumberedAsInAnEditor)
{
    const auto particles = particlesOf("x,y,z,d\n0,0,0,1\n\n0,0,2,1\n");
    ASSERT_EQ(particles.size(), 2U);
    EXPECT_EQ(particles[0].row, 2);
    EXPECT_EQ(particles[1].row, 4);
}

TEST(ParticleCsv, HeaderAloneMeansNoParticles)
{
    EXPECT_TRUE(particlesOf("x,y,z,d\n").empty());
}

TEST(ParticleCsv, RefusesBadHeaders)
{
    expectRefusal("", "empty");
    expectRefusal(
        "0,0,0,1\n", "row 1: the file begins with '0,0,0,1' and has no header");
    expectRefusal("Bed\nx,y,z,diamter\n", "row 2: column 'd' is missing");
    expectRefusal("x,y,z,d,X\n", "column 'X' is repeated");
    expectRefusal("x,y,z\n", "column 'd' is missing");
    expectRefusal("x,y,z,d,u,w\n", "column 'v' is missing");
    expectRefusal("x,y,z,d,omegaZ\n", "column 'omegaX' is missing");
}

TEST(ParticleCsv, RefusesLikelyMisspellingsUnlessTheyAreIgnored)
{
    for (const std::string name :
         {"omgeaX", "omega", "wx", "sipn_z", "rotX", "veloctiy_x", "vlex",
          "speed", "up", "u_knots"})
    {
        const std::string text = "x,y,z,d," + name + "\n0,0,0,1,2\n";
        expectRefusal(text, "unknown column '" + name + "' looks like a");
        expectNote(text, "not used: '" + name + "'", {{name}, {}, ""});
    }
    expectNote("x,y,z,d,id,T,fx,ix,level,volume,mass,meanU:0\n", "'meanU:0'");
    expectRefusal("x,y,z,d\n", "ignoreColumns has 'T'", {{"T"}, {}, ""});
}

TEST(ParticleCsv, RefusesUnitsThatAreInDoubt)
{
    expectRefusal("x,y,z,d (mm)\n", "'d (mm)' is in '(mm)', but 'z' has no");
    expectRefusal("x [mm],y [mm],z [mm],d [mm],u,v,w\n", "'w' has no unit");
    expectRefusal("x [yd],y,z,d\n", "unknown unit '[yd]'");
    expectRefusal("x [m/s],y,z,d\n", "unknown unit '[m/s]'");
    expectRefusal(
        "x [m],y,z,d\nmm,m,m,m\n", "row 2: column 'x [m]' has a second");
    expectRefusal(
        "Lengths in mm\nx,y,z,d\n", "row 1: 'Lengths in mm' speaks of mm");
    expectRefusal("x,y,z,d\n# m m m mm\n", "speaks of mm");
    expectRefusal("x,y,z,d,unit\n0,0,0,1,mm\n", "'unit' speaks of units");
}

TEST(ParticleCsv, RefusesMarksThatMayGroupThousands)
{
    expectRefusal("x;y;z;d\n0;0;0;1.250\n", "row 2: '1.250' may have");
    expectRefusal("x\ty\tz\td\n0\t0\t0\t1,250\n", "row 2: '1,250' may have");
    expectRefusal(
        "x;y;z;d\n0,5;0;0;1\n1.250;0;0;1\n", "row 3: '1.250' and '0,5'");
    EXPECT_EQ(
        particlesOf("x;y;z;d\n0;0;0;1.250\n0.5;0;0;1\n")[0].diameter, 1.25);
    EXPECT_EQ(particlesOf("x;y;z;d\n0;0;0;1,250\n")[0].diameter, 1.25);
}

TEST(ParticleCsv, NeitherLosesNorInventsARow)
{
    expectRefusal(
        "0,0,0,1\nx,y,z,d\n", "row 1: '0,0,0,1' looks like a particle");
    expectRefusal("x,y,z,d\n#N/A,0,0,1\n", "row 2: x is '#N/A'");
    expectRefusal("x,y,z,d\n0,0,0,1\n#DIV/0!,0,0,1\n", "row 3: x is '#DIV/0!'");
    expectRefusal("id,x,y,z,d\n1,0,0,0,1\nTotal,0,0,0,1\n", "row 3: 'Total'");
    expectRefusal("x,y,z,d,note\n0,0,0,1,\"\n0,0,2,1,\"\n", "row 2: the quote");
    expectRefusal("Time,x,y,z,d\n0,0,0,0,1\n1,0,0,0,1\n", "several snapshots");
}

TEST(ParticleCsv, NamesFormatsThatItCannotRead)
{
    expectRefusal("\x1F\x8B\x08", "gzip");
    expectRefusal("PK\x03\x04", "workbook");
    expectRefusal(std::string("\xFF\xFE\0\0x\0\0\0", 8), "UTF-32");
    expectRefusal(utf16(u"\uFEFFx,y,z,d", false) + "0", "odd number of bytes");
    expectRefusal(std::string(100, '\0'), "binary data");
    expectRefusal(std::string(100000, '1'), "longer than");
    expectRefusal("x,y,z,d\n", "for LAMMPS dumps", {{}, 5, ""});
}

TEST(ParticleCsv, RefusesWhatIsNotOneFiniteNumber)
{
    for (const std::string cell :
         {"nan", "NaN", "inf", "-inf", "1e999", "1e200", "", "1mm", "1 000",
          "0x10", "1.2.3", "1e", "+-1", "1-", "(1)"})
    {
        expectRefusal(
            "x,y,z,d\n0,0,0,1\n0," + cell + ",0,1\n",
            "row 3: y is '" + cell + "'");
    }
}

TEST(ParticleCsv, RefusesDiametersThatAreNotPositive)
{
    expectRefusal("x,y,z,d\n0,0,0,0\n", "row 2: d is '0'");
    expectRefusal("d,x,y,z\n-1e-3,0,0,0\n", "row 2: d is '-1e-3'");
}

TEST(ParticleCsv, RefusesRowsOfAnotherLength)
{
    expectRefusal("x,y,z,d\n0,0,0\n", "has 3 values");
    expectRefusal("x,y,z,d\n0,0,0,1,5\n", "has 5 values");
    expectRefusal("x,y,z,d,\n0,0,0,1,5\n", "has 5 values");
}
