#include "core/topics/axes/axes.h"

#include "core/working/chapters/chapters.h"

namespace gyradius::axes {

void workAxes(Worksheet& sheet) {
    const auto* axes = sheet.document.questions.find<UserAxes>();
    if (axes == nullptr || !sheet.results.datum) return;
    const bool atOrigin = axes->at && axes->at->x.is(0) && axes->at->y.is(0);
    sheet.heading(axes->at && !atOrigin ? words::transferToAxes : words::turningAxes);
    constexpr std::array keys{"axes.ix", "axes.iy", "axes.ixy"};
    const bool turned = !axes->angle.is(0);
    std::array<Expr, 3> unturned = sheet.section.moments;
    if (atOrigin) {
        for (std::size_t k = 0; k < 3; ++k)
            unturned[k] = sheet.graph.result(std::array{"origin.ix", "origin.iy", "origin.ixy"}[k]).value_or(0);
    } else if (axes->at) {
        const ExactPoint at{sheet.state(axes->at->x, {"x_{O'}", {1}}), sheet.state(axes->at->y, {"y_{O'}", {1}})};
        unturned = workMomentsAbout(sheet, at, "e", [&](std::size_t k, const Expr& formula) {
            return turned ? sheet.show({std::array{"I_{x,O'}", "I_{y,O'}", "I_{xy,O'}"}[k], {4}}, formula)
                          : sheet.result(keys[k], formula);
        });
    }
    std::array<Expr, 3> moments = unturned;
    if (turned || !axes->at || atOrigin) {
        const Expr angle = turned ? sheet.state(axes->angle, {"\\theta ", angleUnits}) : 0;
        const auto& [ix, iy, ixy] = unturned;
        const double sign = sheet.productSign();
        const Expr c = cosine(2 * angle);
        const Expr s = sine(2 * angle);
        const std::array formulas{(ix + iy) / 2 + (ix - iy) / 2 * c - sign * ixy * s,
                                  (ix + iy) / 2 - (ix - iy) / 2 * c + sign * ixy * s,
                                  sign * ((ix - iy) / 2 * s) + ixy * c};
        for (std::size_t k = 0; k < 3; ++k) {
            moments[k] = sheet.result(keys[k], turned ? formulas[k] : unturned[k]);
            if (turned) sheet.explain(moments[k], {gyradius::words::turnedAxes});
        }
        for (const int variant : {0, 1}) {
            if (turned && sheet.graph[angle].kind == Quantity::Kind::Given && !sheet.graph[angle].isParameter)
                sheet.slips.push_back(
                    {slips::doubleAngle, variant, {}, {{angle.id(), angle.value() * (variant == 0 ? 0.5 : 2)}}});
        }
    }
    workRadii(sheet, "axes.", moments);
    workMohr(sheet, Step::Picture::MohrAtDatum, unturned, [&](std::size_t k, const Expr& formula) {
        if (k >= 2) return sheet.result(k == 2 ? "axes.i1" : "axes.i2", formula);
        return axes->at ? sheet.show({k == 0 ? "I_{m,O'}" : "R_{O'}", {4}}, formula)
                        : sheet.graph.result(k == 0 ? "mohr.centre" : "mohr.radius").value_or(formula);
    });
}

}  // namespace gyradius::axes
