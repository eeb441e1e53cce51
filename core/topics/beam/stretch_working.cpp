#include "core/topics/beam/stretch_working.h"

#include "core/algebra/algebra.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::beam {
namespace {

/// Those of ramps between their ends, which two stretches may need.
struct Intensities {
    std::map<std::string, Expr> byName{};
};

}  // namespace

StretchWork::StretchWork(WorkedBeam& beam, std::size_t from, Internal start)
    : beam_(beam), sheet_(beam.sheet), from_(from), start_(std::move(start)), left_(beam.places[from]) {
    for (const WorkedLoad& load : beam.loads) {
        if (load.from <= from && from < load.to) loads_.push_back(&load);
    }
}

bool StretchWork::isLoaded() const {
    return !loads_.empty();
}

Internal StretchWork::reach(const Expr& place, const std::string& index,
                            const std::function<Expr(int, const Expr&)>& show) {
    const auto& [shear, moment] = start_;
    const Expr run = collected(place - left_);
    if (!isLoaded()) return {show(0, shear), show(1, moment + shear * run)};
    if (isUniform()) {
        const Expr next = show(0, shear - intensityAt(left_, {}) * run);
        return {next, show(1, moment + (shear + next) * run / 2)};
    }
    if (const WorkedLoad& load = *loads_[0];
        loads_.size() == 1 && load.from == from_ && place.isIdentical(beam_.places[load.to]))
        return {show(0, shear - load.force),
                show(1, moment + shear * run - load.force * (place - load.at) - load.couple)};
    if (hasFormula()) {
        const Expr force =
            beam_.integral({"W_{#}", forceUnits, beam_.letters[from_] + index}, 1, formula(), "w", left_, place);
        const Expr next = show(0, shear - force);
        return {next, show(1, moment + shear * run - momentOfLoad(place, index))};
    }
    const Expr near = intensityAt(left_, beam_.letters[from_]);
    const Expr far = intensityAt(place, index);
    return {show(0, shear - (near + far) * run / 2),
            show(1, moment + shear * run - (2 * near + far) * squared(run) / 6)};
}

KeyValue StretchWork::peak(double x, const std::string& index) {
    const auto& [shear, moment] = start_;
    const std::size_t title = sheet_.remark({words::zeroShear, index});
    const Label placeLabel{xMarkup + "_{#}", placeUnits, index};
    const Label momentLabel{"M_{#}", momentUnits, index};
    KeyValue found;
    if (hasFormula()) {
        found.at = sheet_.show(placeLabel, rootOfFormula(x), x);
        sheet_.explain(found.at, {{},
                                  {},
                                  {beam_.inSymbols(shear) + "-\\int _{" + beam_.inSymbols(left_) + "}^{" +
                                   beam_.inSymbols(found.at) + "}\\,w\\,\\mathrm{d}" + xMarkup + "=0"}});
        found.value = sheet_.show(momentLabel, moment + shear * (found.at - left_) - momentOfLoad(found.at, index));
    } else if (isUniform()) {
        found.at = sheet_.show(placeLabel, left_ + shear / intensityAt(left_, {}));
        found.value = sheet_.show(momentLabel, moment + shear * (found.at - left_) / 2);
    } else {
        const Expr near = intensityAt(left_, beam_.letters[from_]);
        const Expr far = intensityAt(beam_.places[from_ + 1], beam_.letters[from_ + 1]);
        const Expr rate = sheet_.show({"k_{#}", Units(units::stress).ofSpan(), index},
                                      (far - near) / beam_.between(from_, from_ + 1));
        sheet_.explain(rate, {words::loadSlope});
        const auto [equation, root] = quadraticOf(near, rate, x - left_.value());
        found.at = sheet_.show(placeLabel, left_ + root);
        sheet_.explain(found.at, {{}, {}, {beam_.inSymbols(equation.at(found.at - left_)) + "=0"}});
        const Expr run = found.at - left_;
        found.value =
            sheet_.show(momentLabel, moment + shear * run - near * squared(run) / 2 - rate * raised(run, 3) / 6);
    }
    sheet_.serve(title, {found.at, found.value});
    // Somebody who has replaced the load by its resultant finds the peak under that.
    if (loads_.size() == 1 && loads_[0]->from == from_ && loads_[0]->to == from_ + 1)
        sheet_.slips.push_back(
            {loadConcentrated, 0, {}, {{found.value.id(), moment + shear * (loads_[0]->at - left_)}}});
    if (isUniform()) {
        const Expr half = beam_.between(from_, from_ + 1) / 2;
        sheet_.slips.push_back(
            {peakMissed,
             0,
             {},
             {{found.value.id(), moment + shear * half - intensityAt(left_, {}) * squared(half) / 2}}});
    }
    return found;
}

std::optional<Expr> StretchWork::whereUnloaded() {
    if (hasFormula()) return std::nullopt;
    const Expr near = intensityAt(left_, beam_.letters[from_]);
    const Expr far = intensityAt(beam_.places[from_ + 1], beam_.letters[from_ + 1]);
    return left_ + near * beam_.between(from_, from_ + 1) / (near - far);
}

bool StretchWork::hasFormula() const {
    return std::ranges::any_of(loads_, &WorkedLoad::isFormula);
}
bool StretchWork::isUniform() const {
    return std::ranges::all_of(loads_, &WorkedLoad::isUniform);
}

Expr StretchWork::rampAt(const WorkedLoad& load, const Expr& place) const {
    return load.size +
           (load.endSize - load.size) * collected(place - beam_.places[load.from]) / beam_.between(load.from, load.to);
}

Expr StretchWork::intensityAt(const Expr& place, const std::string& index) {
    Expr sum;
    for (const WorkedLoad* load : loads_) {
        if (load->isUniform() || place.isIdentical(beam_.places[load->from])) {
            sum = sum + load->size;
        } else if (place.isIdentical(beam_.places[load->to])) {
            sum = sum + load->endSize;
        } else {
            const std::string name = load->index.empty() ? index : load->index + "," + index;
            auto& known = sheet_.shared.get<Intensities>().byName;
            if (!known.contains(name)) known[name] = sheet_.show({"w_{#}", intensityUnits, name}, rampAt(*load, place));
            sum = sum + known[name];
        }
    }
    return sum;
}

CurvedLoad StretchWork::formula() const {
    CurvedLoad sum;
    for (const WorkedLoad* load : loads_) {
        const Expr held = load->isFormula ? load->size : rampAt(*load, alongX(left_.value()));
        sum = {sum.held + held, sum.shown + (load->isFormula ? load->shown : held)};
    }
    return sum;
}

Expr StretchWork::momentOfLoad(const Expr& place, const std::string& index) const {
    return beam_.integral({"M_{w,#}", momentUnits, index}, place - alongX(left_.value()), formula(), "w", left_, place);
}

std::pair<Expr, Expr> StretchWork::quadraticOf(const Expr& near, const Expr& rate, double run) const {
    const Expr& shear = start_.shear;
    const Expr equation = shear - near * alongX(run) - rate * squared(alongX(run)) / 2;
    if (rate.value() == 0) return {equation, shear / near};
    if (near.is(0)) return {equation, squareRoot(2 * shear / rate)};
    const Expr root = squareRoot(squared(near) + 2 * rate * shear);
    const Expr first = (root - near) / rate;
    const Expr second = -(root + near) / rate;
    return {equation, std::abs(first.value() - run) <= std::abs(second.value() - run) ? first : second};
}

std::optional<Expr> StretchWork::rootOfFormula(double x) const {
    if (sheet_.results.course.span && !sheet_.options.forAnyValues) return std::nullopt;
    const Graph& graph = sheet_.graph;
    const std::optional<Expr> area =
        algebra::antiderivative(graph.inParameters(formula().held).at(alongX(x)), alongX(x));
    if (!area) return std::nullopt;
    const std::optional<Expr> root =
        algebra::rootOf(graph.inParameters(start_.shear) - *area + area->at(graph.inParameters(left_)), alongX(x));
    constexpr double longest = 40;  // In numbers, letters and signs. A longer root is better found by trial.
    return root && root->length() <= longest && std::abs(root->value() - x) <= tolerances::samePlace * beam_.span.length
               ? root
               : std::nullopt;
}

}  // namespace gyradius::beam
