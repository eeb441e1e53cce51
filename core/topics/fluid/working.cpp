// The course's method: the force from the first moment of the wet area about the surface, and the centre of pressure
// from its second moment and its product of inertia.

#include "core/topics/fluid/fluid.h"

#include "core/working/chapters/chapters.h"

namespace gyradius::fluid {
namespace {

class FluidWorking {
public:
    FluidWorking(Worksheet& sheet, const Thrust& thrust)
        : sheet_(sheet), thrust_(thrust), asked_(sheet.document.questions.get<Fluid>()), isUpright_(asked_.tilt.is(90)),
          wet_(sheet.section) {}

    void run() {
        stateGivens();
        if (!thrust_.isWet()) {
            sheet_.heading(words::force);
            sheet_.explain(sheet_.result("fluid.force", 0), {words::dry});
            return;
        }
        if (thrust_.isPartlyWet && !workWetPart()) {
            sheet_.heading(words::force);
            for (const std::string& key : resultsNamed({"fluid"}, sheet_.rows)) sheet_.result(key, std::nullopt);
            return;
        }
        workForce();
        if (thrust_.isPartlyWet) workWetMoments();
        workCentre();
        addSlips();
    }

private:
    void stateGivens() {
        surface_ = sheet_.state(asked_.surface, {"y_s", units::length});
        given_ = sheet_.state(asked_.weight, {asked_.isDensity ? "\\rho " : "\\gamma ", asked_.weightUnits()});
        if (asked_.isDensity) gravity_ = sheet_.state(units::standardGravity, {"g", units::acceleration});
        if (!isUpright_) tilt_ = sheet_.state(asked_.tilt, {"\\theta ", angleUnits});
        sheet_.explain(surface_, {isUpright_ ? words::surfaceAt : words::tilted});
    }

    /// False if it cannot be divided into pieces.
    bool workWetPart() {
        sheet_.heading(words::wetPart);
        const std::size_t remark = sheet_.remark({words::onlyWetCounts});
        pieces_ = piecesShortOf(sheet_, Axis::Y, surface_, "f");
        if (pieces_.empty()) return false;
        const Totals totals = workTotals(sheet_, weighedOf(pieces_));
        wet_.area = sheet_.result("fluid.area", totals.weight);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const auto k = static_cast<std::size_t>(axis);
            wet_.centroid[axis] = sheet_.show({axis == Axis::X ? "\\bar{x}_w" : "\\bar{y}_w", units::length},
                                              totals.only.empty() ? totals.moments[k] / wet_.area : totals.only[k]);
        }
        sheet_.serve(remark, {wet_.area});
        return true;
    }

    void workWetMoments() {
        sheet_.heading(words::wetMoments);
        workOwnMoments(sheet_, pieces_);
        const Finish name = [&](std::size_t k, const Expr& formula) {
            const std::string axes = std::array{"x", "y", "xy"}[k];
            return sheet_.show({"\\bar{I}_{" + axes + ",w}", units::secondMoment}, formula);
        };
        if (pieces_.size() > 1) wet_.moments = workTransfer(sheet_, pieces_, wet_.centroid, "d", name);
        for (std::size_t k = 0; k < 3 && pieces_.size() == 1; ++k) wet_.moments[k] = name(k, pieces_[0].moments[k]);
    }

    std::string areaSymbol() const { return thrust_.isPartlyWet ? "A_w" : "A"; }

    void workForce() {
        sheet_.heading(words::force);
        if (isUpright_) {
            distance_ = depth_ = sheet_.result("fluid.centroid_depth", surface_ - wet_.centroid.y);
            sheet_.explain(depth_, {words::depthOfCentroid});
        } else {
            distance_ = sheet_.show({"\\bar{s}", units::length}, surface_ - wet_.centroid.y);
            sheet_.explain(distance_, {words::downTheSlope});
            depth_ = sheet_.result("fluid.centroid_depth", distance_ * sine(tilt_));
        }
        weight_ = given_;
        if (asked_.isDensity) {
            const double factor = weightPerDensity(sheet_.results.course.file) / units::standardGravity;
            weight_ = sheet_.show({"\\gamma ", specificWeight}, given_ * gravity_ * Expr::conversion(factor));
        }
        force_ = sheet_.result("fluid.force", weight_ * depth_ * wet_.area);
        sheet_.explain(force_,
                       {words::firstMoment,
                        {},
                        {std::string(R"(F_R=\int p\,\mathrm{d}A=\gamma )") + (isUpright_ ? "" : R"(\sin \theta )") +
                         R"(\int \left(y_s-y\right)\mathrm{d}A=\gamma \,\bar{h}\,)" + areaSymbol()}});
    }

    void workCentre() {
        sheet_.heading(words::centre);
        const Expr& ix = wet_.moments[0];
        const Expr& product = wet_.moments[2];
        const std::string letter = isUpright_ ? "h" : "s";
        const std::string mean = "\\bar{" + letter + "}";
        offset_ = sheet_.show({"e", units::length}, ix / (distance_ * wet_.area));
        sheet_.explain(
            offset_,
            {words::secondMoment,
             {},
             {letter +
              R"(_{\mathrm{CP}}=\frac{\int \left(y_s-y\right)^2\mathrm{d}A}{\int \left(y_s-y\right)\mathrm{d}A}=\frac{)" +
              (thrust_.isPartlyWet ? "\\bar{I}_{x,w}+" : "\\bar{I}_x+") + areaSymbol() + "\\," + mean + "^2}{" + mean +
              "\\," + areaSymbol() + "}=" + mean + "+e"}});
        centre_.y = sheet_.result("fluid.centre.y", wet_.centroid.y - offset_);
        centreDepth_ =
            sheet_.result("fluid.depth", isUpright_ ? depth_ + offset_ : (distance_ + offset_) * sine(tilt_));
        // A coordinate depends on where the origin happens to be, so the depth goes with it.
        sheet_.asides.emplace(centre_.y.id(), centreDepth_.id());
        if (same(product, 0, 100 * (ix.value() + wet_.moments[1].value()))) {
            centre_.x = sheet_.result("fluid.centre.x", wet_.centroid.x);
            sheet_.explain(centre_.x, {words::belowCentroid});
            return;
        }
        const Expr shift = product / (distance_ * wet_.area);
        centre_.x = sheet_.result("fluid.centre.x",
                                  sheet_.productSign() > 0 ? wet_.centroid.x - shift : wet_.centroid.x + shift);
        sheet_.explain(centre_.x, {words::productMoment});
        addSlip(atCentroid, {{centre_.x.id(), wet_.centroid.x}});
        addSlip(slips::productSign, {{centre_.x.id(), wet_.centroid.x + sheet_.productSign() * shift}});
        if (!isUpright_)
            addSlip(depthForSlope,
                    {{centre_.x.id(), wet_.centroid.x - sheet_.productSign() * product / (depth_ * wet_.area)}});
    }

    void addSlip(Slip slip, Overrides overrides, int variant = 0) {
        sheet_.slips.push_back({slip, variant, {}, std::move(overrides)});
    }

    void addSlips() {
        const Expr right = sheet_.graph[offset_].formula;
        addSlip(atCentroid, {{offset_.id(), 0}});
        addSlip(aboveCentroid, {{offset_.id(), -right}});
        if (asked_.isDensity) addSlip(gravityOmitted, {{weight_.id(), sheet_.graph[weight_].formula / gravity_}});
        if (!isUpright_) {
            addSlip(tiltIgnored, {{depth_.id(), distance_}, {centreDepth_.id(), distance_ + offset_}});
            addSlip(cosineForSine, {{depth_.id(), distance_ * cosine(tilt_)},
                                    {centreDepth_.id(), (distance_ + offset_) * cosine(tilt_)}});
            addSlip(depthForSlope, {{offset_.id(), wet_.moments[0] / (depth_ * wet_.area)}});
        }
        if (thrust_.isPartlyWet) addSlip(dryPartCounted, {{force_.id(), weight_ * depth_ * sheet_.section.area}});
        const std::optional<Expr> bottom = sheet_.graph.result("bounds.ymin");
        const std::optional<Expr> top = thrust_.isPartlyWet ? surface_ : sheet_.graph.result("bounds.ymax");
        if (!bottom || !top) return;
        addSlip(depthFromTop, {{distance_.id(), *top - wet_.centroid.y}});
        addSlip(depthFromTop, {{centreDepth_.id(), *top - centre_.y}}, 1);
        if (!isUpright_) addSlip(depthFromTop, {{centreDepth_.id(), (*top - centre_.y) * sine(tilt_)}}, 2);
        addSlip(otherDepth, {{distance_.id(), surface_ - *bottom}}, 0);
        addSlip(otherDepth, {{distance_.id(), surface_ - (*top + *bottom) / 2}}, 1);
        addSlip(twoThirds, {{offset_.id(), wet_.centroid.y - (*top + 2 * *bottom) / 3}}, 0);
        addSlip(twoThirds, {{offset_.id(), wet_.centroid.y - (surface_ + 2 * *bottom) / 3}}, 1);
    }

    Worksheet& sheet_;
    const Thrust& thrust_;
    const Fluid& asked_;
    bool isUpright_;
    Measures wet_;
    std::vector<WorkedPiece> pieces_;  ///< Of a plate that is partly wet.
    Expr surface_, given_, gravity_, tilt_, weight_;
    Expr distance_;  ///< From the surface to the centroid, in the plate's plane.
    Expr depth_, force_;
    Expr offset_;  ///< From the centroid down the plate to the centre of pressure.
    ExactPoint centre_;
    Expr centreDepth_;
};

}  // namespace

void workFluid(Worksheet& sheet) {
    if (const auto* thrust = sheet.results.answers.find<Thrust>()) FluidWorking(sheet, *thrust).run();
}

}  // namespace gyradius::fluid
