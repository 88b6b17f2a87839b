#include "lib/io/programs/program.hpp"

#include <array>

namespace retic {

std::span<const Program* const> known_programs() {
    using namespace programs;
    // hybrid-Lambda's gammas would also pass as BPP's values, so it is asked first.
    static constexpr std::array all{
        &admixture_bayes, &argweaver, &beast,   &hybrid_lambda, &bpp,    &dendroscope,
        &legofit,         &miqograph, &paml,    &phylonet,      &phylox, &phynest,
        &revbayes,        &snaq,      &treemix, &tskit,
    };
    return all;
}

}  // namespace retic
