#include "core/topics/mass/mass.h"

#include "core/files/section/members.h"
#include "core/topics/wires/wires.h"

namespace gyradius::mass {
namespace {

void addReactionRows(RowList& rows, const Reactions& reactions, const MassProperties* mass) {
    const auto cleaned = [](double share) { return std::abs(share) < tolerances::arithmeticNoise ? 0 : share; };
    const Point pin{cleaned(reactions.pin.x), cleaned(reactions.pin.y)};
    const double roller = cleaned(reactions.roller);
    rows.add("supports.pin.x", pin.x);
    rows.add("supports.pin.y", pin.y);
    rows.add("supports.roller", roller);
    RowList newer = rows.newer();
    newer.add("supports.pin.magnitude", norm(pin));
    newer.add("supports.pin.angle", degreesOf(pin));
    if (mass == nullptr) return;
    for (const auto& [key, share] :
         {std::pair("pin.x", pin.x), {"pin.y", pin.y}, {"pin.magnitude", norm(pin)}, {"roller", roller}})
        newer.add(std::string("reactions.") + key, share * mass->total * units::standardGravity);
}

class MassTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&wires::topic(), &density::topic()}; }

    void read(Members& top, Document& document) const override {
        top.object("supports", [&](Members& members) {
            Supports& supports = document.questions.get<Supports>();
            members.require("pin", supports.pin, from_json::pointOf);
            members.require("roller", supports.roller, from_json::pointOf);
            members.read("direction", supports.direction, from_json::valueOf);
        });
        top.objects("masses", [&](Members& members) {
            PointMass& point = document.questions.get<PointMasses>().emplace_back();
            members.require("mass", point.mass, from_json::valueOf);
            members.require("at", point.at, from_json::spacePointOf);
        });
        top.with("hang", [&](const Json& json) {
            for (const ValuePoint& point : from_json::pointsOf(json))
                document.questions.get<HangPoints>().push_back({point});
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        if (const auto* supports = document.questions.find<Supports>()) {
            MemberWriter members = top.object("supports");
            members.point("pin", supports->pin);
            members.point("roller", supports->roller);
            members.value("direction", supports->direction);
        }
        for (const PointMass& mass : document.questions.get<PointMasses>()) {
            MemberWriter members = top.item("masses");
            members.value("mass", mass.mass);
            members.point("at", mass.at, mass.at.z);
        }
        std::vector<ValuePoint> points;
        for (const HangPoint& point : document.questions.get<HangPoints>()) points.push_back(point.at);
        top.points("hang", points);
    }

    std::vector<PartKey> partKeys() const override {
        return {{thicknessKey}, {.name = heightKey, .ofLines = true, .isLevel = true}};
    }

    void visitValues(Document& document, const Visit& visit) const override {
        if (auto* supports = document.questions.find<Supports>()) {
            visitPlace(supports->pin, visit);
            visitPlace(supports->roller, visit);
            visit(supports->direction, anAngle);
        }
        if (auto* masses = document.questions.find<PointMasses>()) {
            for (PointMass& mass : *masses) {
                visit(mass.mass, {units::mass});
                visitPlace(mass.at, visit);
                visit(mass.at.z, {});
            }
        }
        if (auto* points = document.questions.find<HangPoints>()) {
            for (HangPoint& point : *points) visitPlace(point.at, visit);
        }
    }

    void spellOutLengths(Document& document) const override {
        for (Part& part : document.parts) {
            if (part.hasArea() && !part.hole && part.property(density::densityKey) != nullptr)
                part.properties.emplace(thicknessKey, 1);
        }
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        const Layout& layout = results.layout;
        const bool massive = hasMasses(document);
        if (results.bounds().empty()) {
            for (const PointMass& mass : document.questions.get<PointMasses>())
                results.lineBounds.add(forKey("masses", [&] { return mass.at.in(layout.scope); }));
        }
        if (massive) {
            tryToAnswer(results, "masses", [&] {
                results.centreOfGravity = results.answers.put(massOf(document, layout, results.region)).centre;
                if (std::optional<Diagnostic> warning = missingDensities(document))
                    results.warnings.push_back(std::move(*warning));
            });
        }
        const auto* supports = document.questions.find<Supports>();
        if (supports != nullptr && results.centreOfGravity && massive == results.answers.has<MassProperties>())
            tryToAnswer(results, "supports",
                        [&] { results.answers.put(reactionsOf(*supports, layout.scope, *results.centreOfGravity)); });
        forKey("hang", [&] {
            for (const HangPoint& point : document.questions.get<HangPoints>()) {
                const Point at = point.at.in(layout.scope);
                if (results.centreOfGravity && massive == results.answers.has<MassProperties>())
                    results.answers.get<HangingTurns>().degrees.push_back(hangingTurn(at, *results.centreOfGravity));
            }
        });
    }

    bool standsAlone(const Document& document) const override { return document.questions.has<PointMasses>(); }

    void addRows(RowList rows, const Results& results) const override {
        if (const auto* mass = results.answers.find<MassProperties>()) {
            rows.add("mass.total", mass->total);
            rows.add("mass.weight", mass->total * units::standardGravity);
            rows.addPoint("mass.centre.", mass->centre);
            rows.unlisted(mass->z == 0).addCoordinate("mass.centre.z", mass->z);
        }
        if (const auto* reactions = results.answers.find<Reactions>())
            addReactionRows(rows, *reactions, results.answers.find<MassProperties>());
        const std::vector<double>& turns = results.answers.get<HangingTurns>().degrees;
        for (std::size_t i = 0; i < turns.size(); ++i) rows.newer().add("hang.angle." + std::to_string(i), turns[i]);
    }

    void declare(Declarations& list) const override {
        list.group("centre-of-mass");
        list.add("mass.total", units::mass, "m");
        list.add("mass.weight", newtonUnits, "W");
        list.addPoint("mass.centre", "@_G");
        list.add("mass.centre.z", units::length, "z_G").named("mass.centre").signedAs();
        list.group("reactions");
        for (const bool share : {true, false}) {
            const auto add = [&](const std::string& member, const char* name,
                                 const std::string& symbol) -> Declaration& {
                if (!share) return list.add("reactions." + member, newtonUnits, symbol).named(name);
                return list.add("supports." + member, units::none, "\\frac{" + symbol + "}{W}")
                    .named(name)
                    .with(&Declaration::shareOf, "mass.weight");
            };
            const char* family = share ? "share-at-pin" : "force-at-pin";
            add("pin.x", "pin", "R_{Ax}").signedAs(Sense::Rightward).inFamily(family).onNewLine();
            add("pin.y", "pin", "R_{Ay}").signedAs(Sense::Upward).inFamily(family);
            add("pin.magnitude", "pin-resultant", "R_A").onNewLine();
            if (share) list.add("supports.pin.angle", angleUnits, "\\theta _A").repeatingEvery(360);
            add("roller", "roller", "R_B").signedAs().onNewLine();
        }
        list.group("hanging");
        list.add("hang.angle.#", angleUnits, "\\theta _{H,#}").repeatingEvery(360);
    }

    void work(Worksheet& sheet) const override { workMass(sheet); }
};

}  // namespace

const Topic& topic() {
    static const MassTopic topic;
    return topic;
}

}  // namespace gyradius::mass
