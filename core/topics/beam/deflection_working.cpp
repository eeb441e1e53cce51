// The deflection: from the table for a standard case, and otherwise by Macaulay's method.
#include "core/topics/beam/response.h"

#include "core/algebra/algebra.h"
#include "core/topics/beam/working.h"
#include "core/topics/bending/working.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::beam {
namespace {

/// Of the deflection times the flexural rigidity, and of the slope times that.
constexpr Units curveUnits = Units(units::force * units::volume).ofSpan();
constexpr Units slopeUnits = Units(units::force * units::area).ofSpan();

double factorialOf(int n) {
    return n <= 1 ? 1 : n * factorialOf(n - 1);
}

/// A term of the moment: size times [x - a] to the power, over that power's factorial.
struct BracketTerm {
    Expr size{};
    std::size_t point = 0;
    int power = 0;
};

class DeflectionWork {
public:
    explicit DeflectionWork(WorkedBeam& beam)
        : beam_(beam), sheet_(beam.sheet), span_(beam.span), stiffness_(beam.sheet.shared.get<bending::Stiffness>()),
          greatest_(beam.statics.elasticCurve.greatest()) {}

    void run() {
        const auto& [ix, iy, ixy] = stiffness_.section.moments;
        const bool skew = sheet_.has("beam.deflection_sideways");
        Expr moment = ix;
        if (skew) {
            moment = sheet_.show({"I_{\\mathrm{eff}}", units::secondMoment}, ix - squared(ixy) / iy);
            sheet_.explain(moment, {words::deflectsSideways});
        }
        rigidity_ = stiffness_.materials[0].modulus * moment;

        const std::optional<TableCase> standard = beam_.tableCase();
        const Expr deflection = standard ? fromTable(*standard) : workGreatest();
        if (skew) {
            const Expr sideways = sheet_.result("beam.deflection_sideways",
                                                deflection * (ixy.value() < 0 ? Expr::of(Op::Abs, ixy) : ixy) / iy);
            sheet_.result("beam.deflection_total", squareRoot(squared(deflection) + squared(sideways)));
        }
        sheet_.figure(words::elasticCurve, {deflection});
        if (!beam_.station) return;
        if (standard) workCurve();
        const std::size_t title = sheet_.remark({words::atStation});
        sheet_.serve(title, {showDeflection("beam.station.deflection", *beam_.station, "s")});
    }

private:
    bool isCantilever() const { return span_.supports.size() == 1; }

    Expr fromTable(const TableCase& standard) {
        const Expr& load = beam_.loads[0].size;
        const auto formulaOf = [&](double above, double below) {
            return above * (load.value() < 0 ? Expr::of(Op::Abs, load) : load) *
                   raised(beam_.length(), standard.power) / (below * rigidity_);
        };
        Expr deflection = sheet_.result("beam.deflection", formulaOf(standard.above, standard.below));
        sheet_.explain(deflection, {words::tabulatedDeflection});
        sheet_.result("beam.deflection_at",
                      !isCantilever() ? beam_.length() / 2 : beam_.length() - beam_.placeOfSupport(0));
        int variant = 0;
        for (const TableCase& other :
             {TableCase{1, 8, 4}, {5, 384, 4}, {1, 384, 4}, {1, 3, 3}, {1, 48, 3}, {1, 192, 3}}) {
            if (other.power == standard.power)
                sheet_.slips.push_back(
                    {wrongDeflectionCase, variant++, {}, {{deflection.id(), formulaOf(other.above, other.below)}}});
        }
        return deflection;
    }

    void gatherTerms() {
        for (std::size_t i = 0; i < span_.supports.size(); ++i) {
            terms_.push_back({beam_.reactions[i], span_.pointAt(span_.supports[i].at), 1});
            terms_.push_back({-beam_.reactionCouple, terms_.back().point, 0});
        }
        for (const WorkedLoad& load : beam_.loads) {
            if (load.isFormula) continue;
            if (!load.isDistributed()) {
                terms_.insert(terms_.end(), {{-load.force, load.from, 1}, {-load.couple, load.from, 0}});
                continue;
            }
            // The load runs on to the end of the beam, and its opposite cancels it from where it really ends.
            const Expr rate = (load.endSize - load.size) / beam_.between(load.from, load.to);
            terms_.insert(
                terms_.end(),
                {{-load.size, load.from, 2}, {-rate, load.from, 3}, {load.endSize, load.to, 2}, {rate, load.to, 3}});
        }
        std::erase_if(
            terms_, [&](const BracketTerm& term) { return term.size.is(0) || term.point + 1 == span_.points.size(); });
        std::ranges::stable_sort(terms_, {}, &BracketTerm::point);
    }

    /// The moment, integrated so many times, as mathematics.
    std::string sumInBrackets(int integrations) const {
        std::string text;
        const auto overFactorial = [](const std::string& markup, int power) {
            return power < 2 ? markup
                             : "\\frac{" + markup + "}{" + std::to_string(static_cast<int>(factorialOf(power))) + "}";
        };
        const auto toThe = [](int power) { return power == 1 ? std::string() : "^{" + std::to_string(power) + "}"; };
        for (const auto& [size, point, own] : terms_) {
            const int power = own + integrations;
            const bool negated = size.is(Op::Negate);
            const std::string arm =
                point == 0 ? xMarkup : "\\left[" + xMarkup + "-" + beam_.inSymbols(beam_.places[point]) + "\\right]";
            text += (negated        ? "-"
                     : text.empty() ? ""
                                    : "+") +
                    overFactorial(beam_.inSymbols(negated ? size.first() : size), power) +
                    (point == 0 && power == 0 ? "" : "\\," + arm + toThe(power));
        }
        for (const WorkedLoad& load : beam_.loads) {
            if (load.isFormula)
                text +=
                    "-\\int _{0}^{" + xMarkup + "}\\," +
                    overFactorial(Label{"w_{#}"}.symbolWith(load.index) + "\\left(\\xi \\right)", integrations + 1) +
                    "\\," + math::bracketed(xMarkup + "-\\xi ") + toThe(integrations + 1) + "\\,\\mathrm{d}\\xi ";
        }
        return text.empty() ? "0" : text;
    }

    /// The same at a place, without the constants. A typed load's integral gets a line, which `index` names.
    Expr sumAt(const Expr& place, int integrations, const std::string& index) const {
        Expr sum;
        for (const auto& [size, point, own] : terms_) {
            if (span_.points[point] < place.value())
                sum = sum + size * raised(collected(place - beam_.places[point]), own + integrations) /
                                factorialOf(own + integrations);
        }
        for (const WorkedLoad& load : beam_.loads) {
            if (!load.isFormula || load.placed->from >= place.value()) continue;
            const int power = integrations + 1;
            sum = sum - beam_.integral(
                            {"U_{#}", integrations == 1 ? slopeUnits : curveUnits,
                             (load.index.empty() ? "" : load.index + ",") + index + (integrations == 1 ? "'" : "")},
                            raised(place - alongX(0), power), {load.size, load.shown},
                            Label{"w_{#}"}.symbolWith(load.index), beam_.places[load.from],
                            load.placed->to <= place.value() ? beam_.places[load.to] : place) /
                            factorialOf(power);
        }
        return sum;
    }

    /// The equation of the elastic curve, with its two constants.
    void workCurve() {
        gatherTerms();
        const std::string rigidity = beam_.inSymbols(rigidity_) + "\\,";
        const std::array opening{sheet_.remark({words::macaulay, {}, {rigidity + "v''=M=" + sumInBrackets(0)}}),
                                 sheet_.remark({words::integratedTwice,
                                                {},
                                                {rigidity + "v'=" + sumInBrackets(1) + "+C_1",
                                                 rigidity + "v=" + sumInBrackets(2) + "+C_1\\," + xMarkup + "+C_2"}}),
                                 sheet_.remark({isCantilever() ? words::heldAtWall : words::heldAtSupports})};
        const Expr& a = beam_.placeOfSupport(0);
        const Expr atA = sumAt(a, 2, "A");
        if (isCantilever()) {
            tilt_ = sheet_.show({"C_1", slopeUnits}, -sumAt(a, 1, "A"));
        } else {
            const Expr& b = beam_.placeOfSupport(1);
            tilt_ = sheet_.show({"C_1", slopeUnits}, (atA - sumAt(b, 2, "B")) / collected(b - a));
        }
        lift_ = sheet_.show({"C_2", curveUnits}, -atA - tilt_ * a);
        for (const std::size_t step : opening) sheet_.serve(step, {tilt_, lift_});
    }

    Expr showDeflection(const std::string& key, const Expr& place, const std::string& index) {
        const Expr curve =
            sheet_.show({"\\left(EIv\\right)_{#}", curveUnits, index}, sumAt(place, 2, index) + tilt_ * place + lift_);
        return sheet_.result(key, (curve.value() < 0 ? Expr::of(Op::Abs, curve) : curve) / rigidity_);
    }

    /// Where the slope is zero, if that has a formula.
    std::optional<Expr> levelPlace(double x) const {
        std::vector<Expr> known = beam_.places;
        if (!isCantilever()) known.push_back((beam_.placeOfSupport(0) + beam_.placeOfSupport(1)) / 2);
        const bool typed = std::ranges::any_of(beam_.loads, &WorkedLoad::isFormula);
        for (const Expr& place : known) {
            if (std::abs(place.value() - x) > tolerances::samePlace * span_.length) continue;
            if (x == 0 || x == span_.length || typed ||
                same(sumAt(place, 1, {}), -tilt_, beam_.statics.moment.greatest().value * span_.length))
                return place;
        }
        // The slope is at most a quadratic where only forces and couples lie to the left.
        const auto isCurved = [&](const BracketTerm& term) { return term.power > 1 && span_.points[term.point] < x; };
        if (typed || std::ranges::any_of(terms_, isCurved)) return std::nullopt;
        const std::optional<Expr> root = algebra::rootOf(sumAt(alongX(x), 1, {}) + tilt_, alongX(x));
        constexpr double longest = 45;  // In numbers, letters and signs.
        return root && root->length() <= longest ? root : std::nullopt;
    }

    Expr workGreatest() {
        workCurve();
        const double x = greatest_.at();
        const bool atEnd = x == 0 || x == span_.length;
        const std::size_t title = sheet_.remark({atEnd ? words::deflectsAtEnd : words::deflectsAtLevel});
        const Expr place = sheet_.result("beam.deflection_at", levelPlace(x));
        sheet_.serve(title, {place});
        return showDeflection("beam.deflection", place, "max");
    }

    WorkedBeam& beam_;
    Worksheet& sheet_;
    const Span& span_;
    const bending::Stiffness& stiffness_;
    Extreme greatest_;
    std::vector<BracketTerm> terms_;
    Expr rigidity_;
    Expr tilt_;  ///< The constants of integration.
    Expr lift_;
};

}  // namespace

void workDeflection(WorkedBeam& beam) {
    DeflectionWork(beam).run();
}

}  // namespace gyradius::beam
