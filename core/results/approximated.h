#pragma once

#include <set>
#include <string>

namespace gyradius {

/// Among the answers: the keys of exact results for which a topic's working has the course's approximations.
struct Approximated {
    std::set<std::string> keys{};
};

}  // namespace gyradius
