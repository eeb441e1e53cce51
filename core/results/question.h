#pragma once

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
    std::vector<std::string> conditions{};
    bool operator==(const Sizing&) const = default;
};

}  // namespace gyradius
