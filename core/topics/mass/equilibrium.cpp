#include "core/topics/mass/working.h"

#include "core/topics/mass/mass.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius::mass {
namespace {

constexpr std::size_t mostHangingPoints = 100;

ExactPoint statePoint(Worksheet& sheet, const ValuePoint& point, const std::string& name) {
    return {sheet.state(point.x, {"x_{" + name + "}", {1}}), sheet.state(point.y, {"y_{" + name + "}", {1}})};
}

void workReactions(Worksheet& sheet, const Supports& supports, const Reactions& reactions, const ExactPoint& centre) {
    sheet.heading(words::reactions);
    const ExactPoint pin = statePoint(sheet, supports.pin, "A");
    const ExactPoint roller = statePoint(sheet, supports.roller, "B");
    ExactPoint heading{reactions.heading.x, reactions.heading.y};
    if (supports.direction.formula() != nullptr || (!heading.x.is(0) && !heading.y.is(0))) {
        const Expr angle = sheet.state(supports.direction, {"\\theta _B", angleUnits});
        heading = {cosine(angle), sine(angle)};
    }
    const std::size_t directions = sheet.remark({words::freeBody});
    sheet.figure(words::freeBody, {});
    const std::size_t figure = sheet.steps.size() - 1;
    const Expr lever = collected(pin.runTo(roller).cross(heading));
    const Expr pushes = sheet.result("supports.roller", (centre.x - pin.x) / lever);
    const Expr x = sheet.result("supports.pin.x", -pushes * heading.x);
    const Expr y = sheet.result("supports.pin.y", 1 - pushes * heading.y);
    const auto balance = [&](const std::string& sum, const Expr& terms) {
        return sum + "=0:\\quad " + math::typeset(terms, sheet.graph) + "=0";
    };
    const auto force = [](const char* symbol) { return Expr::variable(symbol, 1); };
    sheet.explain(
        pushes,
        {words::momentsAboutPin, {}, {balance("\\Sigma M_A", force("R_B") * lever - force("W") * (centre.x - pin.x))}});
    sheet.explain(x, {{}, {}, {balance("\\Sigma F_x", force("R_{Ax}") + force("R_B") * heading.x)}});
    sheet.explain(y, {{}, {}, {balance("\\Sigma F_y", force("R_{Ay}") + force("R_B") * heading.y - force("W"))}});
    sheet.serve(directions, {pushes, x, y});
    for (const Expr& each : {pushes, x, y}) sheet.steps[figure].quantities.push_back(each.id());
    const Expr resultant =
        sheet.result("supports.pin.magnitude", heading.x.is(0) ? magnitude(y) : squareRoot(squared(x) + squared(y)));
    sheet.result("supports.pin.angle", angleOfTangent(y, x, findRow(sheet.rows, "supports.pin.angle")->value));
    const std::optional<Expr> weight = sheet.graph.result("mass.weight");
    for (const auto& [key, share] :
         {std::pair("roller", pushes), {"pin.x", x}, {"pin.y", y}, {"pin.magnitude", resultant}}) {
        if (weight) sheet.result(std::string("reactions.") + key, share * *weight);
    }
}

}  // namespace

void workEquilibrium(Worksheet& sheet, const ExactPoint& centre) {
    if (const auto* reactions = sheet.results.answers.find<Reactions>())
        workReactions(sheet, sheet.document.questions.get<Supports>(), *reactions, centre);
    sheet.heading(words::hanging);
    const std::vector<double>& turns = sheet.results.answers.get<HangingTurns>().degrees;
    for (std::size_t i = 0; i < std::min(turns.size(), mostHangingPoints); ++i) {
        const ExactPoint at =
            statePoint(sheet, sheet.document.questions.get<HangPoints>()[i].at, "H," + std::to_string(i + 1));
        sheet.explain(
            sheet.result("hang.angle." + std::to_string(i), angleOfTangent(at.x - centre.x, at.y - centre.y, turns[i])),
            {words::hangsPlumb});
    }
}

}  // namespace gyradius::mass
