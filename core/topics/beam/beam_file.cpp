#include "core/topics/beam/beam.h"

#include "core/files/section/members.h"

#include <nlohmann/json.hpp>

namespace gyradius::beam {
namespace {

/// In the order of Support::Kind.
std::vector<std::string_view> supportNames() {
    return {"pin", "roller", "fixed"};
}

void readIntensity(const Json& json, Load& load) {
    if (!json.is_array()) {
        load.size = from_json::valueOf(json);
        return;
    }
    if (json.size() != 2) throw Refusal(Diagnostic::of(words::notAPair));
    load.size = from_json::valueOf(json[0]);
    load.endSize = from_json::valueOf(json[1]);
}

Load loadOf(Members& members, std::size_t number) {
    const std::array given{members.has("force"), members.has("couple"), members.has("w")};
    if (std::ranges::count(given, true) != 1) throw Refusal(aboutItem(words::loadKind, number));
    Load load{static_cast<Load::Kind>(std::ranges::find(given, true) - given.begin())};
    if (load.kind != Load::Kind::Distributed) {
        members.require("at", load.at, from_json::valueOf);
        members.require(load.kind == Load::Kind::Force ? "force" : "couple", load.size, from_json::valueOf);
        return load;
    }
    members.require("from", load.at, from_json::valueOf);
    members.require("to", load.to, from_json::valueOf);
    members.require("w", load.size, [&](const Json& json) {
        readIntensity(json, load);
        return load.size;
    });
    return load;
}

}  // namespace

void readBeam(Members& top, Document& document) {
    top.object("beam", [&](Members& members) {
        Beam& beam = document.questions.get<Beam>();
        members.require("length", beam.length, from_json::valueOf);
        members.objects("supports", [&](Members& item) {
            if (beam.supports.size() == mostLoads) throw Refusal(Diagnostic::of(words::indeterminate));
            Support& support = beam.supports.emplace_back();
            item.require("at", support.at, from_json::valueOf);
            item.require("kind", support.kind, [](const Json& json) {
                return static_cast<Support::Kind>(from_json::choiceOf(json, supportNames()));
            });
        });
        members.objects("loads", [&](Members& item) {
            if (beam.loads.size() == mostLoads) throw Refusal(aboutItem(words::tooManyLoads, mostLoads));
            beam.loads.push_back(loadOf(item, beam.loads.size() + 1));
        });
        members.read("at", beam.station, from_json::valueOf);
    });
}

void writeBeam(const Beam& beam, MemberWriter& top) {
    MemberWriter members = top.object("beam");
    members.value("length", beam.length);
    for (const Support& support : beam.supports) {
        MemberWriter item = members.item("supports");
        item.value("at", support.at);
        item.word("kind", supportNames()[static_cast<std::size_t>(support.kind)]);
    }
    for (const Load& load : beam.loads) {
        MemberWriter item = members.item("loads");
        if (load.kind != Load::Kind::Distributed) {
            item.value("at", load.at);
            item.value(load.kind == Load::Kind::Force ? "force" : "couple", load.size);
            continue;
        }
        item.value("from", load.at);
        item.value("to", load.to);
        if (load.endSize) item.point("w", {load.size, *load.endSize});
        else item.value("w", load.size);
    }
    if (beam.station) members.value("at", *beam.station);
}

}  // namespace gyradius::beam
