// SPDX-License-Identifier: GPL-3.0-or-later
// Filters a resolved flow around each particle, and sets its drag beside the
// laws of the filtered solvers (Pepiot and Desjardins 2010, section 5).

#include "CloudFunction.H"
#include "FluidProperties.H"
#include "IOdictionary.H"
#include "RectilinearMesh.H"
#include "ResultTable.H"
#include "addToRunTimeSelectionTable.H"
#include "demConversions.H"

namespace Foam
{

class ResolvedDrag : public CloudFunction
{
public:
    TypeName("resolvedDrag");

    ResolvedDrag(const word& name, const Time& time, const dictionary& dict)
        : CloudFunction(name, time),
          table_(
              time, name, "resolvedDrag", "For each particle and filter width")
    {
        read(dict);
    }

    bool write() override;

private:
    enum Item
    {
        place,
        velocity,
        force,
        idAndDiameter
    };

    using Record = FixedList<vector, 4>;

    //- The weighted volumes of the whole and of the fluid, and the fluid's flow
    using Sums = std::pair<vector2D, vector>;

    void readSettings(const dictionary& dict) override;
    List<Record> allParticles() const;
    scalarField weightsAlong(int axis, scalar centre, scalar width) const;
    Sums filter(
        const vector& centre, scalar width, const scalarField& alpha,
        const vectorField& U) const;
    void addRow(
        const Record& particle, scalar width, const Sums& sums,
        const FluidProperties& fluid);

    std::unique_ptr<RectilinearMesh> grid_;
    bool gaussian_ = false;
    scalarList widths_;
    wordList lawNames_;
    std::vector<autoPtr<DragLaw>> laws_;
    ResultTable table_;
};

defineTypeNameAndDebug(ResolvedDrag, 0);
addToRunTimeSelectionTable(functionObject, ResolvedDrag, dictionary);

}

void Foam::ResolvedDrag::readSettings(const dictionary& dict)
{
    allowKeys(dict, {"kernel", "widths", "laws"});
    if (!cloud().settings().resolved || cloud().settings().cylinderDepth > 0)
    {
        refuseEntry(
            dict, "type",
            "It needs a resolved solver, and spheres on a mesh of three "
            "dimensions.");
    }
    grid_ = std::make_unique<RectilinearMesh>(fieldMesh());
    gaussian_ =
        readChoice(dict, "kernel", {"box", "Gaussian"}, "box") == "Gaussian";
    widths_ = dict.getOrDefault("widths", scalarList());
    const scalar most = 10 * mesh().bounds().mag();
    if (widths_.empty() || min(widths_) <= 0 || max(widths_) > most)
    {
        refuseEntry(
            dict, "widths",
            "Give a list of lengths in m, above 0 and up to " + Foam::name(most)
                + '.');
    }
    lawNames_ = dict.getOrDefault("laws", wordList(1, "Beetstra"));
    laws_.clear();
    for (const word& law : lawNames_)
    {
        dictionary choice(dict.name() / "laws");
        choice.add("type", law);
        laws_.push_back(DragLaw::New(choice));
    }
}

//- A filter may be as wide as the mesh, so every rank needs them all.
Foam::List<Foam::ResolvedDrag::Record> Foam::ResolvedDrag::allParticles() const
{
    const dem::Particles& particles = cloud().particles();
    DynamicList<Record> own;
    for (int i = 0; i < particles.nOwned(); ++i)
    {
        if (particles.fluidLoad[i].known)
        {
            const dem::Motion& motion = particles.motion[i];
            own.append(Record{
                toFoam(motion.position), toFoam(motion.velocity),
                toFoam(particles.fluidLoad[i].force),
                vector(
                    static_cast<scalar>(particles.identity[i].id),
                    2 * motion.radius(), 0)});
        }
    }
    List<Record> all;
    for (const List<Record>& ofRank : fromAllRanks(List<Record>(own)))
    {
        all.append(ofRank);
    }
    std::sort(
        all.begin(), all.end(),
        [](const Record& a, const Record& b)
        { return a[idAndDiameter].x() < b[idAndDiameter].x(); });
    return all;
}

//- For each layer of cells: the kernel's integral, with its periodic images
Foam::scalarField Foam::ResolvedDrag::weightsAlong(
    const int axis, const scalar centre, const scalar width) const
{
    const scalar deviation = width / sqrt(8 * Foam::log(2.0));
    const scalar reach = gaussian_ ? 6 * deviation : width / 2;
    const auto below = [&](const scalar level)
    {
        const scalar offset = min(max(level, -reach), reach);
        return gaussian_ ? erf(offset / (M_SQRT2 * deviation)) : offset / reach;
    };
    scalar period = 0;
    for (const dem::Vec3& known : cloud().periods())
    {
        period = max(
            period,
            mag(toFoam(known)[axis]) > 0.5 * length(known) ? length(known) : 0);
    }
    const label nImages =
        period > 0 ? static_cast<label>(reach / period) + 1 : 0;

    const std::vector<scalar>& planes = grid_->planes(axis);
    scalarField weights(max(static_cast<label>(planes.size()) - 1, 0), Zero);
    forAll(weights, layer)
    {
        for (label image = -nImages; image <= nImages; ++image)
        {
            const scalar from = centre + image * period;
            weights[layer] +=
                below(planes[layer + 1] - from) - below(planes[layer] - from);
        }
    }
    return weights;
}

Foam::ResolvedDrag::Sums Foam::ResolvedDrag::filter(
    const vector& centre, const scalar width, const scalarField& alpha,
    const vectorField& U) const
{
    std::array<scalarField, 3> weights;
    vector low(GREAT * vector::one);
    vector high(-low);
    for (int axis = 0; axis < 3; ++axis)
    {
        weights[axis] = weightsAlong(axis, centre[axis], width);
        forAll(weights[axis], layer)
        {
            if (weights[axis][layer] > 0)
            {
                low[axis] = min(low[axis], grid_->planes(axis)[layer]);
                high[axis] = grid_->planes(axis)[layer + 1];
            }
        }
    }
    Sums sums(vector2D::zero, vector::zero);
    grid_->forEachCellIn(
        low, high,
        [&](const label cell)
        {
            const RectilinearMesh::Place& at = grid_->placeOf(cell);
            const scalar weight =
                weights[0][at[0]] * weights[1][at[1]] * weights[2][at[2]];
            sums.first += weight * vector2D(1, alpha[cell]);
            sums.second += weight * alpha[cell] * U[cell];
        });
    return sums;
}

void Foam::ResolvedDrag::addRow(
    const Record& particle, const scalar width, const Sums& sums,
    const FluidProperties& fluid)
{
    const scalar d = particle[idAndDiameter].y();
    const scalar fraction = sums.first.y() / sums.first.x();
    const vector slip =
        sums.second / max(sums.first.y(), ROOTVSMALL) - particle[velocity];
    const scalar Re = fraction * mag(slip) * d / fluid.nu.value();

    // The mean pressure gradient carries the share of the solid fraction.
    const vector drag =
        fraction
        * (particle[force]
           + fluid.rho.value() * dem::sphereVolume(d / 2) * cloud().gravity());
    const scalar stokes =
        3 * M_PI * fluid.rho.value() * sqr(fluid.nu.value()) * Re;
    table_.add("id", particle[idAndDiameter].x());
    table_.add("width", width);
    table_.add("alpha", fraction);
    table_.add("Re", Re);
    table_.add("F", Re > ROOTVSMALL ? (drag & slip) / (mag(slip) * stokes) : 0);
    forAll(lawNames_, law)
    {
        table_.add(lawNames_[law], laws_[law]->F(max(fraction, 0.05), Re));
    }
    table_.add("slip_", slip);
    table_.add("drag_", drag);
    table_.endRow();
}

bool Foam::ResolvedDrag::write()
{
    const auto& transport =
        mesh().lookupObject<IOdictionary>("transportProperties");
    const word phase = continuousPhase(transport);
    const FluidProperties fluid(transport, phase);
    const auto& alpha = mesh().lookupObject<volScalarField>(
        IOobject::groupName("alpha", phase));
    const auto& U =
        mesh().lookupObject<volVectorField>(IOobject::groupName("U", phase));
    const List<Record> particles = allParticles();
    for (const scalar width : widths_)
    {
        List<vector2D> volumes(particles.size());
        List<vector> flows(particles.size());
        forAll(particles, i)
        {
            std::tie(volumes[i], flows[i]) =
                filter(particles[i][place], width, alpha, U);
        }
        combineOnAllRanks(volumes, plusEqOp<vector2D>());
        combineOnAllRanks(flows, plusEqOp<vector>());
        forAll(particles, i)
        {
            addRow(particles[i], width, {volumes[i], flows[i]}, fluid);
        }
    }
    return true;
}
