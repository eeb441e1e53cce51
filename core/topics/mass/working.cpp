#include "core/topics/mass/working.h"

#include "core/algebra/algebra.h"
#include "core/topics/density/working.h"
#include "core/topics/mass/mass.h"
#include "core/topics/wires/working.h"
#include "core/working/chapters/integration.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::mass {
namespace {

constexpr Units kilograms = units::mass;
constexpr std::size_t mostMassRows = 600;

/// ∫ρ, ∫ρ x and ∫ρ y over one stretch of the variable.
using MassIntegrals = std::array<Integral, 3>;

Expr placedAt(const Expr& formula, const ExactPoint& p) {
    return formula.replaced([&](const Expr& leaf) {
        return leaf.isQuantity() ? leaf : leaf.text() == "x" ? p.x : p.y;
    });
}

std::vector<MassIntegrals> integralsOverArea(Worksheet& sheet, const MassProperties::Item& item, const Expr& density) {
    const Region& region = sheet.results.region;
    const auto layer =
        static_cast<std::size_t>(std::ranges::find(region.partOfLayer, item.part) - region.partOfLayer.begin());
    const Outline outline = region.inWorld(
        item.plate ? item.plate->outline : region.overlay.visibleOutlines(region.partOfLayer.size())[layer]);
    std::vector<MassIntegrals> list;
    for (const Band& band : bandsOf(outline, sheet.tracing, Axis::X).value_or(std::vector<Band>{})) {
        const ExactPoint p{band.variable, variableAlong(Axis::Y, 0.6 * band.low.value() + 0.4 * band.high.value())};
        MassIntegrals& integrals = list.emplace_back();
        for (std::size_t k = 0; k < 3; ++k) {
            const std::optional<Expr> inner =
                algebra::antiderivative(placedAt(density, p) * std::array<Expr, 3>{1, p.x, p.y}[k], p.y);
            if (!inner) return {};
            const Expr across =
                sheet.graph.inParameters(placedAt(*inner, {p.x, band.high}) - placedAt(*inner, {p.x, band.low}));
            integrals[k] = {algebra::simplified(across).value_or(across), p.x, band.from, band.to};
        }
    }
    return list;
}

std::vector<MassIntegrals> integralsOverWire(Worksheet& sheet, std::size_t part, const Expr& density) {
    const wires::WireStretches& wires = sheet.shared.get<wires::WireStretches>();
    std::vector<MassIntegrals> list;
    for (std::size_t i = 0; i < wires.stretches.size(); ++i) {
        const Stretch& stretch = wires.stretches[i];
        const std::optional<ExactEdge>& edge = wires.edges[i];
        if (sheet.elements[stretch.element].part != part) continue;
        if (!edge) return {};
        const Expr s = Expr::variable("s", 0.413 * stretch.length.value());
        ExactPoint p = edge->start + edge->start.runTo(edge->end).unit() * s;
        if (const std::optional<ExactArc>& arc = edge->arc) {
            const ExactPoint spoke = arc->centre.runTo(edge->start);
            const Expr turn = s / arc->radius;
            p = arc->centre + spoke * Expr::of(Op::Cos, turn) +
                spoke.left() * ((arc->sweep.value() < 0 ? -1 : 1) * Expr::of(Op::Sin, turn));
        }
        MassIntegrals& integrals = list.emplace_back();
        for (std::size_t k = 0; k < 3; ++k) {
            const Expr integrand = sheet.graph.inParameters(placedAt(density, p) * std::array<Expr, 3>{1, p.x, p.y}[k]);
            integrals[k] = {algebra::simplified(integrand).value_or(integrand), s, 0, stretch.length};
        }
    }
    return list;
}

class MassTable {
public:
    MassTable(Worksheet& sheet, const MassProperties& mass)
        : sheet_(sheet), mass_(mass),
          spatial_(std::ranges::any_of(mass.items, [](const MassProperties::Item& item) { return item.z != 0; })) {}

    /// Empty if a part was not worked.
    std::vector<Weighed> rows() {
        if (mass_.items.size() > mostMassRows) return {};
        for (const MassProperties::Item& item : mass_.items) {
            if (item.part && !addPart(*item.part, item)) return {};
        }
        int number = 0;
        for (const PointMass& point : sheet_.document.questions.get<PointMasses>())
            addPoint(point, "p" + std::to_string(++number));
        return rows_;
    }

private:
    Expr propertyOf(std::size_t part, std::string_view key, const char* symbol, double usual) {
        const Value* given = sheet_.document.parts[part].property(key);
        const auto [known, fresh] = properties_.try_emplace({part, key});
        if (fresh)
            known->second = sheet_.state(given != nullptr ? *given : usual,
                                         {symbol, {1}, sheet_.document.refTo(part).label(), {}, true, {symbol[0]}});
        return known->second;
    }

    /// The thickness and the height of the middle plane.
    std::pair<Expr, Expr> depthOf(std::size_t part, const MassProperties::Item& item, const std::string& label) {
        const auto thicknessOf = [&](std::size_t each) { return propertyOf(each, thicknessKey, "t_{#}", 1); };
        const auto middleOf = [&](std::size_t each) { return propertyOf(each, heightKey, "z_{#}", 0); };
        if (!item.plate || !item.plate->faces)
            return {sheet_.document.parts[part].hasArea() ? thicknessOf(part) : 1, spatial_ ? middleOf(part) : 0};
        const auto heightOfFace = [&](const Face& face, const char* symbol) {
            return sheet_.show({symbol, {1}, label}, middleOf(face.part) + face.side * thicknessOf(face.part) / 2);
        };
        const Expr low = heightOfFace(item.plate->faces->front(), "z_{b,#}");
        const Expr high = heightOfFace(item.plate->faces->back(), "z_{t,#}");
        return {sheet_.show({"t_{#}", {1}, label}, high - low),
                sheet_.show({"z_{#}", {1}, label, {}, true}, (low + high) / 2)};
    }

    void add(std::size_t element, const Expr& mass, const ExactPoint& at, const Expr& z) {
        rows_.push_back({element, mass, {at.x, at.y}});
        if (spatial_) rows_.back().at.push_back(z);
    }

    bool addPart(std::size_t part, const MassProperties::Item& item) {
        const bool plate = sheet_.document.parts[part].hasArea();
        const std::optional<Expr> density = density::uniformDensityOf(sheet_, part);
        const std::string label = std::to_string(part + 1) + std::string(++slices_[part], '\'');
        const std::pair<Expr, Expr> depth = depthOf(part, item, label);
        const Expr& thickness = depth.first;
        const Expr& z = depth.second;
        const std::size_t before = rows_.size();
        const auto addUniform = [&](std::size_t element, const Expr& size, const ExactPoint& at) {
            const Expr mass =
                sheet_.show(sheet_.labelOf(element, "m_{#}", kilograms),
                            density.value_or(0) * thickness * size * density::inMetres(sheet_, plate ? 3 : 1));
            density::explainMetres(sheet_, mass, plate ? 3 : 1);
            add(element, mass, at, z);
        };
        if (!density) {
            addVarying(part, item, thickness, z);
        } else if (item.plate) {
            for (const WorkedPiece& piece : piecesOfPortion(sheet_, part, item.plate->outline, label))
                addUniform(piece.element, piece.area, piece.centroid);
        } else if (plate) {
            for (const auto& [solid, piece] : piecesBySolid(sheet_)) {
                if (solid == part) addUniform(piece.element, piece.area, piece.centroid);
            }
        } else {
            for (const Stretch& stretch : sheet_.shared.get<wires::WireStretches>().stretches) {
                if (sheet_.elements[stretch.element].part == part)
                    addUniform(stretch.element, stretch.length, stretch.centroid);
            }
        }
        return rows_.size() > before;
    }

    void addVarying(std::size_t part, const MassProperties::Item& item, const Expr& thickness, const Expr& z) {
        const Part& owner = sheet_.document.parts[part];
        const bool plate = owner.hasArea();
        const Units units = density::unitsOf(owner);
        const Expr density = sheet_.inputs.formulaOf(*owner.property(density::densityKey), {"x", "y"}, units);
        const std::size_t element =
            sheet_.add({plate ? Element::Role::Portion : Element::Role::Line, part, sheet_.document.refTo(part).label(),
                        sheet_.results.layout.parts[part].worldOutline()});
        sheet_.elements[element].ownCentroid = item.centre;
        const Label mass = sheet_.labelOf(element, "m_{#}", kilograms);
        const std::string symbol = mass.with(plate ? "\\rho _{#}" : "\\lambda _{#}", {}).symbolWith(mass.index);
        sheet_.statedFunctions.push_back({symbol, density, units});
        const std::vector<MassIntegrals> list =
            plate ? integralsOverArea(sheet_, item, density) : integralsOverWire(sheet_, part, density);
        std::array<Expr, 3> sums;
        for (std::size_t i = 0; i < list.size(); ++i) {
            for (std::size_t k = 0; k < 3; ++k) {
                const Label label{std::array{"U_{#}", "U_{x,#}", "U_{y,#}"}[k],
                                  units * ((plate ? 2 : 1) + (k > 0 ? 1 : 0)),
                                  mass.index + (list.size() > 1 ? "." + std::to_string(i + 1) : ""), element};
                sums[k] = sums[k] + workIntegral(sheet_, label,
                                                 "\\int " + std::string(std::array{"", "x\\,", "y\\,"}[k]) + symbol +
                                                     "\\,\\mathrm{d}" + (plate ? "A" : "L"),
                                                 list[i][k]);
            }
        }
        const Expr total = thickness * sums[0] * density::inMetres(sheet_, plate ? 3 : 1);
        const auto ifWorked = [&](const Expr& formula) {
            return std::abs(total.value() - item.mass) <= tolerances::sameValue * item.mass ? std::optional(formula)
                                                                                            : std::nullopt;
        };
        const Expr weight = sheet_.show(mass, ifWorked(total), item.mass);
        density::explainMetres(sheet_, weight, plate ? 3 : 1);
        add(element, weight,
            {sheet_.show(mass.with("x_{G,#}", {1}), ifWorked(sums[1] / sums[0]), item.centre.x),
             sheet_.show(mass.with("y_{G,#}", {1}), ifWorked(sums[2] / sums[0]), item.centre.y)},
            z);
    }

    void addPoint(const PointMass& point, const std::string& label) {
        const std::size_t element = sheet_.add(
            {.role = Element::Role::Point, .label = label, .ownCentroid = point.at.in(sheet_.results.layout.scope)});
        const auto state = [&](const Value& value, const char* symbol, Units units) {
            return sheet_.state(value, sheet_.labelOf(element, symbol, units));
        };
        const Expr mass = state(point.mass, "m_{#}", kilograms);
        const ExactPoint at{state(point.at.x, "x_{#}", {1}), state(point.at.y, "y_{#}", {1})};
        add(element, mass, at, spatial_ ? state(point.at.z, "z_{#}", {1}) : 0);
    }

    Worksheet& sheet_;
    const MassProperties& mass_;
    bool spatial_;
    std::vector<Weighed> rows_;
    std::map<std::pair<std::size_t, std::string_view>, Expr> properties_;
    std::map<std::size_t, std::size_t> slices_;  ///< How many of each part have been listed.
};

void workCentreOfMass(Worksheet& sheet, const MassProperties& mass) {
    density::headMass(sheet, "mass.centre");
    const std::vector<std::string> keys{"mass.total", "mass.centre.x", "mass.centre.y", "mass.centre.z"};
    const std::vector<Weighed> rows = MassTable(sheet, mass).rows();
    std::vector<Expr> shown = rows.empty() ? std::vector<Expr>{} : workTotals(sheet, rows).show(sheet, keys);
    while (shown.size() < keys.size())
        shown.push_back(sheet.result(keys[shown.size()], rows.empty() ? std::nullopt : std::optional<Expr>(0)));
    if (!rows.empty() && rows[0].at.size() < 3) sheet.onRequest.push_back(keys[3]);
    sheet.result("mass.weight", shown[0] * sheet.state(units::standardGravity, {"g", units::acceleration}));
}

}  // namespace

void workMass(Worksheet& sheet) {
    if (const auto* mass = sheet.results.answers.find<MassProperties>()) workCentreOfMass(sheet, *mass);
    for (const std::string group : {"mass.centre.", "centroid.", "wire.centroid."}) {
        const std::optional<Expr> x = sheet.graph.result(group + "x");
        const std::optional<Expr> y = sheet.graph.result(group + "y");
        if (!x || !y) continue;
        workEquilibrium(sheet, {*x, *y});
        return;
    }
}

}  // namespace gyradius::mass
