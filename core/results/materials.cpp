#include "core/results/materials.h"

#include "core/results/topic.h"

namespace gyradius {

std::vector<std::size_t> materialsOf(const Document& document) {
    if (std::ranges::all_of(document.parts, [](const Part& part) { return part.properties.empty(); })) return {};
    std::map<std::string, std::size_t> known;
    std::vector<std::size_t> materials;
    for (const Part& part : document.parts) {
        std::string signature;
        for (const PartKey& key : partKeys()) {
            if (const Value* value = key.ofMaterial ? part.property(key.name) : nullptr)
                signature += std::string(key.name) + "=" + value->text() + ";";
        }
        materials.push_back(
            part.hole || part.hidden || !part.hasArea() ? 0 : known.emplace(signature, known.size()).first->second);
    }
    return known.size() > 1 ? materials : std::vector<std::size_t>{};
}

}  // namespace gyradius
