// SPDX-License-Identifier: GPL-3.0-or-later
// Each block of the list is first sifted for pairs that may touch, so that the
// costly force law runs on full lanes while the block is still in the cache.

#include "pairSweep.H"
#include "BlockPrefetch.H"
#include "lanes.H"

namespace dem
{
namespace
{

constexpr int blockSize = PairList::blockSize;

//- The difference of the vectors, and the sum of the scalars in lane 3
LADEN_INLINE Vec4 relative(const Vec4 a, const Vec4 b)
{
    return a + Vec4{-1, -1, -1, 1} * b;
}

template<NormalLaw Normal, TangentialLaw Tangential, bool RollsOrAdheres>
class Sweep
{
public:
    Sweep(
        Particles& particles, PairList& list, const ContactSettings& settings,
        const SweepStep& step, const Reach& reach)
        : particles_(particles), list_(list), motion_(particles.motion.data()),
          load_(particles.load.data()), identity_(particles.identity.data()),
          pairs_(list.pairs.data()), shear_(list.shear.data()),
          roll_(list.roll.data()), laws_(settings.pairs.data()),
          nPairs_(static_cast<int>(list.pairs.size())),
          nMaterials_(settings.nMaterials), number_(list.sweep), step_(step),
          reach_(reach)
    {
    }

    double run(const BeforeBlock& beforeBlock) const
    {
        int chosen[blockSize + 2 * lanes];
        int nChosen = 0;
        Wide frequencySqr{};
        for (int first = 0; first < nPairs_; first += blockSize)
        {
            if (beforeBlock)
            {
                beforeBlock(first / blockSize);
            }
            const int end = smaller(first + blockSize, nPairs_);
            nChosen = sift(first, end, chosen, nChosen);
            BlockPrefetch prefetch(
                particles_, list_, first / blockSize + 1, nChosen / lanes + 1);
            prefetch.instalment();

            // Pairs that do not fill the lanes wait for the next block.
            const int nReady =
                end < nPairs_ ? nChosen / lanes * lanes : nChosen;
            for (int k = nChosen; k % lanes != 0; ++k)
            {
                chosen[k] = chosen[0];
            }
            for (int done = 0; done < nReady; done += lanes)
            {
                prefetch.instalment();
                frequencySqr =
                    larger(frequencySqr, push(chosen + done, nReady - done));
            }
            nChosen -= nReady;
            for (int k = 0; k < nChosen; ++k)
            {
                chosen[k] = chosen[nReady + k];
            }
        }
        return largestLane(frequencySqr);
    }

private:
    static constexpr bool history = Tangential == TangentialLaw::history;

    LADEN_INLINE Vec4 separation(const Pair& pair) const
    {
        return relative(
            motion_[pair.second].position, motion_[pair.first].position);
    }

    LADEN_INLINE int
    sift(int index, const int end, int* const chosen, int nChosen) const
    {
        for (; index + lanes <= end; index += lanes)
        {
            const Columns apart =
                gather([&](const int lane)
                       { return separation(pairs_[index + lane]); });
            const Wide limit = reach_.radiusFactor * apart.last + reach_.margin;
            const Wide excess = dot(apart.vector, apart.vector) - limit * limit;
#pragma GCC unroll 4
            for (int k = 0; k < Wide::nParts; ++k)
            {
                const Mask4 near = excess.part[k] < 0;
                for (int n = 0; n < 4; ++n)
                {
                    chosen[nChosen] = index + 4 * k + n;
                    nChosen -= static_cast<int>(near[n]);
                }
            }
        }
        for (; index < end; ++index)
        {
            chosen[nChosen++] = index;
        }
        return nChosen;
    }

    LADEN_INLINE Touch<Wide> touchOf(const Pair* const pair) const
    {
        const auto a = [&](const int lane) -> const Motion&
        {
            return motion_[pair[lane].first];
        };
        const auto b = [&](const int lane) -> const Motion&
        {
            return motion_[pair[lane].second];
        };

        const Columns apart =
            gather([&](const int lane) { return separation(pair[lane]); });
        const Wide distance = length(apart.vector);
        const Triple<Wide> normal = (1 / (distance + tiny)) * apart.vector;
        const Columns predicted =
            gather([&](const int lane)
                   { return relative(a(lane).predicted, b(lane).predicted); });
        const Columns velocity =
            gather([&](const int lane)
                   { return relative(a(lane).velocity, b(lane).velocity); });
        const Columns spin =
            gather([&](const int lane)
                   { return a(lane).surfaceSpin + b(lane).surfaceSpin; });

        return {
            normal,
            apart.last - distance,
            dot(predicted.vector, normal),
            velocity.vector + cross(spin.vector, normal),
            dot(spin.vector, normal) / apart.last,
            apart.last,
            velocity.last,
            predicted.last};
    }

    LADEN_INLINE Coefficients<Wide> lawOf(const Pair* const pair) const
    {
        if (nMaterials_ == 1)
        {
            const auto all = [](const double value)
            {
                return Wide::from([&](int) { return splat(value); });
            };
            return {all(laws_->stiffness),      all(laws_->damping),
                    all(laws_->stiffnessRatio), all(laws_->dampingRatio),
                    all(laws_->friction),       all(laws_->rollingFriction),
                    all(laws_->adhesion)};
        }
        return gatherLaws(
            [&](const int lane) -> const Coefficients<double>&
            {
                return laws_
                    [identity_[pair[lane].first].material * nMaterials_
                     + identity_[pair[lane].second].material];
            });
    }

    LADEN_INLINE Triple<Wide> relativeSpin(const Pair* const pair) const
    {
        return gather(
                   [&](const int lane)
                   {
                       const Motion& a = motion_[pair[lane].first];
                       const Motion& b = motion_[pair[lane].second];
                       return a.predicted[3] * a.surfaceSpin
                              - b.predicted[3] * b.surfaceSpin;
                   })
            .vector;
    }

    LADEN_INLINE void applyCouples(
        const Pair* const pair, const int count,
        const Triple<Wide>& couples) const
    {
        scatter(
            {couples, {}}, count,
            [&](const int lane, const Vec4& couple)
            {
                const auto [i, j] = pair[lane];
                load_[i].torquePerRadius += motion_[i].predicted[3] * couple;
                load_[j].torquePerRadius -= motion_[j].predicted[3] * couple;
            });
    }

    //- Evaluate a pair in each lane, and apply the first `count` of them
    LADEN_INLINE Wide push(const int* const index, const int count) const
    {
        Pair pair[lanes];
        for (int lane = 0; lane < lanes; ++lane)
        {
            pair[lane] = pairs_[index[lane]];
        }

        Triple<Wide> shear{};
        Wide lasting{};
        if constexpr (history)
        {
            const Columns stored =
                gather([&](const int lane) { return shear_[index[lane]].v; });
            lasting = oneIfPositive(stored.last - (number_ - 1.5));
            shear = lasting * stored.vector;
        }

        const Touch<Wide> touch = touchOf(pair);
        const Coefficients<Wide> law = lawOf(pair);
        ContactForce<Wide> contact =
            contactForce<Normal, Tangential>(touch, law, step_, shear);

        if constexpr (RollsOrAdheres)
        {
            Triple<Wide> roll{};
            if constexpr (history)
            {
                roll = lasting
                       * gather([&](const int lane)
                                { return roll_[index[lane]].v; })
                             .vector;
            }
            applyCouples(
                pair, count,
                adhereAndRoll<Tangential>(
                    contact, touch, relativeSpin(pair), law, step_, roll));
            if constexpr (history)
            {
                scatter(
                    {roll, {}}, count,
                    [&](const int lane, const Vec4& record)
                    { roll_[index[lane]].v = record; });
            }
        }
        if constexpr (history)
        {
            scatter(
                {shear, number_ * contact.touching}, count,
                [&](const int lane, const Vec4& record)
                { shear_[index[lane]].v = record; });
        }
        scatter(
            {contact.force, {}}, count,
            [&](const int lane, const Vec4& force)
            {
                load_[pair[lane].first].force += force;
                load_[pair[lane].second].force -= force;
            });
        if constexpr (Tangential != TangentialLaw::none)
        {
            scatter(
                {contact.torquePerRadius, {}}, count,
                [&](const int lane, const Vec4& torque)
                {
                    load_[pair[lane].first].torquePerRadius += torque;
                    load_[pair[lane].second].torquePerRadius += torque;
                });
        }
        return contact.frequencySqr;
    }

    const Particles& particles_;
    const PairList& list_;
    const Motion* motion_;
    Load* load_;
    const Identity* identity_;
    const Pair* pairs_;
    Packed4* shear_;
    Packed4* roll_;
    const Coefficients<double>* laws_;
    int nPairs_;
    int nMaterials_;
    double number_;
    SweepStep step_;
    Reach reach_;
};

}
}

double dem::sweepPairs(
    Particles& particles, PairList& list, const ContactSettings& settings,
    const SweepStep& step, const Reach& reach, const InstructionSet set,
    const BeforeBlock& beforeBlock)
{
    ++list.sweep;
    return withLaws(
        settings,
        [&](const auto normal, const auto tangential)
        {
            const auto run = [&](const auto rollsOrAdheres)
            {
                using Chosen = Sweep<normal(), tangential(), rollsOrAdheres()>;
                return vectorised(
                    [&] {
                        return Chosen(particles, list, settings, step, reach)
                            .run(beforeBlock);
                    },
                    set);
            };
            return rollOrAdhere(settings.pairs) ? run(std::true_type{})
                                                : run(std::false_type{});
        });
}
