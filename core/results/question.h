#pragma once

#include "core/shapes/rolled.h"

#include <string>
#include <vector>

namespace gyradius {

/// The keys of the results that are asked for. It is among the document's questions only while it has some.
struct Find {
    std::vector<std::string> keys{};
    bool operator==(const Find&) const = default;
};

/// The last sizing. The working shows its equations for as long as they hold.
struct Sizing {
    std::vector<std::string> varied{};
    std::vector<std::string> conditions{};  ///< Equations or, for the lightest size, comparisons.
    std::string lightest{};                 ///< The name of the rolled size that was chosen, if one was.
    std::vector<RolledSize> ownSizes{};     ///< The rows of its family that come from the user's own table.
    bool operator==(const Sizing&) const = default;
};

}  // namespace gyradius
