// The shear force and the moment by areas: from left to right, V falls by the area under the load, and M rises by the
// area under V.
#include "core/topics/beam/stretch_working.h"

#include "core/results/question.h"

namespace gyradius::beam {
namespace {

class DiagramWork {
public:
    explicit DiagramWork(WorkedBeam& beam)
        : beam_(beam), sheet_(beam.sheet), span_(beam.span), turns_(beam.statics.moment.turningPoints()) {}

    void run() {
        sheet_.heading(words::shearAndMoment);
        const std::size_t rule = sheet_.remark({words::walkAlong});
        Internal now;
        for (std::size_t point = 0; point + 1 < span_.points.size(); ++point) {
            before_.push_back(now);
            after_.push_back(passPoint(point, now));
            now = passStretch(point, after_.back());
        }
        before_.push_back(now);
        std::vector<Expr> all;
        for (const std::vector<KeyValue>* values : {&beam_.shears, &beam_.moments})
            std::ranges::transform(*values, std::back_inserter(all), &KeyValue::value);
        sheet_.serve(rule, all);
        workExtremes();
        if (beam_.station) workStation(*beam_.station);
    }

private:
    /// What the supports and the loads at a point add.
    Internal jumpAt(std::size_t point, Internal sum = {}) const {
        for (std::size_t i = 0; i < span_.supports.size(); ++i) {
            if (span_.supports[i].at == span_.points[point])
                sum = {sum.shear + beam_.reactions[i], sum.moment - beam_.reactionCouple};
        }
        for (const WorkedLoad& load : beam_.loads) {
            if (!load.isDistributed() && load.from == point) sum = {sum.shear - load.force, sum.moment - load.couple};
        }
        return sum;
    }

    /// Whether nothing stands or acts to the right of a point.
    bool isIdleBeyond(std::size_t point) const {
        const double x = span_.points[point];
        return std::ranges::none_of(span_.supports, [&](const PlacedSupport& support) { return support.at > x; }) &&
               std::ranges::none_of(span_.loads, [&](const PlacedLoad& load) { return load.to > x; });
    }

    Internal passPoint(std::size_t point, const Internal& before) {
        const Internal jump = jumpAt(point);
        if (isIdleBeyond(point)) {
            for (std::vector<KeyValue>* values : {&beam_.shears, &beam_.moments})
                values->push_back({0, beam_.places[point]});
            return {};
        }
        Internal after = jumpAt(point, before);
        const std::string& letter = beam_.letters[point];
        const std::size_t title = sheet_.remark({words::atPoint, letter});
        if (!jump.shear.is(0))
            sheet_.serve(title, {after.shear = sheet_.show({"V_{#}^{+}", forceUnits, letter}, after.shear)});
        if (!jump.moment.is(0))
            sheet_.serve(title, {after.moment = sheet_.show({"M_{#}^{+}", momentUnits, letter}, after.moment)});
        beam_.shears.push_back({after.shear, beam_.places[point]});
        beam_.moments.push_back({after.moment, beam_.places[point]});
        return after;
    }

    Internal passStretch(std::size_t point, const Internal& start) {
        const std::size_t next = point + 1;
        const std::string& letter = beam_.letters[next];
        const std::size_t title = sheet_.remark({words::fromTo, beam_.letters[point] + "–" + letter});
        const Internal jump = jumpAt(next);
        StretchWork stretch(beam_, point, start);
        const Internal end = stretch.reach(beam_.places[next], letter, [&](int which, const Expr& formula) {
            const bool jumps = !(which == 0 ? jump.shear : jump.moment).is(0);
            if (formula.is(0) || (!jumps && isIdleBeyond(next))) return Expr(0);  // Nothing acts there.
            if (which == 0 && !stretch.isLoaded()) return formula;
            return sheet_.show({std::string(which == 0 ? "V" : "M") + (jumps ? "_{#}^{-}" : "_{#}"),
                                which == 0 ? forceUnits : momentUnits, letter},
                               formula);
        });
        if (stretch.isLoaded()) sheet_.serve(title, {end.shear});
        if (!end.moment.is(0)) sheet_.serve(title, {end.moment});
        for (std::size_t i = 0; i < turns_.size(); ++i) {
            if (turns_[i] <= span_.points[point] || turns_[i] >= span_.points[next]) continue;
            beam_.moments.push_back(stretch.peak(turns_[i], "p" + (turns_.size() > 1 ? std::to_string(i + 1) : "")));
            sheet_.serve(title, {beam_.moments.back().at});
        }
        beam_.shears.push_back({end.shear, beam_.places[next]});
        beam_.moments.push_back({end.moment, beam_.places[next]});
        return end;
    }

    /// Shows an extreme and its place, which bring the key values with them.
    Expr showExtreme(const std::string& key, const Extreme& exact, const std::vector<KeyValue>& values, bool signless) {
        const auto found = std::ranges::find_if(values, [&](const KeyValue& each) {
            const double excess =
                signless ? std::abs(each.value.value()) - std::abs(exact.value) : each.value.value() - exact.value;
            return std::abs(each.at.value() - exact.at()) <= tolerances::samePlace * span_.length &&
                   std::abs(excess) <= tolerances::sameValue * std::abs(exact.value) +
                                           beam_.statics.shear.noise * (signless ? 1 : span_.length);
        });
        std::optional<Expr> value;
        std::optional<Expr> place;
        if (found != values.end()) {
            value = signless && found->value.value() < 0 ? Expr::of(Op::Abs, found->value) : found->value;
            place = found->at;
        }
        Expr result = sheet_.result(key, value);
        const Expr at = sheet_.result(key + "_at", place);
        for (const Expr& end : {result, at}) beam_.showKeyValuesWith(end);
        extremes_.insert(extremes_.end(), {result, at});
        return result;
    }

    /// Under a load that changes its sign, the shear force has a peak between two points.
    void workShearPeaks() {
        int count = 0;
        for (const double x : beam_.statics.shear.turningPoints()) {
            const std::size_t point = span_.pointAt(x) - 1;
            if (std::abs(beam_.statics.shear.at(x)) <
                std::abs(beam_.statics.shear.greatest().value) * (1 - tolerances::sameValue))
                continue;
            const std::string index = "w" + std::to_string(++count);
            StretchWork stretch(beam_, point, after_[point]);
            const std::size_t title = sheet_.remark({words::zeroLoad});
            const Expr at = sheet_.show({xMarkup + "_{#}", placeUnits, index}, stretch.whereUnloaded(), x);
            const Internal there = stretch.reach(at, index, [&](int which, const Expr& formula) {
                return which == 0 ? sheet_.show({"V_{#}", forceUnits, index}, formula) : formula;
            });
            sheet_.serve(title, {at});
            beam_.shears.push_back({there.shear, at});
        }
    }

    /// Where the question is about the section, a standard case takes its key values from the table instead.
    bool takeFromTable() {
        const std::vector<std::string>& asked = sheet_.options.find;
        const auto isOfStatics = [](const std::string& key) {
            return key.starts_with("beam.") && !key.starts_with("beam.deflection");
        };
        const bool aboutSection =
            asked.empty() ? sheet_.document.questions.has<Sizing>() : std::ranges::none_of(asked, isOfStatics);
        const std::optional<TableCase> standard = beam_.tableCase();
        if (!standard || standard->power < 3 || !aboutSection || !sheet_.options.shortcuts || beam_.station)
            return false;
        const Expr& load = beam_.loads[0].size;
        const Expr& length = beam_.length();
        const bool cantilever = span_.supports.size() == 1;
        const Expr shear = load * raised(length, standard->power - 3) / (cantilever ? 1 : 2);
        const Expr moment = load * raised(length, standard->power - 2) / standard->belowMoment;
        // The table does not say where along a level stretch an extreme lies, so the exact result does.
        const auto placeOf = [&](const Extreme& extreme) {
            return extreme.at() == 0 ? 0 : extreme.at() == span_.length ? length : length / 2;
        };
        const Statics& statics = beam_.statics;
        beam_.shears = {{shear, placeOf(statics.shear.greatest())}};
        beam_.moments.clear();
        for (const Extreme* extreme : {&statics.moment.highest, &statics.moment.lowest})
            beam_.moments.push_back({extreme->value == 0 ? 0 : cantilever ? -moment : moment, placeOf(*extreme)});
        return true;
    }

    void workExtremes() {
        workShearPeaks();
        const bool tabulated = takeFromTable();
        const std::size_t figure = sheet_.steps.size();
        sheet_.figure(words::diagrams, {});
        const std::size_t title = sheet_.remark({tabulated ? words::tabulatedForces : words::fromDiagrams});
        const Statics& statics = beam_.statics;
        showExtreme("beam.shear", statics.shear.greatest(), beam_.shears, true);
        const Expr highest = showExtreme("beam.moment.max", statics.moment.highest, beam_.moments, false);
        showExtreme("beam.moment.min", statics.moment.lowest, beam_.moments, false);
        if (statics.moment.lowest.value == 0) sheet_.onRequest.emplace_back("beam.moment.min");
        else if (statics.moment.highest.value == 0) sheet_.onRequest.emplace_back("beam.moment.max");
        sheet_.serve(title, extremes_);
        for (const Expr& each : extremes_) sheet_.steps[figure].quantities.push_back(each.id());

        for (const WorkedLoad& load : span_.supports.size() == 2 ? beam_.loads : std::vector<WorkedLoad>{}) {
            const Expr between = beam_.placeOfSupport(1) - beam_.placeOfSupport(0);
            for (const Expr& length : load.isUniform() ? std::vector{between, beam_.length()} : std::vector<Expr>{})
                sheet_.slips.push_back({simpleBeamFormula,
                                        static_cast<int>(sheet_.slips.size()),
                                        {},
                                        {{highest.id(), load.size * squared(length) / 8}}});
        }
    }

    void workStation(const Expr& place) {
        const double x = span_.station.value_or(0);
        const std::size_t point = span_.pointAt(x);
        const std::size_t title = sheet_.remark({words::atStation});
        const std::array keys{"beam.station.shear", "beam.station.moment"};
        Internal found;
        if (span_.points[point] != x) {
            found =
                StretchWork(beam_, point - 1, after_[point - 1]).reach(place, "s", [&](int which, const Expr& formula) {
                    return sheet_.result(keys[static_cast<std::size_t>(which)], formula);
                });
            beam_.stationMoments = {found.moment, found.moment};
        } else {
            const Internal& left = point == 0 ? after_[0] : before_[point];
            const Internal& right = point < after_.size() ? after_[point] : left;
            const auto larger = [&](const Diagram& diagram, const Expr& first, const Expr& second) {
                return diagram.at(x) == diagram.sidesAt(x)[0] ? first : second;
            };
            found = {sheet_.result(keys[0], larger(beam_.statics.shear, left.shear, right.shear)),
                     sheet_.result(keys[1], larger(beam_.statics.moment, left.moment, right.moment))};
            if (!left.shear.isIdentical(right.shear)) sheet_.explain(found.shear, {words::stationOnJump});
            if (!left.moment.isIdentical(right.moment)) sheet_.explain(found.moment, {words::stationOnJump});
            beam_.stationMoments = {left.moment, right.moment};
            for (const Expr& each : {found.shear, found.moment}) beam_.showKeyValuesWith(each);
        }
        sheet_.serve(title, {found.shear, found.moment});
    }

    WorkedBeam& beam_;
    Worksheet& sheet_;
    const Span& span_;
    std::vector<double> turns_;
    std::vector<Internal> before_;  ///< Just left of each point.
    std::vector<Internal> after_;
    std::vector<Expr> extremes_;
};

}  // namespace

void workShearAndMoment(WorkedBeam& beam) {
    DiagramWork(beam).run();
}

}  // namespace gyradius::beam
