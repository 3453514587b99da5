// SPDX-License-Identifier: GPL-3.0-or-later
#include "CutCellFlow.H"
#include "Timed.H"
#include "AndersonMixing.H"
#include "CutMomentum.H"
#include "dictionaryChecks.H"
#include "resolvedFlow.H"

Foam::CutCellFlow::CutCellFlow(CarrierFields& fields, ResolvedCloud& particles)
    : fields_(fields), particles_(particles), mesh_(fields.mesh), grid_(mesh_),
      forcing_(startForcing(fields, particles)),
      pressure_(fields, grid_, particles.heldGravity(), restarts()),
      hasPast_(
          restarts() && fields.U.nOldTimes() > 0 && fields.alpha.nOldTimes() > 0
          && fields.phi.nOldTimes() > 0)
{
    fields.divStress.writeOpt() = IOobject::NO_WRITE;
    readControls();
    particles.move({});
    warnOfCoarseCells(grid_, particles);
    const CutGeometry cuts = cutAndFill();
    if (!restarts())
    {
        Info << "Fitting the flow to the particles and patches" << nl;
        iterate(cuts, {}, nullptr);
    }
    fields.U.oldTime();
    fields.alpha.oldTime();
    fields.phi.oldTime();
    if (fields.timeScheme.secondOrder())
    {
        // A second old level makes OpenFOAM write the first, for a restart.
        fields.U.oldTime().oldTime();
        fields.alpha.oldTime().oldTime();
        fields.phi.oldTime().oldTime();
    }
}

void Foam::CutCellFlow::readControls()
{
    const dictionary& controls =
        readOptionalSubDict(mesh_.solutionDict(), "PIMPLE");
    leastIterations_ = readIterations(controls, "nOuterCorrectors", 1);
    mostIterations_ =
        max(readIterations(controls, "maxCouplingIterations", 30),
            leastIterations_);
    tolerance_ = readNumber(controls, "couplingTolerance", above(0), 1e-4);
    listUnusedControls(
        mesh_,
        {"nOuterCorrectors", "maxCouplingIterations", "couplingTolerance"});
    const dictionary& penalty = particles_.penaltySettings();
    warnInapplicable(penalty, penalty.toc(), "resolvedPenaltyFoam");
    warnInapplicable(
        mesh_.solutionDict(), {"coupledSolver"}, "resolvedPenaltyFoam");
}

bool Foam::CutCellFlow::restarts() const
{
    return particles_.restarted() && fields_.hasSavedFlux();
}

Foam::CutGeometry Foam::CutCellFlow::cutAndFill()
{
    CutGeometry cuts(grid_, particles_.bodies(), particles_.travel());
    setFluidFraction(fields_.alpha, cuts.fractions);
    return cuts;
}

//- New particles take the fluid's place, and not its momentum.
void Foam::CutCellFlow::forgetEarlierShapes()
{
    particles_.move({});
    cutAndFill();
    fields_.alpha.oldTime() == fields_.alpha;
    hasPast_ = false;
}

Foam::scalarField
Foam::CutCellFlow::anticipate(const CutGeometry& cuts, const FlowStep& step)
{
    const surfaceScalarField& last = fields_.phi.oldTime();
    scalarField flux(grid_.byLink(last));
    if (step.ratio > 0)
    {
        const scalar reach = min(step.ratio, 2.0);
        const volVectorField& oldU = fields_.U.oldTime();
        flux += reach * (flux - grid_.byLink(last.oldTime()));
        fields_.U.primitiveFieldRef() +=
            reach * (oldU.primitiveField() - oldU.oldTime().primitiveField());
        renewCoupledPatches(fields_.U);
    }
    return scalarField(cuts.apertures * flux);
}

Foam::vector Foam::CutCellFlow::holdMeanFlow(const scalar mobility)
{
    return forcing_ ? mobility
                          * forcing_->shift(
                              fields_.U, fields_.alpha,
                              scalarField(mesh_.nCells(), mobility))
                    : vector::zero;
}

Foam::scalarField
Foam::CutCellFlow::weightsOfUnknowns(const FlowStep& step) const
{
    const ParticleCloud& cloud = particles_.cloud();
    const scalar radius = max(cloud.largestDiameter() / 2, SMALL);
    const scalar rate =
        1 / step.implicitTime
        + (step.isInstant() ? 0 : 4 * fields_.nu.value() / sqr(radius));
    scalarField weights(particles_.triedSpeeds().size(), 1.0);
    weights.append(
        sqrt(
            fields_.alpha.primitiveField() * mesh_.V().field()
            / cloud.settings().volumeOf(radius))
        / (rate * radius));
    return weights;
}

//- With a forcing, the steps may be far longer than the flow takes to settle.
Foam::CutCellFlow::Mobility Foam::CutCellFlow::mobilityOf(
    const FlowStep& step, const CutMomentum* momentum) const
{
    if (!forcing_ || !momentum)
    {
        return {GREAT, step.implicitTime};
    }
    const scalarField mobility(momentum->mobility());
    const scalarField volumes(
        mesh_.V().field() * fields_.alpha.primitiveField());
    return {
        gSumProd(volumes, mobility) / gSum(volumes),
        min(gMax(mobility), step.implicitTime)};
}

void Foam::CutCellFlow::tryAgain(
    AndersonMixing& mixing, const scalarField& tried)
{
    scalarField better(particles_.betterSpeeds());
    const label nSpeeds = better.size();
    better.append(pressure_.values());
    const scalarField mixed(mixing.next(tried, better));
    particles_.tryAgain(SubList<scalar>(mixed, nSpeeds));
    pressure_.tryAgain(SubList<scalar>(mixed, mesh_.nCells(), nSpeeds));
}

void Foam::CutCellFlow::judge(const label nIterations, const scalar error)
{
    Info << "Coupling iterations = " << nIterations << ", error = " << error
         << nl;
    if (error > 1 && nIterations > 10)
    {
        FatalErrorInFunction << "At time " << mesh_.time().timeName()
                             << ", the particles' velocities have diverged."
                             << nl
                             << "Reduce deltaT, stiffen the contact, or raise "
                                "PIMPLE/maxCouplingIterations."
                             << exit(FatalError);
    }
    if (error > tolerance_ && !std::exchange(warnedOfIterations_, true))
    {
        WarningInFunction << "The particles' velocities have not converged in "
                          << nIterations << " iterations." << nl
                          << "    Reduce deltaT, tighten the solvers, or raise "
                             "PIMPLE/maxCouplingIterations."
                          << endl;
    }
}

void Foam::CutCellFlow::iterate(
    const CutGeometry& cuts, const FlowStep& step, CutMomentum* momentum)
{
    const auto [meanMobility, mostMobility] = mobilityOf(step, momentum);

    const vector freeGravity =
        particles_.cloud().gravity() - particles_.heldGravity();
    const label least = momentum ? leastIterations_ : forcing_ ? 8 : 1;
    pressure_.beginStep(cuts, step);
    AndersonMixing mixing(weightsOfUnknowns(step));
    const vectorField firstU(
        momentum ? vectorField() : fields_.U.primitiveField());
    vector push(Zero);
    for (label n = 1;; ++n)
    {
        const std::vector<Body>& bodies = particles_.bodies();
        const CutGeometry::WallMotion motion = cuts.motionOf(bodies);
        std::vector<Impulse> impulses(bodies.size());
        scalarField tried(particles_.triedSpeeds());
        tried.append(pressure_.values());
        if (momentum)
        {
            const vector forced =
                forcing_ ? forcing_->acceleration() : vector::zero;
            push = step.implicitTime * forced;
            momentum->solve(
                forced + freeGravity - pressure_.gradient(), bodies, motion);
            momentum->addImpulses(bodies, impulses);
        }
        else
        {
            fields_.U.primitiveFieldRef() =
                firstU + push
                - SubField<vector>(pressure_.gradient(), firstU.size());
            push += holdMeanFlow(meanMobility);
            fields_.U.correctBoundaryConditions();
        }
        pressure_.project(bodies, motion, mostMobility, impulses);
        push += holdMeanFlow(meanMobility);

        const scalar error = particles_.respond(std::move(impulses), push);
        if ((n >= least && error <= tolerance_)
            || n >= max(mostIterations_, least))
        {
            judge(n, error);
            break;
        }
        tryAgain(mixing, tried);
    }
    finishStep(cuts);
}

void Foam::CutCellFlow::finishStep(const CutGeometry& cuts)
{
    cuts.fillBodies(particles_.bodies(), fields_.U.primitiveFieldRef());
    fields_.U.correctBoundaryConditions();
    pressure_.finishStep();
    particles_.finishStep();
}

void Foam::CutCellFlow::advance()
{
    const dem::Timed timed(dem::Phase::momentum);
    if (particles_.admit())
    {
        forgetEarlierShapes();
    }
    const FlowStep step(
        mesh_.time(), hasPast_ && fields_.timeScheme.secondOrder());
    particles_.move(step);
    const CutGeometry cuts = cutAndFill();
    CutMomentum momentum(fields_, cuts, step, anticipate(cuts, step));
    iterate(cuts, step, &momentum);
    hasPast_ = true;
    if (forcing_)
    {
        forcing_->report();
    }
}
