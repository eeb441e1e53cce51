#include "core/topics/mass/mass.h"

#include "core/files/section/members.h"
#include "core/topics/wires/wires.h"

namespace gyradius::mass {
namespace {

void addReactionRows(RowList& rows, const Reactions& reactions, const MassProperties* mass) {
    const auto cleaned = [](double share) { return std::abs(share) < 1e-14 ? 0 : share; };
    const Point pin{cleaned(reactions.pin.x), cleaned(reactions.pin.y)};
    const double roller = cleaned(reactions.roller);
    rows.add("supports.pin.x", pin.x, Measure::Ratio);
    rows.add("supports.pin.y", pin.y, Measure::Ratio);
    rows.add("supports.roller", roller, Measure::Ratio);
    RowList newer = rows.newer();
    newer.add("supports.pin.magnitude", norm(pin), Measure::Ratio);
    newer.add("supports.pin.angle", degreesOf(pin), Measure::Angle);
    if (mass == nullptr) return;
    for (const auto& [key, share] :
         {std::pair("pin.x", pin.x), {"pin.y", pin.y}, {"pin.magnitude", norm(pin)}, {"roller", roller}})
        newer.add(std::string("reactions.") + key, share * mass->total * standardGravity, Measure::Weight);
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
            Value mass;
            Corner place;
            members.require("mass", mass, from_json::valueOf);
            members.require("at", place, from_json::cornerOf);
            document.questions.get<PointMasses>().push_back({mass, place.at, place.bulge});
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
            members.point("at", mass.at, mass.z);
        }
        std::vector<ValuePoint> points;
        for (const HangPoint& point : document.questions.get<HangPoints>()) points.push_back(point.at);
        top.points("hang", points);
    }

    std::vector<PartKey> partKeys() const override { return {{thicknessKey}, {heightKey, {}, true}}; }

    void visitValues(Document& document, const Visit& visit) const override {
        if (auto* supports = document.questions.find<Supports>()) {
            visitPlace(supports->pin, visit);
            visitPlace(supports->roller, visit);
            visit(supports->direction, plainNumber);
        }
        if (auto* masses = document.questions.find<PointMasses>()) {
            for (PointMass& mass : *masses) {
                visit(mass.mass, plainNumber);
                visitPlace(mass.at, visit);
                visit(mass.z, {});
            }
        }
        if (auto* points = document.questions.find<HangPoints>()) {
            for (HangPoint& point : *points) visitPlace(point.at, visit);
        }
    }

    void spellOutLengths(Document& document) const override {
        for (Part& part : document.parts) {
            if (part.hasArea() && part.property(density::densityKey) != nullptr)
                part.properties.emplace(thicknessKey, 1);
        }
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        const Layout& layout = results.layout;
        const bool massive = hasMasses(document);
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

    Box boundsAlone(const Document& document, const Layout& layout) const override {
        Box box;
        forKey("masses", [&] {
            for (const PointMass& mass : document.questions.get<PointMasses>()) box.add(mass.at.in(layout.scope));
        });
        return box;
    }

    void addRows(RowList rows, const Results& results) const override {
        if (const auto* mass = results.answers.find<MassProperties>()) {
            rows.add("mass.total", mass->total, Measure::Mass);
            rows.add("mass.weight", mass->total * standardGravity, Measure::Weight);
            rows.addPoint("mass.centre.", mass->centre);
            rows.addCoordinate("mass.centre.z", mass->z);
        }
        if (const auto* reactions = results.answers.find<Reactions>())
            addReactionRows(rows, *reactions, results.answers.find<MassProperties>());
        const std::vector<double>& turns = results.answers.get<HangingTurns>().degrees;
        for (std::size_t i = 0; i < turns.size(); ++i)
            rows.newer().add("hang.angle." + std::to_string(i), turns[i], Measure::Angle);
    }

    Symbols symbols(const Notation& /*notation*/) const override {
        return {{"mass.total", "m"},
                {"mass.weight", "W"},
                {"mass.centre.x", "x_G"},
                {"mass.centre.y", "y_G"},
                {"mass.centre.z", "z_G"},
                {"supports.pin.x", "\\frac{R_{Ax}}{W}"},
                {"supports.pin.y", "\\frac{R_{Ay}}{W}"},
                {"supports.pin.magnitude", "\\frac{R_A}{W}"},
                {"supports.roller", "\\frac{R_B}{W}"},
                {"supports.pin.angle", "\\theta _A"},
                {"reactions.pin.x", "R_{Ax}"},
                {"reactions.pin.y", "R_{Ay}"},
                {"reactions.pin.magnitude", "R_A"},
                {"reactions.roller", "R_B"},
                {"hang.angle.#", "\\theta _{H,#}"}};
    }

    void work(Worksheet& sheet) const override { workMass(sheet); }
};

}  // namespace

const Topic& topic() {
    static const MassTopic topic;
    return topic;
}

}  // namespace gyradius::mass
