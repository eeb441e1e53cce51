#include "core/files/section/rolled_file.h"

#include "core/files/tables/size_table.h"

#include <nlohmann/json.hpp>

namespace gyradius {

RolledRef readRolled(Members& part) {
    std::string name;
    part.require("size", name, from_json::textOf);
    std::optional<RolledSize> saved;
    part.object("table", [&](Members& members) {
        RolledSize& size = saved.emplace();
        members.require("name", size.name, from_json::textOf);
        members.read("other_name", size.otherName, from_json::textOf);
        members.require("shape", size.shape, from_json::textOf);
        members.require("unit", size.unit, [](const Json& json) {
            return allUnits[from_json::choiceOf(json, {"mm", "cm", "m", "in", "ft"})];
        });
        for (const auto& [key, member] : rolledNumbers) members.read(key, size.*member, from_json::numberOf);
        checkSize(size);
    });
    // A name that was changed by hand leaves the old row behind.
    if (saved && (name == saved->name || isSameSizeName(name, saved->name))) return RolledRef(*saved);
    return RolledRef(forKey("size", [&] { return sizeNamed(name); }));
}

void writeRolled(const RolledSize& size, Json& part) {
    part["size"] = size.name;
    Json& table = part["table"] = {{"name", size.name}};
    if (!size.otherName.empty()) table["other_name"] = size.otherName;
    table["shape"] = size.shape;
    table["unit"] = nameOf(size.unit);
    for (const auto& [key, member] : rolledNumbers) {
        if (size.*member != 0) table[key] = size.*member;
    }
}

}  // namespace gyradius
