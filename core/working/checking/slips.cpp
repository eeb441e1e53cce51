#include "core/working/checking/slips.h"

#include "core/algebra/algebra.h"
#include "core/support/progress.h"
#include "core/working/checking/divisions.h"

namespace gyradius {
namespace {

constexpr std::size_t mostPiecesSingly = 60;

bool isCommon(Slip slip) {
    return slip == Slip::TransferOmitted || slip == Slip::BaseFormula || slip == Slip::SidesSwapped ||
           slip == Slip::HoleAdded || slip == Slip::HoleIgnored || slip == Slip::OverlapCountedTwice ||
           slip == Slip::RatioOmitted;
}

class SlipSearch {
public:
    SlipSearch(const Document& document, const Results& results, const std::string& key,
               const std::vector<Scope>& others)
        : key_(key), others_(others),
          usual_(document, results, {.find = {key}, .forAnyValues = !others.empty(), .shortcuts = false}) {
        for (std::size_t i = 0; i <= others.size(); ++i) right_.push_back(usual_.graph.valuesWith(parametersAt(i)));
    }

    std::vector<SlipOutcome> run() {
        const std::optional<Expr> asked = usual_.graph.result(key_);
        if (!asked) return {};
        tryRules(usual_, 0);
        tryOtherResults(*asked);
        tryLastStep(*asked);
        if (usual_.pieces.empty()) return outcomes_;
        tryOtherEdges();
        WorkOptions options = usual_.options;
        Elements joined(usual_.elements.begin(), usual_.elements.begin() + std::ssize(usual_.pieces));
        if (const Elements joints = jointsOf(joined); !joints.empty()) {
            joined.insert(joined.end(), joints.begin(), joints.end());
            options.elements = &joined;
            tryChange(Worksheet(usual_.document, usual_.results, options), {Slip::OverlapCountedTwice}, {}, 0);
        }
        onOtherDivision_ = true;
        for (const Elements& division : otherDivisions(usual_)) {
            options.elements = &division;
            tryRules(Worksheet(usual_.document, usual_.results, options), 1);
        }
        return outcomes_;
    }

private:
    /// Parameters stand first in every graph of the section.
    Overrides parametersAt(std::size_t point) const {
        Overrides overrides;
        for (const auto& [name, parameter] : usual_.inputs.parameters()) {
            if (point > 0) overrides[parameter.id()] = others_[point - 1].names.at(name);
        }
        return overrides;
    }

    void offer(Mistake mistake, int rarity, std::vector<double> values) {
        mistake.value = values[0];
        if (std::isfinite(values[0]))
            outcomes_.push_back({std::move(mistake), rarity, std::move(values), onOtherDivision_});
    }

    void offerFormula(const Mistake& mistake, const Expr& formula, int rarity = 0) {
        std::vector<double> values;
        for (const std::vector<double>& right : right_)
            values.push_back(formula.evaluated([&](const Expr& leaf) { return right[leaf.id()]; }));
        offer(mistake, rarity, values);
    }

    /// Once as it stands, and once with the slip coming only after the centroid has been found.
    void tryChange(const Worksheet& sheet, const Mistake& mistake, const Overrides& changed, int rarity) {
        checkCancelled();
        const std::optional<Expr> asked = sheet.graph.result(key_);
        for (const bool centroidRight : {false, true}) {
            std::vector<double> values;
            for (std::size_t point = 0; asked && point < right_.size(); ++point) {
                Overrides overrides = parametersAt(point);
                overrides.insert(changed.begin(), changed.end());
                for (const char* key : {"area", "centroid.x", "centroid.y"}) {
                    const std::optional<Expr> own = sheet.graph.result(key);
                    const std::optional<Expr> right = usual_.graph.result(key);
                    if (centroidRight && own && right) overrides[own->id()] = right_[point][right->id()];
                }
                values.push_back(sheet.graph.valuesWith(overrides)[asked->id()]);
            }
            const bool repeats = centroidRight && !outcomes_.empty() && outcomes_.back().values == values;
            if (asked && !repeats) offer(mistake, std::min(rarity + (centroidRight ? 1 : 0), 3), values);
        }
    }

    Mistake mistakeIn(const Element& element, Slip slip, bool wholePart) const {
        Mistake mistake{slip};
        const auto known = std::ranges::find_if(usual_.pieces, [&](const WorkedPiece& piece) {
            return isSamePiece(usual_.elements[piece.element], element);
        });
        const Element& named = known == usual_.pieces.end() ? element : usual_.elements[known->element];
        if (named.role != Element::Role::Portion) mistake.part = usual_.document.refTo(named.part);
        if (!wholePart && !named.isWholePart() && !named.isCorrection() && named.figure.shape != nullptr)
            mistake.piece = {known == usual_.pieces.end() ? "" : named.label, std::string(named.figure.shape->id),
                             boundsOf(named.worldOutline())};
        return mistake;
    }

    void tryRules(const Worksheet& sheet, int rarity) {
        std::vector<SlipRule> rules = pieceSlipsOf(sheet);
        rules.insert(rules.end(), sheet.slips.begin(), sheet.slips.end());
        std::map<std::pair<Slip, int>, std::map<std::optional<std::size_t>, Overrides>> grouped;
        for (const SlipRule& rule : rules)
            grouped[{rule.slip, rule.variant}][rule.element].insert(rule.overrides.begin(), rule.overrides.end());
        for (const auto& [kind, ofElement] : grouped) {
            const Slip slip = kind.first;
            const int own = rarity + (isCommon(slip) ? 0 : 1);
            Overrides everywhere;
            std::map<std::size_t, std::pair<std::vector<std::size_t>, Overrides>> ofPart;
            for (const auto& [element, overrides] : ofElement) {
                everywhere.insert(overrides.begin(), overrides.end());
                if (!element || sheet.pieces.size() > mostPiecesSingly) continue;
                const Element& piece = sheet.elements[*element];
                tryChange(sheet, mistakeIn(piece, slip, false), overrides, own);
                if (piece.role == Element::Role::Portion) continue;
                ofPart[piece.part].first.push_back(*element);
                ofPart[piece.part].second.insert(overrides.begin(), overrides.end());
            }
            for (const auto& [part, each] : ofPart) {
                if (each.first.size() > 1 && ofPart.size() > 1)
                    tryChange(sheet, mistakeIn(sheet.elements[each.first[0]], slip, true), each.second, own);
            }
            tryChange(sheet, {slip}, everywhere, own);
        }
    }

    void tryOtherResults(const Expr& asked) {
        const auto familyOf = [](const std::string& key) {
            const std::string member = key.substr(key.rfind('.') + 1);
            for (const char* family : {" x y ", " ix iy ", " kx ky ", " qx qy ", " zx zy ", " top bottom left right ",
                                       " j ", " ixy ", " ko ", " i1 i2 ", " k1 k2 "}) {
                if (std::string_view(family).find(" " + member + " ") != std::string_view::npos)
                    return std::string_view(family);
            }
            return std::string_view();
        };
        const auto groupOf = [](const std::string& key) { return key.substr(0, key.rfind('.') + 1); };
        for (std::size_t id = 0; id < usual_.graph.size(); ++id) {
            const Quantity& other = usual_.graph[id];
            if (other.key.empty() || id == asked.id() || other.label.units != usual_.graph[asked].label.units ||
                other.key.starts_with("bounds."))
                continue;
            const std::string_view family = familyOf(key_);
            const bool akin = !family.empty() && family == familyOf(other.key) &&
                              (family != " x y " || groupOf(key_) == groupOf(other.key));
            const Slip slip = !akin                                                       ? Slip::OtherResult
                              : family.ends_with("2 ") && key_.back() != other.key.back() ? Slip::MinorAxis
                                                                                          : Slip::WrongAxis;
            offerFormula({.slip = slip, .otherKey = other.key}, usual_.graph.reference(id));
        }
    }

    void tryOtherEdges() {
        const Measures& section = usual_.section;
        for (const std::string side : {"min", "max"}) {
            const ExactPoint d = section.centroid - ExactPoint{usual_.graph.result("bounds.x" + side).value_or(0),
                                                               usual_.graph.result("bounds.y" + side).value_or(0)};
            if (key_.starts_with("centroid."))
                offerFormula({Slip::WrongAxis}, magnitude(key_.ends_with('x') ? d.x : d.y));
            const std::array terms{squared(d.y), squared(d.x), d.x * d.y};
            Overrides overrides;
            for (const std::string group : {"centroidal.", "origin."}) {
                for (std::size_t k = 0; k < 3 && key_.starts_with(group); ++k) {
                    const std::optional<Expr> moment = usual_.graph.result(group + std::array{"ix", "iy", "ixy"}[k]);
                    if (moment)
                        overrides[moment->id()] =
                            (section.moments[k] + section.area * terms[k]).evaluated([&](const Expr& leaf) {
                                return right_[0][leaf.id()];
                            });
                    if (moment && key_ == usual_.graph[*moment].key)
                        offerFormula({Slip::WrongAxis}, section.moments[k] + section.area * terms[k]);
                }
            }
            if (!overrides.empty()) tryChange(usual_, {Slip::WrongAxis}, overrides, 1);
        }
        const Expr& product = section.moments[2];
        tryChange(usual_, {Slip::ProductSign}, {{product.id(), -usual_.graph[product].formula}}, 0);
    }

    void tryLastStep(const Expr& asked) {
        const Measure measure = findRow(usual_.rows, key_)->measure;
        if (key_.ends_with("ixy")) offerFormula({Slip::ProductSign}, -asked);
        if (key_ == "principal.angle") {
            for (const double turn : {-180, 0, 180}) offerFormula({Slip::DoubleAngle}, 2 * asked + turn);
            for (const double turn : {-90, 90}) offerFormula({Slip::MinorAxis}, asked + turn);
        }
        if (measure == Measure::Angle) offerFormula({Slip::UnitFactor}, inRadians(asked));
        if (measure == Measure::Angle || measure == Measure::Ratio) return;
        for (int power = -16; power <= 16; ++power) offerFormula({Slip::UnitFactor}, asked * std::pow(10.0, power));
        for (const Unit unit : allUnits) {
            const double factor = convert(1, measure, usual_.document.unit, unit);
            for (const double each : {factor, 1 / factor}) offerFormula({Slip::UnitFactor}, asked * each, 1);
        }
    }

    const std::string& key_;
    const std::vector<Scope>& others_;
    const Worksheet usual_;
    std::vector<std::vector<double>> right_;
    std::vector<SlipOutcome> outcomes_;
    bool onOtherDivision_ = false;
};

}  // namespace

std::vector<SlipOutcome> outcomesOf(const Document& document, const Results& results, const std::string& key,
                                    const std::vector<Scope>& others) {
    const algebra::Budget budget(algebra::mostSeconds);
    return SlipSearch(document, results, key, others).run();
}

}  // namespace gyradius
