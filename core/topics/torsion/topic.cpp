#include "core/topics/torsion/torsion.h"

#include "core/files/section/members.h"
#include "core/results/rows.h"
#include "core/topics/bending/bending.h"
#include "core/topics/torsion/gaps.h"
#include "core/topics/torsion/stress_map.h"

namespace gyradius::torsion {
namespace {

/// With a larger error, no number is given.
constexpr double worstError = 1e-3;
/// A singularity with a smaller exponent can leave that much on the shortest panels.
constexpr double leastSolvedPower = 0.3;
/// With more curves in the outline, it is not worth joining them to see whether few enough are left.
constexpr std::size_t mostUnjoinedCurves = 10 * mostTorsionCurves;

/// What is within its error of zero, or of the centroid, is there by symmetry.
void addWarping(Torsion& found, const Solution& solution, const Results& results) {
    const Warping& warping = *solution.warping;
    const Point centre = warping.shearCentre() + results.region.origin;
    const auto snapped = [&](Axis axis) {
        for (const double special : {along(areaOf(results).centroid, axis), 0.0}) {
            if (std::abs(along(centre, axis) - special) <= solution.centreError) return special;
        }
        return along(centre, axis);
    };
    found.shearCentre = Point{snapped(Axis::X), snapped(Axis::Y)};
    found.warpingConstant = warping.warpingConstant() > solution.warpingError ? warping.warpingConstant() : 0;
    found.warpingError = std::max(solution.warpingError, found.error * found.warpingConstant);
    found.shearAreas = solution.shearAreas;
}

void addStress(Torsion& found, const std::vector<Body>& bodies, const std::vector<Solution>& solved, Results& results) {
    const double rate = found.torque.value_or(0) / found.constant;
    const Point origin = results.region.origin;
    StressMap map = stressMapOf(solved, areaOf(results).localBounds, areaOf(results).area, rate);
    if (const auto sharp = std::ranges::find_if(bodies, [](const Body& body) { return body.sharpCorner.has_value(); });
        sharp != bodies.end()) {
        results.warnings.push_back(Diagnostic::of(words::sharpCorner, sharp->sharpCorner.value_or(Point{}) + origin));
    } else {
        Torsion::Peak peak;
        for (const Solution& solution : solved) {
            const Warping::Sample sample = solution.warping->peak();
            if (const double stress = norm(sample.stress) * std::abs(rate); stress >= peak.stress)
                peak = {sample.at + origin, stress};
        }
        found.peak = peak;
        map.top = peak.stress;
    }
    found.map = std::make_shared<const StressMap>(std::move(map));
}

Diagnostic whyUnsolved(const std::vector<Body>& bodies, Point origin) {
    const auto worst = std::ranges::min_element(bodies, {}, &Body::leastPower);
    if (worst == bodies.end() || worst->leastPower > leastSolvedPower) return Diagnostic::of(words::tooSlender);
    return Diagnostic::of(words::pointContact, worst->worstJoint.value_or(Point{}) + origin);
}

/// Beyond its limits it only warns, so that the other results stay.
void answerTwist(const Twist& twist, const Document& document, Results& results) {
    const AreaProperties& area = areaOf(results);
    const Scope& scope = results.layout.scope;
    const double poisson = twist.poisson.in(scope, units::none);
    if (poisson < 0) refuseKey("torsion.poisson", Code::MustNotBeNegative);
    if (poisson > 0.5) refuseKey("torsion.poisson", Code::MustBeAtMost, {"0.5"});
    Torsion found;
    const Twisting& twisting = results.answers.put(Twisting::of(twist, document, results));
    if (twist.torque) found.torque = twisting.torque;
    const Overlay& overlay = results.region.overlay;
    Diagnostic intricate = Diagnostic::of(words::tooIntricate);
    intricate.args = {std::to_string(mostTorsionCurves)};
    if (overlay.boundary.size() > mostUnjoinedCurves) return results.warnings.push_back(intricate);
    const std::vector<Body> bodies = bodiesOf(overlay, twisting.ratios);
    std::size_t curves = 0;
    for (const Body& body : bodies) curves += body.borders.size();
    if (curves > mostTorsionCurves) return results.warnings.push_back(intricate);
    const std::vector<Gap>& gaps = results.answers.put(Gaps{gapsOf(bodies, results.region, area)}).all;
    // First, because it is the likely cause of any other warning.
    if (!gaps.empty())
        results.warnings.insert(results.warnings.begin(), Diagnostic::of(words::hairlineGap, gaps[0].place));
    const bool stressed = found.torque.value_or(0) != 0;
    const bool bounded = std::ranges::none_of(bodies, [](const Body& body) { return body.sharpCorner.has_value(); });
    std::vector<Solution> solved;
    for (const Body& body : bodies) {
        std::optional<Solution> solution = solutionOf(
            body,
            {.warping = bodies.size() == 1, .poisson = poisson, .samples = stressed, .stress = stressed && bounded});
        if (!solution) return results.warnings.push_back(intricate);
        const double constant = solution->warping ? solution->warping->constant() : 1;
        found.constant += constant;
        found.error += solution->error * std::abs(constant);
        solved.push_back(std::move(*solution));
    }
    // The constants go with the third power of the walls' thickness, which the coordinates give only to rounding.
    found.error = found.error / found.constant + 3 * area.noise;
    if (!(found.constant > 0 && found.error < worstError))
        return results.warnings.push_back(whyUnsolved(bodies, results.region.origin));
    if (solved.size() == 1) addWarping(found, solved.front(), results);
    if (stressed) addStress(found, bodies, solved, results);
    found.twist = twisting.twistFor(found.constant);
    results.answers.put(std::move(found));
}

class TorsionTopic final : public Topic {
public:
    std::vector<const Topic*> needs() const override { return {&bending::topic()}; }

    void read(Members& top, Document& document) const override {
        top.object("torsion", [&](Members& members) {
            Twist& twist = document.questions.get<Twist>();
            members.read("torque", twist.torque, from_json::valueOf);
            members.read("poisson", twist.poisson, from_json::valueOf);
            members.read("length", twist.length, from_json::valueOf);
        });
    }

    void write(const Document& document, MemberWriter& top) const override {
        const auto* twist = document.questions.find<Twist>();
        if (twist == nullptr) return;
        MemberWriter members = top.object("torsion");
        if (twist->torque) members.value("torque", *twist->torque);
        members.value("poisson", twist->poisson);
        if (twist->length) members.value("length", *twist->length);
    }

    std::vector<PartKey> partKeys() const override { return {{shearModulusKey, {units::stress}, false, true}}; }

    void visitValues(Document& document, const Visit& visit) const override {
        auto* twist = document.questions.find<Twist>();
        if (twist == nullptr) return;
        if (twist->torque) visit(*twist->torque, {units::moment});
        visit(twist->poisson, plainNumber);
        if (twist->length) visit(*twist->length, {});
    }

    void answer(const Document& document, Results& results, Scrutiny /*scrutiny*/) const override {
        if (const auto* twist = document.questions.find<Twist>())
            tryToAnswer(results, "torsion", [&] { answerTwist(*twist, document, results); });
    }

    void addRows(RowList all, const Results& results) const override {
        const auto* found = results.answers.find<Torsion>();
        if (found == nullptr) return;
        const auto figuresOf = [](double error) { return std::max(static_cast<int>(-std::log10(error)), 1); };
        const int figures = figuresOf(found->error);
        RowList rows = all.newer().withFigures(figures);
        rows.add("torsion.j", found->constant);
        if (found->shearCentre) {
            // Of a section that is all but round, it has fewer figures than the torsion constant.
            const double cw = found->warpingConstant;
            rows.withFigures(cw > 0 ? figuresOf(found->warpingError / cw) : figures).add("torsion.cw", cw);
            rows.addPoint("torsion.shear_centre.", *found->shearCentre);
        }
        // The panels are refined for the constants, and these follow with fewer figures.
        RowList rough = rows.withFigures(std::min(figures, 4));
        if (found->shearCentre) {
            rough.add("torsion.shear_area.x", found->shearAreas.x);
            rough.add("torsion.shear_area.y", found->shearAreas.y);
        }
        if (found->peak) rough.add("torsion.stress", found->peak->stress);
        rows.withFigures(1).add("torsion.error", found->error);
        if (found->wallStress) all.newer().unlisted(true).add("torsion.stress", *found->wallStress);
        if (found->twist) rows.add("torsion.twist", *found->twist);
    }

    void declare(Declarations& list) const override {
        list.group("torsion");
        list.add("torsion.j", units::secondMoment, "I_T").with(&Declaration::comparedWith, "centroidal.j");
        list.addPoint("torsion.shear_centre", "@_S");
        list.add("torsion.shear_area.x", units::area, "A_{S,x}").named("shear-area").inFamily("shear-area").onNewLine();
        list.add("torsion.shear_area.y", units::area, "A_{S,y}").named("shear-area").inFamily("shear-area");
        list.add("torsion.cw", Units{6}, "C_w", "I_w").onNewLine();
        list.add("torsion.stress", units::stress, "\\tau _T").ofEitherSign();
        list.add("torsion.twist", angleUnits, "\\varphi ").ofEitherSign();
        list.add("torsion.error", units::none, "\\varepsilon ").onNewLine();
    }

    void work(Worksheet& sheet) const override { workTorsion(sheet); }
};

}  // namespace

const Topic& topic() {
    static const TorsionTopic topic;
    return topic;
}

}  // namespace gyradius::torsion
