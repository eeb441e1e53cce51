#pragma once

#include "core/model/exercise.h"
#include "core/problems/clash.h"
#include "core/results/results.h"

namespace gyradius {

inline constexpr std::size_t mostVariants = 5000;

/// The values of the varied parameters, in their order.
using Variant = std::vector<Parameter>;

/// The results of a variant, with all that its question asks for.
Results resultsAsAsked(const Document& document);

/// The variants of a document's exercise, in order. They are all different, meet its conditions, and keep the contacts
/// of the original. Each depends only on the document, the seed and its number.
class Variants {
public:
    enum class Walls {
        Any,
        /// None is much thinner than in the original, unless its thickness is what varies. Each variant also has the
        /// original's results and no others, so that a plate under water does not come to stand out of it.
        Sensible
    };

    /// Refuses a document without a question, and a parameter or a condition that it cannot use.
    Variants(Document document, std::uint64_t seed, Walls walls = Walls::Any);

    /// Finds the first `count`, or as many as there are. Returns how many it has.
    std::size_t findUpTo(std::size_t count);
    /// Refuses more than there are, or than the limit.
    void require(std::size_t count);

    const Document& original() const { return document_; }
    const std::vector<std::string>& keys() const { return keys_; }
    /// From 1, of those that have been found.
    const Variant& operator[](std::size_t number) const { return found_[number - 1]; }
    Document documentOf(std::size_t number) const;

private:
    bool accepts(const Variant& variant);
    bool meetsConditions(const Variant& variant) const;
    bool hasSensibleWalls(const Results& results) const;

    Document document_;
    std::uint64_t seed_;
    Walls walls_;
    std::vector<std::string> keys_;
    std::shared_ptr<const Results> results_;  ///< Of the original.
    std::vector<std::int64_t> contacts_;
    std::optional<Clash> clash_;  ///< Of the last variant that was worked out in full.
    double leastWall_ = 0;        ///< As a share of the section's size.
    std::uint64_t combinations_ = 1;
    std::uint64_t tried_ = 0;
    std::vector<Variant> found_;
};

}  // namespace gyradius
