// SPDX-License-Identifier: GPL-3.0-or-later

#include "WallLayer.H"

#include "wallFvPatch.H"

Foam::WallLayer::WallLayer(const volVectorField& U, const ParticleDrag& drag)
    : U_(U), drag_(drag), beyond_(U.mesh().nBoundaryFaces(), Zero),
      slips_(U.mesh().nBoundaryFaces(), Zero)
{
    const fvMesh& mesh = U.mesh();
    vectorField spans(mesh.nBoundaryFaces(), Zero);
    for (const fvPatch& patch : mesh.boundary())
    {
        if (patch.coupled())
        {
            SubList<vector>(
                spans, patch.size(), patch.start() - mesh.nInternalFaces()) =
                patch.delta()();
        }
    }
    for (const fvPatch& patch : mesh.boundary())
    {
        if (!polyPatch::constraintType(patch.type()))
        {
            patches_.push_back(patch.index());
            forAll(patch, i)
            {
                addFace(patch.start() + i, spans);
            }
        }
    }
}

void Foam::WallLayer::addFace(
    const label meshFace, const vectorField& spansAcrossPatches)
{
    // Of the cosine to the normal. The rest are beside the cell.
    constexpr scalar leastInward = 0.3;

    const fvMesh& mesh = U_.mesh();
    const vectorField& centres = mesh.cellCentres();
    const label cell = mesh.faceOwner()[meshFace];
    const vector normal = normalised(mesh.faceAreas()[meshFace]);
    const std::size_t first = inwards_.size();
    scalar sum = 0;
    for (const label f : mesh.cells()[cell])
    {
        const label onBoundary = f - mesh.nInternalFaces();
        const label source =
            onBoundary < 0
                ? mesh.faceOwner()[f] + mesh.faceNeighbour()[f] - cell
                : mesh.nCells() + onBoundary;
        const vector span = onBoundary < 0 ? centres[source] - centres[cell]
                                           : spansAcrossPatches[onBoundary];
        const scalar rise = -(span & normal);
        if (rise > leastInward * mag(span))
        {
            const scalar weight = (rise / mag(span) - leastInward) / mag(span);
            inwards_.push_back({source, weight});
            sum += weight * rise;
        }
    }
    for (std::size_t i = first; i < inwards_.size(); ++i)
    {
        inwards_[i].weight /= sum;
    }
    faces_.push_back(
        {cell, normal,
         mag(normal & (mesh.faceCentres()[meshFace] - centres[cell])), first,
         inwards_.size()});
}

//- Against a drag rate K, the fluid approaches its speed in the bed as
//  1 - exp(-y sqrt(K/(alpha nu))). This is where the tangent to that profile
//  at the cell's centre meets the wall.
Foam::scalar Foam::WallLayer::slipInBed(
    const Face& face, const scalar speed, const scalar alpha,
    const vector2D& solids) const
{
    if (solids.y() < SMALL)
    {
        return 0;
    }
    const scalar radius = solids.y() / (2 * solids.x());
    const scalar x = face.distance
                     * sqrt(
                         drag_.rateOfSolids(radius, alpha, speed) * solids.y()
                         / (alpha * drag_.nu()));
    return x > 40 ? 1 : x < 1e-8 ? 0 : 1 - x / std::expm1(x);
}

//- The same tangent, to a profile whose eddy viscosity is a damped kappa y+
Foam::scalar Foam::WallLayer::slipInLogLayer(
    const Face& face, const scalar speed, const scalar wallNut) const
{
    constexpr scalar kappa = 0.41;
    constexpr scalar dampingLength = 17;

    const scalar nu = drag_.nu();
    const scalar yPlusOverUPlus = 1 + max(wallNut, 0.0) / nu;
    const scalar yPlus = sqrt(yPlusOverUPlus * speed * face.distance / nu);
    const scalar eddies =
        kappa * yPlus * sqr(std::expm1(-yPlus / dampingLength));
    return max(1 - yPlusOverUPlus / (1 + eddies), 0.0);
}

//- The same, to the profile that the cells resolve
Foam::scalar
Foam::WallLayer::slipOfProfile(const Face& face, const vector& past) const
{
    vector slope = Zero;
    for (std::size_t i = face.firstInward; i < face.endInward; ++i)
    {
        const auto [source, weight] = inwards_[i];
        const vector& other =
            source < U_.size() ? U_[source] : beyond_[source - U_.size()];
        slope += weight * (other - U_[face.cell]);
    }
    return max(1 - face.distance * (slope & past) / magSqr(past), 0.0);
}

void Foam::WallLayer::update(
    const volScalarField& alpha, const List<vector2D>& solids)
{
    const fvMesh& mesh = U_.mesh();
    const auto* nut =
        mesh.findObject<volScalarField>(IOobject::groupName("nut", U_.group()));
    if (faces_.empty() || (solids.empty() && !nut))
    {
        return;
    }
    for (const fvPatchVectorField& values : U_.boundaryField())
    {
        if (values.coupled() && !solids.empty())
        {
            SubList<vector>(
                beyond_, values.size(),
                values.patch().start() - mesh.nInternalFaces()) =
                values.patchNeighbourField()();
        }
    }

    auto next = faces_.begin();
    for (const label patch : patches_)
    {
        const fvPatchVectorField& values = U_.boundaryField()[patch];
        const fvPatchScalarField* wallNut =
            nut ? &nut->boundaryField()[patch] : nullptr;
        if (wallNut && wallNut->type().find("WallFunction") == word::npos)
        {
            wallNut = nullptr;
        }

        // A sliding wall's facets are not quite along its velocity.
        const scalar leak = isA<wallFvPatch>(values.patch()) ? 0.2 : 1e-6;
        const label start = values.patch().start() - mesh.nInternalFaces();
        forAll(values, i)
        {
            const Face& face = *next++;
            vector past = U_[face.cell] - values[i];
            past -= (past & face.normal) * face.normal;
            const scalar speed = mag(past);
            const bool isOpen =
                sqr(values[i] & face.normal) > sqr(leak) * magSqr(values[i]);
            if (isOpen || speed < 1e-100)
            {
                slips_[start + i] = Zero;
                continue;
            }

            // Particles that move with the fluid leave its profile as it is.
            scalar share =
                solids.empty()
                    ? 0
                    : min(
                        slipInBed(
                            face, speed, alpha[face.cell], solids[face.cell]),
                        slipOfProfile(face, past));
            if (wallNut)
            {
                share = max(share, slipInLogLayer(face, speed, (*wallNut)[i]));
            }
            slips_[start + i] = share * past;
        }
    }
}

void Foam::WallLayer::correct(tensorField& gradient) const
{
    const fvMesh& mesh = U_.mesh();
    forAll(slips_, i)
    {
        const label face = mesh.nInternalFaces() + i;
        const label cell = mesh.faceOwner()[face];
        gradient[cell] +=
            mesh.faceAreas()[face] * slips_[i] / mesh.cellVolumes()[cell];
    }
}
