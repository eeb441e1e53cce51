#include "core/results/topic.h"

namespace gyradius {

const std::vector<PartKey>& partKeys() {
    static const std::vector<PartKey> keys = [] {
        std::vector<PartKey> all;
        for (const Topic* topic : topics()) std::ranges::copy(topic->partKeys(), std::back_inserter(all));
        return all;
    }();
    return keys;
}

void tryToAnswer(Results& results, std::string_view key, const std::function<void()>& work) {
    try {
        forKey(key, work);
    } catch (const Unanswerable& fault) {
        results.faults.push_back(fault.diagnostic);
    }
}

const AreaProperties& areaOf(const Results& results) {
    if (!results.area) throw Unanswerable({Code::NeedsArea});
    return *results.area;
}

}  // namespace gyradius
