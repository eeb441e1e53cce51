
// The normal stresses, as a course works them: the sense of the moment, the flexure formula, and then the stress at
// each extreme fibre or critical corner, in each material.

#include "core/topics/bending/working.h"

#include "core/edits/values.h"
#include "core/geometry/slicing.h"
#include "core/topics/bending/eccentric.h"
#include "core/working/typesetting/math_text.h"
#include <utility>

namespace gyradius::bending {
namespace {

constexpr std::size_t mostWorkedProbes = 100;
/// Each has two critical points, and there are letters for eleven.
constexpr std::size_t mostListedMaterials = 4;

class StressWork {
public:
    StressWork(Worksheet& sheet, const Stiffness& stiffness, const std::vector<SuppliedMoment>& supplied)
        : sheet_(sheet), stress_(sheet.results.answers.get<Stress>()), stiffness_(stiffness), supplied_(supplied),
          section_(stiffness.section),
          transformed_(sheet.results.answers.has<Transformed>() && stiffness.materials.size() != 1),
          points_{stress_.highest.at, stress_.lowest.at} {}

    void run() {
        if (supplied_.empty()) sheet_.heading(words::bending);
        stateLoads();
        if (supplied_.size() > 1) workSections();
        else workSection(0);
        const std::vector<Expr> extremes{sheet_.graph.result("stress.max").value_or(0),
                                         sheet_.graph.result("stress.min").value_or(0)};
        // Beside a supplied moment, the extremes say nothing of the kern.
        concludeEccentricForce(sheet_, force_, section_.area, slope_,
                               supplied_.empty() ? extremes : std::vector<Expr>{});
        std::vector<Expr> all = extremes;
        if (stress_.bends()) {
            all.push_back(sheet_.result("stress.neutral_axis", neutralAngle()));
            sheet_.explain(all.back(), {words::neutralAxis});
            workIntercepts(all.back());
        }
        workProbes(all);
        for (const std::size_t step : opening_) sheet_.serve(step, all);
        if (usesSaggingMoment() && !transformed_ && supplied_.size() < 2 && extremes[0].isQuantity() &&
            extremes[1].isQuantity()) {
            const double twice = 2 * stress_.uniform;
            sheet_.slips.push_back(
                {senseReversed,
                 0,
                 {},
                 {{extremes[0].id(), twice - extremes[1].value()}, {extremes[1].id(), twice - extremes[0].value()}}});
        }
    }

private:
    void say(Note note) { opening_.push_back(sheet_.remark(std::move(note))); }

    bool isPrincipal() const {
        const auto& [ix, iy, ixy] = section_.moments;
        return same(ixy, 0, 100 * (ix.value() + iy.value()));
    }

    void stateLoads() {
        Loads loads = sheet_.document.questions.get<Loads>();
        if (!supplied_.empty()) loads.mx = 0;
        const auto state = [&](const Value& value, const char* symbol, int power) {
            return value.is(0) ? 0 : sheet_.state(value, {symbol, units::force * units::raised(units::length, power)});
        };
        force_ = state(loads.n, "N", 0);
        if (stress_.eccentric)
            given_ = workEccentricForce(sheet_, section_, force_,
                                        {state(loads.mx, "M_{x,0}", 1), state(loads.my, "M_{y,0}", 1)});
        else if (isPrincipal() && loads.my.is(0) && !loads.mx.is(0)) given_ = {-stateSagging(loads.mx), 0};
        else given_ = {state(loads.mx, "M_x", 1), state(loads.my, "M_y", 1)};
    }

    void setMoment(const ExactPoint& moment) {
        moment_ = moment;
        const bool bent = !(moment_.x.is(0) && moment_.y.is(0));
        skew_ = bent && !isPrincipal();
        if (bent && !skew_ && (moment_.x.is(0) || moment_.y.is(0))) oneAxis_ = moment_.y.is(0) ? Axis::Y : Axis::X;
        slope_ = {-moment_.y / section_.moments[1], moment_.x / section_.moments[0]};
    }

    /// Turns to a supplied section, if there are any, and says how the moments bend it.
    void takeMoments(std::size_t index) {
        ExactPoint moment = given_;
        if (!supplied_.empty()) {
            const SuppliedMoment& section = supplied_[index];
            stress_ = section.stress;
            say({section.where, number_});
            moment.x = moment.x - inSectionUnits(sheet_, section.sagging, {"M_{#}", units::moment, number_});
        }
        setMoment(moment);
        if (stress_.eccentric || !number_.empty()) return;
        if (stress_.mx != 0) say({stress_.mx < 0 ? words::sagging : words::hogging});
        if (stress_.my != 0) say({stress_.my < 0 ? words::stretchesRight : words::stretchesLeft});
    }

    /// Its highest and its lowest stress.
    std::vector<Expr> workSection(std::size_t index) {
        takeMoments(index);
        stateFormula();
        const std::size_t farthestRemark = sheet_.remark({words::farthestPoints});
        const std::size_t count = stiffness_.materials.size();
        std::vector<Expr> extremes = count > 1 && count <= mostListedMaterials ? workMaterials() : workExtremes();
        if (!oneAxis_ && stress_.bends()) sheet_.serve(farthestRemark, extremes);
        return extremes;
    }

    /// Each in turn, and then the worst of them. What follows belongs to the first.
    void workSections() {
        std::array<std::vector<Expr>, 2> found;
        std::pair<ExactPoint, ExactPoint> first;
        // One formula serves them all, unless each has factors of its own.
        setMoment({given_.x - Expr::variable("M", 1), given_.y});
        if (!skew_) stateFormula();
        for (std::size_t index = 0; index < supplied_.size(); ++index) {
            number_ = std::string(index + 1, 'I');
            const std::vector<Expr> extremes = workSection(index);
            for (const std::size_t k : {0, 1}) found[k].push_back(extremes[k]);
            for (const std::size_t step : std::exchange(opening_, {})) sheet_.serve(step, extremes);
            if (index == 0) first = {moment_, slope_};
        }
        number_.clear();
        stress_ = supplied_[0].stress;
        std::tie(moment_, slope_) = first;
        showWorst(found, words::ofBothSections);
    }

    /// Of the highest stresses, and of the lowest. At one of several sections they are no results yet.
    std::vector<Expr> showWorst(const std::array<std::vector<Expr>, 2>& found, TopicWord word) {
        std::vector extremes{*std::ranges::max_element(found[0], {}, &Expr::value),
                             *std::ranges::min_element(found[1], {}, &Expr::value)};
        const std::size_t title = sheet_.remark({word});
        if (number_.empty()) {
            extremes = {sheet_.result("stress.max", extremes[0]), sheet_.result("stress.min", extremes[1])};
            sheet_.serve(title, extremes);
        }
        for (const std::size_t k : {0, 1}) {
            compared_[k].insert(compared_[k].end(), found[k].begin(), found[k].end());
            for (const Expr& each : compared_[k]) sheet_.asides.emplace(extremes[k].id(), each.id());
        }
        return extremes;
    }

    /// Of a stress at a place that an index names, with the number of its section if there are several.
    Label stressLabel(const std::string& place, const std::string& material = {}) const {
        return {"\\sigma _{" + place + (number_.empty() ? "" : ",\\mathrm{" + number_ + "}") + "}", units::stress,
                material};
    }

    /// The file's Mx is positive where it hogs, and the course's M where it sags.
    Expr stateSagging(const Value& hogging) {
        // A parameter keeps its own sense, and needs no second name.
        const Expr given = sheet_.inputs.formulaOf(hogging, {}, units::moment);
        const bool isParameter = given.isQuantity() || (given.is(Op::Negate) && given.first().isQuantity());
        if (!isParameter)
            return sheet_.state(opposite(hogging),
                                {sheet_.inputs.parameters().contains("M") ? "M_s" : "M", units::moment});
        sheet_.inputs.quantityOf(hogging, {"~moment", units::moment});  // This gives the parameter its unit.
        return -given;
    }

    /// The couple of an eccentric force keeps the sign that its line gave it.
    bool usesSaggingMoment() const { return oneAxis_ == Axis::Y && !stress_.eccentric; }

    void stateFormula() {
        const auto& [ix, iy, ixy] = section_.moments;
        if (!usesSaggingMoment() && !(moment_.x.is(0) && moment_.y.is(0)) && supplied_.empty())
            say({words::rightHandRule});
        if (transformed_ && force_.is(0)) say({words::transformedAxis});
        const std::size_t rule = sheet_.steps.size();
        say({skew_                 ? words::skewBending
             : usesSaggingMoment() ? (moment_.x.is(Op::Negate) ? words::pureBending : words::hoggingPositive)
             : moment_.x.is(0) && moment_.y.is(0) ? words::axialStress
                                                  : words::addedStresses});
        if (skew_) {
            const Expr product = sheet_.productSign() * ixy;
            const Expr determinant = ix * iy - squared(ixy);
            const Units units = units::stress / units::length;
            slope_ = {sheet_.show({"g_{x,#}", units, number_}, -(moment_.y * ix + moment_.x * product) / determinant),
                      sheet_.show({"g_{y,#}", units, number_}, (moment_.x * iy + moment_.y * product) / determinant)};
            for (const Expr& each : {slope_.x, slope_.y}) sheet_.explain(each, {words::stressSlopes});
        }
        const Expr plain = stressAt({Expr::variable(centroidalLetter(sheet_.results, Axis::X), 1),
                                     Expr::variable(centroidalLetter(sheet_.results, Axis::Y), 1)});
        if (plain.is(0)) opening_.pop_back();
        sheet_.steps[rule].note.equations = {
            "\\sigma =" + math::typeset(transformed_ ? Expr::variable("n", 1) * plain : plain, sheet_.graph)};
    }

    /// With an axial force, the angle alone does not place the neutral axis.
    void workIntercepts(const Expr& angle) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const Expr& slope = slope_[axis];
            if (force_.is(0) || slope.value() == 0 || !angle.isQuantity()) continue;
            const bool negated = slope.is(Op::Negate);
            const Expr& size = negated ? slope.first() : slope;
            const Expr ratio = size.is(Op::Divide) ? force_ * size.second() / (section_.area * size.first())
                                                   : force_ / (section_.area * size);
            const Expr place =
                sheet_.show({centroidalLetter(sheet_.results, axis) + "_0", {1}}, negated ? ratio : -ratio);
            sheet_.explain(place, {words::neutralIntercepts});
            sheet_.asides.emplace(angle.id(), place.id());
        }
    }

    Expr neutralAngle() const {
        const auto& [ix, iy, ixy] = section_.moments;
        return skew_ ? angleOfTangent(-slope_.x, slope_.y, stress_.neutralAngle())
                     : angleOfTangent(moment_.y * ix, moment_.x * iy, stress_.neutralAngle());
    }

    /// In the reference material, that far from the centroid.
    Expr stressAt(const ExactPoint& arm) const {
        const Expr uniform = force_ / section_.area;
        if (skew_) return uniform + slope_.dot(arm);
        return uniform + moment_.x * arm.y / section_.moments[0] - moment_.y * arm.x / section_.moments[1];
    }

    bool isSamePlace(Point a, Point b) const {
        return (oneAxis_ ? std::abs(along(a - b, *oneAxis_)) : distance(a, b)) <= sheet_.tracing.tolerance();
    }

    /// A letter, which the figure has for the highest and the lowest stress.
    std::string nameOf(Point at) {
        const auto known = std::ranges::find_if(points_, [&](Point each) { return isSamePlace(each, at); });
        const auto index = static_cast<std::size_t>(known - points_.begin());
        if (known == points_.end()) points_.push_back(at);
        const std::string_view letters = pointNamesOf(sheet_.results);
        return letters[index % letters.size()] + std::string(index / letters.size(), '\'');
    }

    /// Whether the stress rises towards the top, or the right.
    bool risesAlongAxis() const { return along(stress_.gradient, oneAxis_.value_or(Axis::Y)) > 0; }

    Note placeOf(Point at, bool highest) {
        const bool high = highest == risesAlongAxis();
        if (oneAxis_ == Axis::Y) return {high ? words::atTop : words::atBottom};
        if (oneAxis_ == Axis::X) return {high ? words::atRight : words::atLeft};
        return {wordForPoint(sheet_, at), nameOf(at)};
    }

    Expr distanceTo(Point at, Axis axis, const std::string& index, const std::optional<Expr>& place) {
        const Label label{centroidalLetter(sheet_.results, axis) + "_{" + index + "}", {1}};
        return place ? sheet_.graph.define(label, *place - section_.centroid[axis])
                     : sheet_.graph.computed(label, along(at - stress_.centroid, axis));
    }

    /// From the centroid to the highest or the lowest stress of a material. A place that two share keeps its symbol.
    ExactPoint armOf(Point at, bool highest, const std::string& material) {
        const auto known = std::ranges::find_if(arms_, [&](const auto& each) { return isSamePlace(each.first, at); });
        ExactPoint arm = known != arms_.end() ? known->second : ExactPoint{};
        const bool high = highest == risesAlongAxis();
        const Box bounds = sheet_.results.bounds();
        const bool outermost = isSamePlace(at, high ? bounds.high : bounds.low);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (slope_[axis].is(0)) continue;
            if (known == arms_.end() && oneAxis_ && !transformed_) arm[axis] = extremeFibre(sheet_, axis, high);
            else if (known == arms_.end())
                arm[axis] = distanceTo(at, axis,
                                       !oneAxis_ ? nameOf(at)
                                                 : (outermost || material.empty() ? "" : material + ",") +
                                                       sideIndex(axis, high),
                                       coordinateOfExtreme(sheet_, at, axis, slope_));
            leading_.push_back(sheet_.steps.size());
            sheet_.line(arm[axis]);
        }
        if (known == arms_.end()) arms_.emplace_back(at, arm);
        return arm;
    }

    /// `ratio` is that of the material in which it acts.
    void conclude(const Expr& stress, const Expr& ratio, const Expr& plain) {
        for (const std::size_t step : std::exchange(leading_, {})) sheet_.serve(step, {stress});
        explainStressUnit(sheet_, stress);
        if (!ratio.is(1)) sheet_.slips.push_back({ratioOmitted, 0, {}, {{stress.id(), plain}}});
        if (force_.isQuantity() && stress_.bends()) {
            const Expr bendingAlone = sheet_.graph[stress].formula.replaced(
                [&](const Expr& leaf) { return leaf.isIdentical(force_) ? 0 : leaf; });
            sheet_.slips.push_back({axialOmitted, 0, {}, {{stress.id(), bendingAlone}}});
        }
    }

    Expr showSample(const std::string& key, const Stress::Sample& sample, const ExactPoint& arm) {
        const Expr plain = stressAt(arm);
        Expr ratio = 1;
        double miss = infinity;
        for (const WorkedMaterial& material : stiffness_.materials) {
            const double own = std::abs(material.ratio.value() * plain.value() - sample.value);
            if (own < miss && sample.onMaterial) std::tie(miss, ratio) = std::pair(own, material.ratio);
        }
        const bool unworked = transformed_ && stiffness_.materials.empty();
        const std::optional<Expr> formula = unworked ? std::nullopt : std::optional(ratio * plain);
        const bool high = along(sample.at - stress_.centroid, oneAxis_.value_or(Axis::Y)) > 0;
        Expr stress = number_.empty()
                          ? sheet_.result(key, formula)
                          : sheet_.show(stressLabel(oneAxis_ ? sideIndex(*oneAxis_, high) : nameOf(sample.at)), formula,
                                        sample.value);
        conclude(stress, ratio, plain);
        return stress;
    }

    std::vector<Expr> workExtremes() {
        std::vector<Expr> extremes(2);
        // Of several sections, each goes from the top down.
        const bool highestFirst = number_.empty() || !oneAxis_ || risesAlongAxis();
        for (const bool highest : {highestFirst, !highestFirst}) {
            const Stress::Sample& sample = highest ? stress_.highest : stress_.lowest;
            const std::string key = highest ? "stress.max" : "stress.min";
            if (stress_.bends() && (number_.empty() || !oneAxis_))
                leading_.push_back(sheet_.remark(placeOf(sample.at, highest)));
            const ExactPoint arm = armOf(sample.at, highest, {});
            extremes[highest ? 0 : 1] = showSample(key, sample, arm);
            if (oneAxis_ && arm[*oneAxis_].isQuantity()) {
                const Box bounds = sheet_.results.bounds();
                const double half =
                    std::copysign(along(bounds.high - bounds.low, *oneAxis_) / 2, arm[*oneAxis_].value());
                sheet_.slips.push_back({halfDepth, highest ? 0 : 1, {}, {{arm[*oneAxis_].id(), half}}});
            }
            if (!oneAxis_ || transformed_ || !force_.is(0) || !number_.empty()) continue;
            const bool high = highest == risesAlongAxis();
            sheet_.quotients[key] = {moment_[across(*oneAxis_)], *oneAxis_ == Axis::Y
                                                                     ? (high ? "elastic.top" : "elastic.bottom")
                                                                     : (high ? "elastic.right" : "elastic.left")};
        }
        return extremes;
    }

    /// Both extremes of each material, and then those of them all.
    std::vector<Expr> workMaterials() {
        std::array<std::vector<Expr>, 2> found;  // The highest, and the lowest.
        for (const WorkedMaterial& material : stiffness_.materials) {
            if (material.outline.empty()) continue;
            const std::size_t title = sheet_.remark(noteOn(material));
            const Expr ratio = &material == stiffness_.materials.data() ? 1 : material.ratio;
            for (const bool highest : {true, false}) {
                std::vector<Expr>& list = found[highest ? 0 : 1];
                if (!highest && !stress_.bends()) {
                    list.push_back(found[0].back());
                    continue;
                }
                const Point at =
                    farthest(material.outline, stress_.gradient * (highest ? 1 : -1)) + sheet_.results.region.origin;
                const Expr plain = stressAt(armOf(at, highest, material.index));
                const std::string place = !stress_.bends() ? ""
                                          : oneAxis_       ? "," + sideIndex(*oneAxis_, highest == risesAlongAxis())
                                                           : "," + nameOf(at);
                list.push_back(
                    sheet_.show(stressLabel("#" + (place.empty() ? ",N" : place), material.index), ratio * plain));
                conclude(list.back(), ratio, plain);
                sheet_.serve(title, {list.back()});
            }
        }
        return showWorst(found, words::ofAllMaterials);
    }

    void workProbes(std::vector<Expr>& stresses) {
        const std::vector<ValuePoint>& probes = sheet_.document.questions.get<Loads>().probes;
        for (std::size_t i = 0; i < std::min(probes.size(), mostWorkedProbes); ++i) {
            const std::string number = std::to_string(i + 1);
            leading_.push_back(sheet_.remark({words::atProbe, number}));
            ExactPoint arm;
            for (const Axis axis : {Axis::X, Axis::Y}) {
                const Expr place = sheet_.state(probes[i][axis],
                                                {std::string(axis == Axis::X ? "x" : "y") + "_{P" + number + "}", {1}});
                if (!slope_[axis].is(0))
                    sheet_.line(arm[axis] = distanceTo(stress_.probes[i].at, axis, "P" + number, place));
            }
            stresses.push_back(showSample("stress.at." + std::to_string(i), stress_.probes[i], arm));
        }
    }

    Worksheet& sheet_;
    Stress stress_;  ///< Of the section in hand.
    const Stiffness& stiffness_;
    const std::vector<SuppliedMoment>& supplied_;
    const Measures& section_;
    bool transformed_;
    std::vector<Point> points_;  ///< Those that have names.
    Expr force_;
    std::string number_;                         ///< Of the section in hand, if there are several.
    std::array<std::vector<Expr>, 2> compared_;  ///< The stresses among which the two extremes were chosen.
    ExactPoint given_;
    ExactPoint moment_;  ///< With that which is supplied.
    ExactPoint slope_;
    bool skew_ = false;
    std::optional<Axis> oneAxis_;  ///< The stress varies along it only.
    std::vector<std::pair<Point, ExactPoint>> arms_;
    std::vector<std::size_t> opening_;  ///< The remarks that serve every stress.
    std::vector<std::size_t> leading_;  ///< The steps that serve only the next.
};

}  // namespace

void workStresses(Worksheet& sheet, const Stiffness& stiffness, const std::vector<SuppliedMoment>& supplied) {
    StressWork(sheet, stiffness, supplied).run();
}

}  // namespace gyradius::bending
