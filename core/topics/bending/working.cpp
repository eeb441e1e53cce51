#include "core/topics/bending/bending.h"

#include "core/formula/reading.h"
#include "core/support/number_text.h"
#include "core/topics/bending/shear.h"
#include "core/working/chapters/chapters.h"
#include "core/working/typesetting/math_text.h"
#include "core/working/typesetting/unit_math.h"

namespace gyradius::bending {
namespace {

constexpr std::size_t mostWorkedProbes = 100;

/// The section as it resists bending, and the modular ratio of each solid.
struct Stiffness {
    Measures section{};
    std::map<std::size_t, Expr> ratios{};
};

std::map<std::size_t, Expr> workRatios(Worksheet& sheet, const Transformed& transformed) {
    const Document& document = sheet.document;
    std::map<std::size_t, Expr> moduli;
    const auto modulusOf = [&](std::size_t part) {
        const Value& value = *document.parts[part].property(modulusKey);
        const Units units = carriesUnits(value, sheet.results.layout.scope) ? units::stress : units::none;
        if (!moduli.contains(part)) moduli[part] = sheet.state(value, {"E_{#}", units, std::to_string(part + 1)});
        return moduli[part];
    };
    const Expr reference = modulusOf(transformed.reference);
    std::map<std::size_t, Expr> ratios;
    for (const Transformed::Material& material : transformed.materials) {
        const Expr own =
            document.parts[material.part].property(modulusKey) != nullptr ? modulusOf(material.part) : reference;
        const Expr ratio = ratios[material.part] =
            sheet.show({"n_{#}", {}, std::to_string(material.part + 1), {}, true}, own / reference);
        sheet.explain(ratio, {words::materialRatio});
    }
    return ratios;
}

Stiffness workTransformed(Worksheet& sheet, const Transformed& transformed) {
    sheet.heading(words::transformedSection);
    constexpr std::array keys{"transformed.ix", "transformed.iy", "transformed.ixy"};
    const auto& solids = piecesBySolid(sheet);
    if (solids.empty()) {
        Stiffness found{{sheet.result("transformed.area", {}),
                         {sheet.result("transformed.centroid.x", {}), sheet.result("transformed.centroid.y", {})}}};
        for (std::size_t k = 0; k < 3; ++k) found.section.moments[k] = sheet.result(keys[k], {});
        return found;
    }
    Stiffness stiffness{{}, workRatios(sheet, transformed)};
    std::vector<WorkedPiece> pieces;
    for (const auto& [part, piece] : solids) {
        WorkedPiece& scaled = pieces.emplace_back(piece);
        const Expr& ratio = stiffness.ratios[part];
        scaled.area = sheet.graph.define(sheet.labelOf(piece.element, "~nA", {2}), ratio * piece.area);
        for (std::size_t k = 0; k < 3; ++k)
            scaled.moments[k] = sheet.graph.define(
                sheet.labelOf(piece.element, std::array{"~nIx", "~nIy", "~nIxy"}[k], {4}), ratio * piece.moments[k]);
    }
    const std::vector<Expr> centre =
        workTotals(sheet, weighedOf(pieces))
            .show(sheet, {"transformed.area", "transformed.centroid.x", "transformed.centroid.y"});
    Measures& section = stiffness.section;
    section = {centre[0], {centre[1], centre[2]}};
    section.moments = workTransfer(sheet, pieces, section.centroid, "d'",
                                   [&](std::size_t k, const Expr& formula) { return sheet.result(keys[k], formula); });
    SlipRule unscaled{ratioOmitted, 1};
    for (const auto& [part, ratio] : stiffness.ratios) unscaled.overrides[ratio.id()] = 1;
    sheet.slips.push_back(unscaled);
    return stiffness;
}

class StressWork {
public:
    StressWork(Worksheet& sheet, const Stress& stress, Stiffness stiffness)
        : sheet_(sheet), stress_(stress), stiffness_(std::move(stiffness)) {}

    void run() {
        sheet_.heading(words::bending);
        const Loads& loads = sheet_.document.questions.get<Loads>();
        const auto state = [&](const Value& value, const char* symbol, int power) {
            return value.is(0) ? 0 : sheet_.state(value, {symbol, units::force * units::raised(units::length, power)});
        };
        force_ = state(loads.n, "N", 0);
        moment_ = {state(loads.mx, "M_x", 1), state(loads.my, "M_y", 1)};
        const auto& [ix, iy, ixy] = stiffness_.section.moments;
        skew_ = !same(ixy, 0, 100 * (ix.value() + iy.value())) && !(moment_.x.is(0) && moment_.y.is(0));
        slope_ = {-moment_.y / iy, moment_.x / ix};
        if (skew_) {
            const Expr product = sheet_.productSign() * ixy;
            const Expr determinant = ix * iy - squared(ixy);
            const Units units = units::stress / units::length;
            slope_ = {sheet_.show({"g_x", units}, -(moment_.y * ix + moment_.x * product) / determinant),
                      sheet_.show({"g_y", units}, (moment_.x * iy + moment_.y * product) / determinant)};
            for (const Expr& each : {slope_.x, slope_.y}) explain(each);
        }
        sample("stress.max", stress_.highest, "\\mathrm{max}", {});
        sample("stress.min", stress_.lowest, "\\mathrm{min}", {});
        if (stress_.bends())
            sheet_.explain(
                sheet_.result("stress.neutral_axis", angleOfTangent(-slope_.x, slope_.y, stress_.neutralAngle())),
                {words::neutralAxis});
        for (std::size_t i = 0; i < std::min(loads.probes.size(), mostWorkedProbes); ++i) {
            const std::string index = "\\sigma " + std::to_string(i + 1);
            const ExactPoint at{sheet_.state(loads.probes[i].x, {"x_{" + index + "}", {1}}),
                                sheet_.state(loads.probes[i].y, {"y_{" + index + "}", {1}})};
            sample("stress.at." + std::to_string(i), stress_.probes[i], index, at);
        }
    }

private:
    void explain(const Expr& quantity) {
        const bool transformed = !stiffness_.ratios.empty();
        const auto inertia = [&](const std::string& axis) {
            return "{\\bar{I}_" + (transformed ? "{" + axis + ",t}" : axis) + "}";
        };
        std::vector<std::string> terms;
        const auto add = [&](const std::string& term) { terms.push_back((terms.empty() ? "" : "+") + term); };
        if (!force_.is(0)) add(transformed ? "\\frac{N}{A_t}" : "\\frac{N}{A}");
        for (const char* term : {"g_x\\,c_x", "g_y\\,c_y"}) {
            if (skew_) add(term);
        }
        if (!skew_ && !moment_.x.is(0)) add("\\frac{M_x\\,c_y}" + inertia("x"));
        if (!skew_ && !moment_.y.is(0)) terms.push_back("-\\frac{M_y\\,c_x}" + inertia("y"));
        std::string rule;
        for (const std::string& term : terms) rule += term;
        if (transformed) rule = "n\\," + (terms.size() == 1 && moment_.y.is(0) ? rule : math::bracketed(rule));
        if (!force_.is(0) || !moment_.x.is(0) || !moment_.y.is(0))
            sheet_.explain(quantity, {skew_ ? words::skewBending : words::pureBending, {}, {"\\sigma =" + rule}});
        explainStressUnit(sheet_, quantity);
    }

    /// The exact result says where the extreme is. On a circle it lies where the stress rises fastest.
    std::optional<Expr> coordinateOf(Point at, Axis axis) const {
        if (std::optional<Expr> known = sheet_.tracing.coordinateAt(at, axis)) return known;
        for (const WorkedPiece& piece : sheet_.pieces) {
            const Term& term = sheet_.elements[piece.element].term;
            if (term.figure.shape == nullptr) continue;
            for (const ExactPoint& centre : term.figure.points(term.figure.shape->trace.centre)) {
                for (const double side : {1, -1}) {
                    const ExactPoint rim = term.frame(centre) + slope_ * (side * term.figure["r"] / slope_.length());
                    if (distance(rim.value(), at) <= 100 * sheet_.tracing.tolerance()) return rim[axis];
                }
            }
        }
        return std::nullopt;
    }

    void sample(const std::string& key, const Stress::Sample& sample, const std::string& index,
                const std::optional<ExactPoint>& given) {
        const Measures& section = stiffness_.section;
        ExactPoint arm;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (slope_[axis].is(0)) continue;
            const std::optional<Expr> place = given ? (*given)[axis] : coordinateOf(sample.at, axis);
            const Label label{std::string(axis == Axis::X ? "c_{x," : "c_{y,") + index + "}", {1}};
            arm[axis] = sheet_.show(label, place ? std::optional(*place - section.centroid[axis]) : std::nullopt,
                                    along(sample.at - stress_.centroid, axis));
            explain(arm[axis]);
        }
        const Expr plain =
            force_ / section.area +
            (skew_ ? slope_.dot(arm) : moment_.x * arm.y / section.moments[0] - moment_.y * arm.x / section.moments[1]);
        Expr ratio = 1;
        double miss = infinity;
        for (const auto& [part, each] : stiffness_.ratios) {
            const double own = std::abs(each.value() * plain.value() - sample.value);
            if (own < miss && sample.onMaterial) std::tie(miss, ratio) = std::pair(own, each);
        }
        const bool unworked = sheet_.results.answers.has<Transformed>() && stiffness_.ratios.empty();
        const Expr stress = sheet_.result(key, unworked ? std::nullopt : std::optional(ratio * plain));
        explain(stress);
        if (!ratio.is(1)) sheet_.slips.push_back({ratioOmitted, 0, {}, {{stress.id(), plain}}});
    }

    Worksheet& sheet_;
    const Stress& stress_;
    Stiffness stiffness_;
    Expr force_;
    ExactPoint moment_;
    ExactPoint slope_;
    bool skew_ = false;
};

}  // namespace

void explainStressUnit(Worksheet& sheet, const Expr& quantity) {
    const units::CourseUnits& course = sheet.results.course;
    const units::NamedUnit force = course.forWorking(units::force);
    const units::NamedUnit area = course.forWorking(units::area);
    const units::NamedUnit stress = course.forWorking(units::stress);
    const double factor = tidy(units::times(1, force.size / area.size / stress.size));
    if (factor != 1)
        sheet.explain(quantity, {{},
                                 {},
                                 {math::withUnit("1", math::unit(force.name + "/" + area.name)) + "=" +
                                  math::withUnit(math::given(factor), math::unit(stress.name))}});
}

void workBending(Worksheet& sheet) {
    const auto* transformed = sheet.results.answers.find<Transformed>();
    const Stiffness stiffness =
        transformed != nullptr ? workTransformed(sheet, *transformed) : Stiffness{sheet.section};
    if (const auto* stress = sheet.results.answers.find<Stress>()) StressWork(sheet, *stress, stiffness).run();
    if (sheet.results.answers.has<Shear>()) workShear(sheet, stiffness.section, stiffness.ratios);
    if (sheet.document.questions.get<Loads>().onlyShears())
        sheet.onRequest.insert(sheet.onRequest.end(), {"stress.", "elastic."});
    if (sheet.results.answers.has<ElasticModuli>()) workSectionModuli(sheet);
}

}  // namespace gyradius::bending
