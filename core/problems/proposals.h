#pragma once

#include "core/model/document.h"
#include "core/model/exercise.h"

namespace gyradius {

/// A size, a load or a property of a material that an exercise could vary.
struct Candidate {
    Variation variation{};  ///< A round range about its value.
    double value = 0;
    std::optional<std::size_t> dimension{};  ///< If it is no parameter yet.
    std::vector<std::size_t> places{};       ///< Likewise: where it stands among the loads and the materials.
    units::NamedUnit unit{};            ///< In which people give it. Without a name for a length or a plain number.
    double perUnit = 1;                 ///< That unit, in those of `value` and the range.
    bool isNegated = false;             ///< The load is minus the parameter, so that a sheet gives a plain size.
    std::vector<std::size_t> halves{};  ///< The places that have half its value.

    bool needsName() const { return dimension || !places.empty(); }
};

/// A drawing made ready to vary: dimensions and relations fix it, so that its contacts follow each change.
struct Proposal {
    Document document{};
    std::vector<Candidate> candidates{};

    static Proposal of(const Document& drawing);
    /// The document with a parameter for each of these that needs one.
    Document withNames(const std::vector<Candidate>& chosen) const;
};

/// About seven round values, from 0.7 to 1.3 times the value.
Variation rangeAbout(const std::string& name, double value);

}  // namespace gyradius
