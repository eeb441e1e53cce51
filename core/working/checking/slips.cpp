#include "core/working/checking/slips.h"

#include "core/algebra/algebra.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"
#include "core/working/checking/divisions.h"

namespace gyradius {
namespace {

constexpr std::size_t mostPiecesSingly = 60;

/// One of the results that a search is for.
struct SlipTarget {
    const Sought* sought = nullptr;
    std::vector<SlipOutcome> outcomes{};
};

std::vector<std::string> keysSought(const std::vector<Sought>& sought) {
    std::vector<std::string> keys;
    for (const Sought& each : sought) keys.push_back(each.key);
    return keys;
}

class SlipSearch {
public:
    SlipSearch(const Document& document, const Results& results, const std::vector<Sought>& sought,
               const std::vector<Scope>& others)
        : others_(others),
          usual_(
              document, results,
              {.find = keysSought(sought), .forAnyValues = !others.empty(), .shortcuts = false, .resultsOnly = true}) {
        for (std::size_t i = 0; i <= others.size(); ++i) right_.push_back(usual_.graph.valuesWith(parametersAt(i)));
        for (const Sought& each : sought) targets_.push_back({&each});
    }

    std::vector<std::vector<SlipOutcome>> run() {
        tryRules(usual_, 0);
        for (SlipTarget& target : targets_) {
            const std::optional<Expr> asked = usual_.graph.result(target.sought->key);
            if (!asked) continue;
            tryOtherResults(target, *asked);
            tryLastStep(target, *asked);
            if (!usual_.pieces.empty()) tryOtherEdges(target);
        }
        if (!usual_.pieces.empty()) tryOtherDivisions();
        std::vector<std::vector<SlipOutcome>> found;
        for (SlipTarget& target : targets_) found.push_back(std::move(target.outcomes));
        return found;
    }

private:
    void tryOtherDivisions() {
        WorkOptions options = usual_.options;
        Elements joined(usual_.elements.begin(), usual_.elements.begin() + std::ssize(usual_.pieces));
        if (const Elements joints = jointsOf(joined); !joints.empty()) {
            joined.insert(joined.end(), joints.begin(), joints.end());
            options.elements = &joined;
            tryChange(targets_, Worksheet(usual_.document, usual_.results, options), {slips::overlapCountedTwice}, {},
                      0);
        }
        onOtherDivision_ = true;
        for (const Elements& division : otherDivisions(usual_)) {
            options.elements = &division;
            tryRules(Worksheet(usual_.document, usual_.results, options), 1);
        }
    }

    /// Parameters stand first in every graph of the section.
    Overrides parametersAt(std::size_t point) const {
        Overrides overrides;
        for (const auto& [name, parameter] : usual_.inputs.parameters()) {
            if (point > 0) overrides[parameter.id()] = others_[point - 1].names.at(name);
        }
        return overrides;
    }

    /// Students carry on with three or four figures: of the centroid alone, of every value but the totals, or of all.
    std::vector<double> roundedAlongTheWay(const Graph& graph, const Overrides& overrides, std::size_t asked,
                                           double exact, std::optional<double> answer) const {
        enum class Rounded { Centroid, Terms, All };
        constexpr double reach = 0.02;  // Such rounding seldom moves a result further.
        std::vector<double> values;
        if (!answer || !others_.empty() || !(std::abs(exact - *answer) <= reach * std::abs(exact))) return values;
        for (const int figures : {3, 4}) {
            for (const Rounded which : {Rounded::Centroid, Rounded::Terms, Rounded::All}) {
                values.push_back(graph.valuesWith(overrides, [&](std::size_t id, double value) {
                    const bool rounds = id != asked && (which == Rounded::All ||
                                                        (which == Rounded::Terms && !graph[id].formula.is(Op::Add)) ||
                                                        graph[id].key == "centroid.x" || graph[id].key == "centroid.y");
                    return rounds ? readNumber(numberText(value, figures)).value_or(value) : value;
                })[asked]);
            }
        }
        return values;
    }

    void offer(SlipTarget& target, Mistake mistake, int rarity, std::vector<double> values,
               std::vector<double> rounded = {}) const {
        mistake.value = values[0];
        if (std::isfinite(values[0]))
            target.outcomes.push_back(
                {std::move(mistake), rarity, std::move(values), onOtherDivision_, std::move(rounded)});
    }

    void offerFormula(SlipTarget& target, const Mistake& mistake, const Expr& formula, int rarity = 0) const {
        std::vector<double> values;
        for (const std::vector<double>& right : right_)
            values.push_back(formula.evaluated([&](const Expr& leaf) { return right[leaf.id()]; }));
        offer(target, mistake, rarity, values);
    }

    /// Once as it stands, and once with the slip coming only after the centroid has been found.
    void tryChange(std::span<SlipTarget> targets, const Worksheet& sheet, const Mistake& mistake,
                   const Overrides& changed, int rarity) const {
        checkCancelled();
        for (const bool centroidRight : {false, true}) {
            Overrides overrides;
            std::vector<std::vector<double>> worked;
            for (std::size_t point = 0; point < right_.size(); ++point) {
                overrides = parametersAt(point);
                overrides.insert(changed.begin(), changed.end());
                for (const char* key : {"area", "centroid.x", "centroid.y"}) {
                    const std::optional<Expr> own = centroidRight ? sheet.graph.result(key) : std::nullopt;
                    const std::optional<Expr> right = own ? usual_.graph.result(key) : std::nullopt;
                    if (own && right) overrides[own->id()] = right_[point][right->id()];
                }
                worked.push_back(sheet.graph.valuesWith(overrides));
            }
            for (SlipTarget& target : targets) {
                const std::optional<Expr> asked = sheet.graph.result(target.sought->key);
                if (!asked) continue;
                std::vector<double> values;
                for (const std::vector<double>& all : worked) values.push_back(all[asked->id()]);
                if (centroidRight && !target.outcomes.empty() && target.outcomes.back().values == values) continue;
                offer(target, mistake, std::min(rarity + (centroidRight ? 1 : 0), 3), values,
                      roundedAlongTheWay(sheet.graph, overrides, asked->id(), values[0], target.sought->answer));
            }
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
            const int own = rarity + (slip.isCommon ? 0 : 1);
            Overrides everywhere;
            std::map<std::size_t, std::pair<std::vector<std::size_t>, Overrides>> ofPart;
            for (const auto& [element, overrides] : ofElement) {
                everywhere.insert(overrides.begin(), overrides.end());
                if (!element || sheet.pieces.size() > mostPiecesSingly) continue;
                const Element& piece = sheet.elements[*element];
                tryChange(targets_, sheet, mistakeIn(piece, slip, false), overrides, own);
                if (piece.role == Element::Role::Portion) continue;
                ofPart[piece.part].first.push_back(*element);
                ofPart[piece.part].second.insert(overrides.begin(), overrides.end());
            }
            for (const auto& [part, each] : ofPart) {
                if (each.first.size() > 1 && ofPart.size() > 1)
                    tryChange(targets_, sheet, mistakeIn(sheet.elements[each.first[0]], slip, true), each.second, own);
            }
            tryChange(targets_, sheet, {slip}, everywhere, own);
        }
    }

    void tryOtherResults(SlipTarget& target, const Expr& asked) const {
        const Declaration& own = *declarationOf(target.sought->key);
        for (std::size_t id = 0; id < usual_.graph.size(); ++id) {
            const Quantity& other = usual_.graph[id];
            const Declaration* declared = other.key.empty() ? nullptr : declarationOf(other.key);
            if (declared == nullptr || id == asked.id() || declared->units != own.units || declared->isReadOff)
                continue;
            const Slip slip = own.family.empty() || own.family != declared->family ? slips::otherResult
                              : own.principalAxis != declared->principalAxis       ? slips::minorAxis
                                                                                   : slips::wrongAxis;
            offerFormula(target, {.slip = slip, .otherKey = other.key}, usual_.graph.reference(id));
        }
    }

    void tryOtherEdges(SlipTarget& target) const {
        const std::string& key = target.sought->key;
        const Measures& section = usual_.section;
        for (const std::string side : {"min", "max"}) {
            const ExactPoint d = section.centroid - ExactPoint{usual_.graph.result("bounds.x" + side).value_or(0),
                                                               usual_.graph.result("bounds.y" + side).value_or(0)};
            if (key == "centroid.x" || key == "centroid.y")
                offerFormula(target, {slips::wrongAxis}, magnitude(key == "centroid.x" ? d.x : d.y));
            const std::array terms{squared(d.y), squared(d.x), d.x * d.y};
            Overrides overrides;
            for (const std::string group : {"centroidal.", "origin."}) {
                for (std::size_t k = 0; k < 3 && key.starts_with(group); ++k) {
                    const std::optional<Expr> moment = usual_.graph.result(group + std::array{"ix", "iy", "ixy"}[k]);
                    if (moment)
                        overrides[moment->id()] =
                            (section.moments[k] + section.area * terms[k]).evaluated([&](const Expr& leaf) {
                                return right_[0][leaf.id()];
                            });
                    if (moment && key == usual_.graph[*moment].key)
                        offerFormula(target, {slips::wrongAxis}, section.moments[k] + section.area * terms[k]);
                }
            }
            if (!overrides.empty()) tryChange({&target, 1}, usual_, {slips::wrongAxis}, overrides, 1);
        }
        const Expr& product = section.moments[2];
        tryChange({&target, 1}, usual_, {slips::productSign}, {{product.id(), -usual_.graph[product].formula}}, 0);
    }

    void tryLastStep(SlipTarget& target, const Expr& asked) const {
        const std::string& key = target.sought->key;
        const Declaration& declared = *declarationOf(key);
        if (declared.isProduct) offerFormula(target, {slips::productSign}, -asked);
        if (key == "principal.angle") {
            for (const double turn : {-180, 0, 180}) offerFormula(target, {slips::doubleAngle}, 2 * asked + turn);
            for (const double turn : {-90, 90}) offerFormula(target, {slips::minorAxis}, asked + turn);
        }
        if (declared.units == angleUnits) offerFormula(target, {slips::unitFactor}, inRadians(asked));
        if (declared.units == angleUnits || declared.units == units::none) return;
        for (int power = -16; power <= 16; ++power)
            offerFormula(target, {slips::unitFactor}, asked * std::pow(10.0, power));
        for (const Unit unit : allUnits) {
            const double factor = convert(1, declared.units, usual_.document.unit, unit);
            for (const double each : {factor, 1 / factor}) offerFormula(target, {slips::unitFactor}, asked * each, 1);
        }
    }

    const std::vector<Scope>& others_;
    const Worksheet usual_;
    std::vector<std::vector<double>> right_;
    std::vector<SlipTarget> targets_;
    bool onOtherDivision_ = false;
};

}  // namespace

std::vector<std::vector<SlipOutcome>> outcomesOfEach(const Document& document, const Results& results,
                                                     const std::vector<Sought>& sought,
                                                     const std::vector<Scope>& others) {
    if (sought.empty()) return {};
    const algebra::Budget budget(algebra::mostSeconds);
    return SlipSearch(document, results, sought, others).run();
}

std::vector<SlipOutcome> outcomesOf(const Document& document, const Results& results, const std::string& key,
                                    const std::vector<Scope>& others, std::optional<double> answer) {
    return std::move(outcomesOfEach(document, results, {{key, answer}}, others)[0]);
}

}  // namespace gyradius
