#include "core/files/section/exercise_file.h"

#include "core/model/exercise.h"
#include "core/support/number_text.h"

#include <cmath>
#include <nlohmann/json.hpp>

namespace gyradius {
namespace {

Variation variationOf(const std::string& name, const Json& json, Document& document) {
    const auto numberOf = [&](const Json& each) {
        return from_json::valueOf(each).in({document.unit, {}, document.forceUnit}, {});
    };
    Variation variation{name};
    if (json.is_array()) {
        for (const Json& each : json) {
            if (std::ranges::count(variation.listed, numberOf(each)) == 0) variation.listed.push_back(numberOf(each));
            if (variation.listed.size() > 5000) refuse(Code::TooManyValues);
        }
        if (json.empty()) refuse(Code::ExpectedNumber);
        return variation;
    }
    Members::of(json, "/problem/vary/" + name, document.unknown, [&](Members& members) {
        members.require("from", variation.from, numberOf);
        members.require("to", variation.to, numberOf);
        members.read("step", variation.step, numberOf);
    });
    variation.check();
    return variation;
}

}  // namespace

void readExercise(Members& top, Document& document) {
    top.object("problem", [&](Members& members) {
        Exercise exercise;
        members.with("statement", [&](const Json& json) {
            exercise.statement = from_json::textOf(json);
            if (exercise.statement.size() > Exercise::longestStatement)
                refuse(Code::MustBeAtMost, {std::to_string(Exercise::longestStatement)});
        });
        members.with("tolerance", [&](const Json& json) {
            exercise.tolerance = from_json::numberOf(json);
            if (exercise.tolerance <= 0) refuse(Code::MustBePositive);
            if (exercise.tolerance >= 1) refuse(Code::MustBeBelow, {"1"});
        });
        members.with("seed", [&](const Json& json) {
            if (!json.is_number_unsigned()) refuse(Code::MustBeWhole);
            exercise.seed = json.get<std::uint64_t>();
        });
        members.with("unit", [&](const Json& json) {
            exercise.unit = allUnits[from_json::choiceOf(json, {"mm", "cm", "m", "in", "ft"})];
        });
        members.read("negative_product", exercise.negativeProduct, from_json::flagOf);
        members.with("require", [&](const Json& json) {
            for (const std::string& text : from_json::textsOf(json))
                exercise.require.push_back(Comparison::parse(text));
        });
        members.with("vary", [&](const Json& json) {
            if (!json.is_object()) refuse(Code::ExpectedObject);
            for (const auto& item : json.items())
                exercise.vary.push_back(
                    forKey(item.key(), [&] { return variationOf(item.key(), item.value(), document); }));
        });
        document.questions.put(std::move(exercise));
    });
}

void writeExercise(const Document& document, Json& top) {
    const auto* exercise = document.questions.find<Exercise>();
    if (exercise == nullptr) return;
    Json& json = top["problem"];
    if (!exercise->statement.empty()) json["statement"] = exercise->statement;
    json["tolerance"] = exercise->tolerance;
    if (exercise->seed != Exercise{}.seed) json["seed"] = exercise->seed;
    if (exercise->unit) json["unit"] = nameOf(*exercise->unit);
    if (exercise->negativeProduct) json["negative_product"] = *exercise->negativeProduct;
    for (const Comparison& condition : exercise->require) json["require"].push_back(condition.text());
    for (const Variation& each : exercise->vary)
        json["vary"][each.name] =
            each.listed.empty() ? Json{{"from", each.from}, {"to", each.to}, {"step", each.step}} : Json(each.listed);
}

}  // namespace gyradius
