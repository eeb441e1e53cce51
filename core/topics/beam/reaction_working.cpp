// Each distributed load is replaced by its area at its centroid, and equilibrium then gives the reactions.
#include "core/topics/beam/working.h"

namespace gyradius::beam {
namespace {

class ResultantWork {
public:
    ResultantWork(WorkedBeam& beam, WorkedLoad& load, std::size_t place)
        : beam_(beam), sheet_(beam.sheet), load_(load), key_("beam.resultants." + std::to_string(place)),
          number_(std::to_string(place + 1)), start_(beam.places[load.from]), end_(beam.places[load.to]),
          length_(beam.between(load.from, load.to)) {}

    void run() {
        const bool triangle = !load_.isFormula && (load_.size.is(0) || load_.endSize.is(0));
        const std::size_t title = sheet_.remark({load_.isFormula            ? words::curvedLoad
                                                 : load_.isUniform()        ? words::rectangleLoad
                                                 : load_.placed->force == 0 ? words::oppositeTriangles
                                                 : triangle                 ? words::triangleLoad
                                                                            : words::trapezoidLoad,
                                                 beam_.letters[load_.from] + "–" + beam_.letters[load_.to]});
        if (load_.isFormula) workFormula();
        else if (load_.isUniform()) workRectangle();
        else workRamp(triangle);
        sheet_.serve(title, {load_.force, load_.couple});
    }

private:
    void addSlip(Slip slip, int variant, const Expr& quantity, const Expr& formula) {
        if (quantity.isQuantity()) sheet_.slips.push_back({slip, variant, {}, {{quantity.id(), formula}}});
    }

    /// A load of no area still turns the beam. `clockwise` is its moment about any point.
    void leaveCouple(const Expr& clockwise) {
        load_.force = 0;
        load_.couple = sheet_.show({"M_{R,#}", momentUnits, number_}, -clockwise);
        sheet_.explain(load_.couple, {words::balancedLoad});
    }

    void workRectangle() {
        load_.force = sheet_.result(key_ + ".force", load_.size * length_);
        load_.at = sheet_.result(key_ + ".at", (start_ + end_) / 2);
        // The intensity's number is taken for a force, in the units in which it is shown.
        const units::CourseUnits& course = sheet_.results.course;
        addSlip(loadLengthOmitted, 0, load_.force,
                load_.size * (course.valueIn(course.forField(intensityUnits), 1, intensityUnits) /
                              course.valueIn(course.forField(forceUnits), 1, forceUnits)));
        if (!start_.is(0)) addSlip(resultantMisplaced, 2, load_.at, length_ / 2);
    }

    void workRamp(bool triangle) {
        const Expr& left = load_.size;
        const Expr& right = load_.endSize;
        load_.force = sheet_.result(key_ + ".force", (left + right) * length_ / 2);
        if (load_.placed->force == 0) return leaveCouple(right * length_ / 4 * (2 * length_ / 3));
        const auto centroid = [&](const Expr& near, const Expr& far) {
            if (triangle) return start_ + (near.is(0) ? 2 : 1) * length_ / 3;
            return start_ + (near + 2 * far) * length_ / (3 * (left + right));
        };
        load_.at = sheet_.result(key_ + ".at", centroid(left, right));
        if (triangle) addSlip(triangleAsRectangle, 0, load_.force, (left + right) * length_);
        addSlip(resultantMisplaced, 0, load_.at, centroid(right, left));
        addSlip(resultantMisplaced, 1, load_.at, (start_ + end_) / 2);
    }

    void workFormula() {
        const std::string symbol = Label{"w_{#}"}.symbolWith(load_.index);
        load_.force = sheet_.adopt(key_ + ".force", beam_.integral({"W_{w,#}", forceUnits, number_}, 1,
                                                                   {load_.size, load_.shown}, symbol, start_, end_));
        const Expr moment = beam_.integral({"M_{w,#}", momentUnits, load_.index}, alongX(end_.value()),
                                           {load_.size, load_.shown}, symbol, start_, end_);
        // An integral has its limits as numbers, but the length says what x is measured in.
        sheet_.asides.emplace(load_.force.id(), beam_.length().id());
        if (load_.placed->force == 0) return leaveCouple(moment);
        load_.at = sheet_.result(key_ + ".at", moment / load_.force);
        addSlip(resultantMisplaced, 1, load_.at, (start_ + end_) / 2);
    }

    WorkedBeam& beam_;
    Worksheet& sheet_;
    WorkedLoad& load_;
    std::string key_;
    std::string number_;
    Expr start_;
    Expr end_;
    Expr length_;
};

/// Of the loads, clockwise. Each couple counts `coupleFactor` times.
Expr momentOfLoads(const WorkedBeam& beam, const Expr& about, double coupleFactor = 1) {
    Expr sum;
    for (const WorkedLoad& load : beam.loads) {
        // A load on the far side of the point turns the other way, and is written with a positive arm.
        const bool behind = load.at.value() < about.value();
        const Expr moment = load.force * collected(behind ? about - load.at : load.at - about);
        sum = (behind ? sum - moment : sum + moment) - coupleFactor * load.couple;
    }
    return sum;
}

}  // namespace

void workResultants(WorkedBeam& beam) {
    beam.sheet.heading(words::resultants);
    const std::size_t rule = beam.sheet.remark({words::areaAtCentroid});
    std::size_t place = 0;
    for (WorkedLoad& load : beam.loads) {
        if (!load.isDistributed()) continue;
        ResultantWork(beam, load, place++).run();
        beam.sheet.serve(rule, {load.force, load.couple});
    }
}

void workReactions(WorkedBeam& beam) {
    Worksheet& sheet = beam.sheet;
    sheet.heading(words::reactions);
    const std::size_t figure = sheet.steps.size();
    sheet.figure(words::freeBody, {});
    Expr total;
    for (const WorkedLoad& load : beam.loads) total = total + load.force;
    const Expr& a = beam.placeOfSupport(0);
    const bool cantilever = beam.span.supports.size() == 1;
    const Expr span = cantilever ? 1 : collected(beam.placeOfSupport(1) - a);

    // The reaction that the moments about A give.
    const Expr turning =
        sheet.result(cantilever ? "beam.reactions.0.couple" : "beam.reactions.1.force", momentOfLoads(beam, a) / span);
    sheet.explain(turning, {words::momentsAboutA});
    const Expr first = sheet.result("beam.reactions.0.force", cantilever ? total : total - turning);
    sheet.explain(first, {words::verticalForces});
    beam.reactions = cantilever ? std::vector{first} : std::vector{first, turning};
    if (cantilever) beam.reactionCouple = turning;
    sheet.steps[figure].quantities = {first.id(), turning.id()};

    for (const Expr& reaction : {first, turning}) {
        if (std::ranges::any_of(beam.loads, &WorkedLoad::isFormula))
            sheet.asides.emplace(reaction.id(), beam.length().id());
    }

    const auto addSlip = [&](Slip slip, const Expr& formula) {
        sheet.slips.push_back({slip, 0, {}, {{turning.id(), formula}}});
    };
    if (std::ranges::any_of(beam.loads, [](const WorkedLoad& load) { return !load.couple.is(0); })) {
        addSlip(coupleReversed, momentOfLoads(beam, a, -1) / span);
        addSlip(coupleOmitted, momentOfLoads(beam, a, 0) / span);
    }
    if (!a.is(0)) addSlip(armFromEnd, momentOfLoads(beam, 0) / span);
    if (!cantilever) addSlip(loadShared, total / 2);
}

}  // namespace gyradius::beam
